package org.sufsel.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.sufsel.Rows;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.CommandException;

/** The format and columns of a table of rows, once {@link TableOptions} has checked them. */
public final class TableSpec {
  private static final int BYTES_OF_CONTEXT = 32;
  private static final int TOKENS_OF_CONTEXT = 8;
  private static final int LINES_OF_CONTEXT = 2;

  private final TableFormat format;
  private final List<TableColumn> columns;
  private final boolean columnsChosen;
  private final boolean header;
  private final OptionalInt context;

  TableSpec(
      TableFormat format,
      List<TableColumn> columns,
      boolean columnsChosen,
      boolean header,
      OptionalInt context) {
    this.format = format;
    this.columns = columns;
    this.columnsChosen = columnsChosen;
    this.header = header;
    this.context = context;
  }

  /** The columns that the library must work out for this table, and no others. */
  public Rows.Column[] computedColumns() {
    List<Rows.Column> computed = new ArrayList<>();
    for (TableColumn column : columns) {
      switch (column) {
        case LCP -> computed.add(Rows.Column.LCP);
        case SHARED -> computed.add(Rows.Column.SHARED);
        case BWT -> computed.add(Rows.Column.BWT);
        default -> {}
      }
    }
    return computed.toArray(new Rows.Column[0]);
  }

  /** Starts a table of {@code rowCount} rows of {@code input}. */
  public RowPrinter printer(Input input, Output out, LongSupplier rowCount) {
    return partPrinter(input, out, true, rowCount);
  }

  /** Starts one of the parts that, concatenated, are a table of {@code rowCount} rows. */
  public RowPrinter partPrinter(Input input, Output out, boolean first, LongSupplier rowCount) {
    List<TableColumn> shown = columnsChosen ? columns : defaultsFor(input);
    if (format == TableFormat.NPY && input.hasTextSymbols() && shown.contains(TableColumn.BWT)) {
      throw new CommandException(
          "--output-format npy holds only numbers, and here the symbols are text:"
              + " take 'bwt' out of --columns");
    }
    if (shown.contains(TableColumn.STRAND) && input.isSequence() && !input.text().isCollection()) {
      throw new CommandException(
          "BED and the column 'strand' place a row in its record, and a joined text has none:"
              + " read or pack the input without --join");
    }
    List<String> names = shown.stream().map(TableStyle::label).toList();
    TableWriter table = format.open(names, header, first, rowCount, out);
    return new RowPrinter(shown, input, symbolCells(input), table);
  }

  private List<TableColumn> defaultsFor(Input input) {
    boolean numbersOnly = format == TableFormat.NPY;
    List<TableColumn> shown = new ArrayList<>(columns);
    if (numbersOnly && input.hasTextSymbols()) {
      shown.remove(TableColumn.BWT);
    }
    if (input.text().isCollection()) {
      int place =
          shown.contains(TableColumn.CONTEXT) ? shown.indexOf(TableColumn.CONTEXT) : shown.size();
      shown.addAll(
          place, List.of(numbersOnly ? TableColumn.DOC : TableColumn.NAME, TableColumn.OFFSET));
      if (input.corpus().hasBothStrands() && !numbersOnly) {
        shown.add(place + 1, TableColumn.STRAND);
      }
    }
    return shown;
  }

  /** The symbols of context that a table shows unless it is told. */
  public static int defaultContext(Input input) {
    return switch (input.corpus().symbolType()) {
      case U8, U16, U32 -> input.hasTokens() ? TOKENS_OF_CONTEXT : BYTES_OF_CONTEXT;
      case CHARS -> BYTES_OF_CONTEXT;
      case WORDS, NUMBERS -> TOKENS_OF_CONTEXT;
      case LINES -> LINES_OF_CONTEXT;
    };
  }

  private SymbolCells symbolCells(Input input) {
    int length = context.orElse(defaultContext(input));
    if (input.hasTextSymbols()) {
      return new TextSymbolCells(input, length);
    }
    return input.hasTokens() ? new TokenCells(input, length) : new ByteCells(input, length);
  }
}
