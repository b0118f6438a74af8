package org.sufsel.cli.duplicates;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.OpenTable;

/** Prints a row for each span. */
final class SpanPrinter implements Listener {
  private final SpanSearch search;
  private final ColumnOptions options;
  private final Output out;
  private final Resources resources;
  private final int contextLength;
  private List<SpanColumn> columns = List.of();
  private @Nullable OpenTable opened;

  SpanPrinter(SpanSearch search, ColumnOptions options, Output out, Resources resources) {
    this.search = search;
    this.options = options;
    this.out = out;
    this.resources = resources;
    this.contextLength = options.contextLength(search.held.input());
  }

  @Override
  public void add(Finding span) {
    OpenTable table = table();
    for (SpanColumn column : columns) {
      switch (column) {
        case FILE -> table.text(search.target.file(span.document()));
        case DOC -> table.number(span.document());
        case NAME -> table.text(search.target.name(span.document(), span));
        case START -> table.number(span.start());
        case END -> table.number(span.end());
        case LENGTH -> table.number(span.length());
        case SOURCE -> table.text(search.source.name(span.sourceDocument(), span));
        case STRAND -> table.text(search.strand(span));
        case SCORE -> table.number(0);
        case SOURCE_OFFSET -> table.number(span.sourceOffset());
        case CONTEXT -> table.text(search.context(span, contextLength));
        case COVERED, SHARE, LONGEST -> throw new AssertionError(column);
      }
    }
    table.endRow();
  }

  @Override
  public void finish() {
    table().finish();
  }

  @Override
  public void close() {
    if (opened != null) {
      opened.close();
    }
  }

  /** Whether a stream is a collection is known only once it has begun, and the columns with it. */
  private OpenTable table() {
    if (opened == null) {
      columns = options.ofSpans(search.target.isCollection(), search.source.hasBothStrands());
      opened = options.open(columns, out, resources);
    }
    return opened;
  }
}
