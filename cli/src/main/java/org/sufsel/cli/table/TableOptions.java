package org.sufsel.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import picocli.CommandLine.Option;

/** The options that shape a table of rows. */
public final class TableOptions {
  private static final List<Column> DEFAULT_COLUMNS =
      List.of(Column.RANK, Column.POSITION, Column.SHARED, Column.BWT, Column.CONTEXT);

  private static final int LONGEST_CONTEXT = 100_000;

  @Option(
      names = "--columns",
      order = 50,
      paramLabel = "LIST",
      description = {
        "Default: rank,position,shared,bwt,context, and for a collection name,offset before context.",
        "rank      the row",
        "position  where its suffix starts",
        "lcp       prefix in common with the row of rank - 1",
        "shared    prefix in common with the row printed last",
        "bwt       the symbol before the suffix",
        "file      the input that holds it",
        "doc       the number of its document, from 0",
        "name      the document's name, or else FILE:LINE",
        "offset    the position within the document",
        "context   the start of the suffix"
      })
  @Nullable String columns;

  @Option(
      names = "--context",
      order = 51,
      paramLabel = "N",
      description = "Symbols of context. Default: 32 bytes or chars, 2 lines, or else 8.")
  @Nullable Integer context;

  @Option(names = "--no-header", order = 52, description = "Leave out the header line.")
  boolean noHeader;

  @Option(
      names = "--output-format",
      order = 53,
      paramLabel = "FORMAT",
      description = "tsv (the default), jsonl, or npy, which holds only numbers.")
  String format = "tsv";

  /** Checks the options. */
  public TableLayout layout() {
    if (context != null && (context < 1 || context > LONGEST_CONTEXT)) {
      throw new CommandException(
          "--context must be from 1 to " + LONGEST_CONTEXT + ", not " + context);
    }
    TableFormat chosen = Choices.parse("--output-format", format, TableFormat.values());
    return new TableLayout(
        chosen,
        columns == null ? defaultColumns(chosen) : parseColumns(columns, chosen),
        columns != null,
        !noHeader,
        context == null ? OptionalInt.empty() : OptionalInt.of(context));
  }

  private static List<Column> defaultColumns(TableFormat format) {
    return DEFAULT_COLUMNS.stream().filter(column -> holds(format, column)).toList();
  }

  private static List<Column> parseColumns(String list, TableFormat format) {
    List<Column> columns = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      Column column = Choices.parse("column", name.strip(), Column.values());
      if (columns.contains(column)) {
        throw new CommandException("--columns has '" + name + "' twice: name each column once");
      }
      if (!holds(format, column)) {
        throw new CommandException(
            "--output-format npy holds only numbers: take '" + name + "' out of --columns");
      }
      columns.add(column);
    }
    return columns;
  }

  private static boolean holds(TableFormat format, Column column) {
    return format != TableFormat.NPY || !column.isText();
  }
}
