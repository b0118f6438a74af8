package org.sufsel.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.sufsel.Rows;
import org.sufsel.SymbolWidth;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.Resources;

/** The checked form of {@link TableOptions}. */
public final class TableLayout {
  private static final int BYTES_OF_CONTEXT = 32;
  private static final int TOKENS_OF_CONTEXT = 8;

  private final TableFormat format;
  private final List<Column> columns;
  private final boolean header;
  private final OptionalInt context;

  TableLayout(TableFormat format, List<Column> columns, boolean header, OptionalInt context) {
    this.format = format;
    this.columns = columns;
    this.header = header;
    this.context = context;
  }

  /** The columns that the library must work out for this table, and no others. */
  public Rows.Column[] computedColumns() {
    List<Rows.Column> computed = new ArrayList<>();
    for (Column column : columns) {
      switch (column) {
        case LCP -> computed.add(Rows.Column.LCP);
        case SHARED -> computed.add(Rows.Column.SHARED);
        case BWT -> computed.add(Rows.Column.BWT);
        default -> {}
      }
    }
    return computed.toArray(new Rows.Column[0]);
  }

  /** Starts a table of {@code input}'s rows. */
  public RowPrinter printer(Input input, Output out, Resources resources) {
    List<String> names = columns.stream().map(Choices::label).toList();
    TableWriter table = format.open(names, header, out, resources.scratchFiles());
    return new RowPrinter(columns, symbolCells(input), table);
  }

  private SymbolCells symbolCells(Input input) {
    return input.text().width() == SymbolWidth.U8
        ? new ByteCells(input, context.orElse(BYTES_OF_CONTEXT))
        : new TokenCells(input, context.orElse(TOKENS_OF_CONTEXT));
  }
}
