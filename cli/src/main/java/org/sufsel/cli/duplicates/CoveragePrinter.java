package org.sufsel.cli.duplicates;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.OpenTable;

/** Prints a row for each document of a query, which sums up its spans. */
final class CoveragePrinter implements Listener {
  private final SpanSearch search;
  private final List<SpanColumn> columns;
  private final OpenTable table;
  private long document;
  private long covered;

  /** The first of the current document's longest spans. */
  private @Nullable Finding longest;

  CoveragePrinter(SpanSearch search, ColumnOptions options, Output out, Resources resources) {
    this.search = search;
    this.columns = options.ofDocuments(search.source.hasBothStrands());
    this.table = options.open(columns, out, resources);
  }

  @Override
  public void add(Finding span) {
    printUpTo(span.document());
    covered += span.length();
    if (longest == null || span.length() > longest.length()) {
      longest = span;
    }
  }

  @Override
  public void finish() {
    printUpTo(search.held.documents());
    table.finish();
  }

  @Override
  public void close() {
    table.close();
  }

  private void printUpTo(long next) {
    for (; document < next; document++) {
      long length = search.held.length(document);
      for (SpanColumn column : columns) {
        switch (column) {
          case FILE -> table.text(search.held.file(document));
          case DOC -> table.number(document);
          case NAME -> table.text(search.held.input().corpus().name(document));
          case LENGTH -> table.number(length);
          case COVERED -> table.number(covered);
          case SHARE -> table.fraction(covered == 0 ? 0 : (double) covered / length);
          case LONGEST -> table.number(longest == null ? 0 : longest.length());
          case SOURCE, STRAND, SOURCE_OFFSET -> printSource(column);
          case START, END, CONTEXT, SCORE -> throw new AssertionError(column);
        }
      }
      table.endRow();
      covered = 0;
      longest = null;
    }
  }

  private void printSource(SpanColumn column) {
    if (longest == null) {
      table.missing();
    } else if (column == SpanColumn.SOURCE) {
      table.text(longest.streamedName());
    } else if (column == SpanColumn.STRAND) {
      table.text(search.strand(longest));
    } else {
      table.number(longest.sourceOffset());
    }
  }
}
