package org.sufsel.cli.duplicates;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.table.OpenTable;

/** A part of a table of spans, for a task that knows only its own documents. */
public final class SpanTablePart {
  private static final Set<SpanColumn> KNOWN =
      Set.of(
          SpanColumn.FILE,
          SpanColumn.DOC,
          SpanColumn.NAME,
          SpanColumn.START,
          SpanColumn.END,
          SpanColumn.LENGTH);

  private final List<SpanColumn> columns;
  private final OpenTable table;

  /** Starts a part. Only the {@code first} has the header. */
  public SpanTablePart(
      ColumnOptions options, boolean collection, boolean first, Output out, Path tempDirectory) {
    this.columns = options.ofSpans(collection, false);
    this.table = options.open(columns, first, out, tempDirectory);
  }

  /** Refuses a table that cannot be written in parts. */
  public static void check(ColumnOptions options) {
    if (options.isNumPy()) {
      throw new CommandException(
          "NumPy's header counts the rows of all parts: choose tsv or jsonl");
    }
    for (SpanColumn column : options.ofSpans(true, false)) {
      if (!KNOWN.contains(column)) {
        throw new CommandException(
            "on a cluster, spans have the columns file, doc, name, start, end and length: leave out "
                + column.label());
      }
    }
  }

  public boolean hasNames() {
    return columns.contains(SpanColumn.NAME);
  }

  public void add(String file, long document, String name, long start, long end) {
    for (SpanColumn column : columns) {
      switch (column) {
        case FILE -> table.text(file);
        case DOC -> table.number(document);
        case NAME -> table.text(name);
        case START -> table.number(start);
        case END -> table.number(end);
        case LENGTH -> table.number(end - start);
        default -> throw new AssertionError(column);
      }
    }
    table.endRow();
  }
}
