package org.sufsel.cli.table;

import java.util.List;
import java.util.function.Consumer;
import org.sufsel.Rows;

/** Prints slices of rows as they arrive. It knows what each column holds, but no format. */
public final class RowPrinter implements Consumer<Rows> {
  private final Column[] columns;
  private final SymbolCells symbols;
  private final TableWriter table;

  RowPrinter(List<Column> columns, SymbolCells symbols, TableWriter table) {
    this.columns = columns.toArray(new Column[0]);
    this.symbols = symbols;
    this.table = table;
  }

  @Override
  public void accept(Rows rows) {
    for (int i = 0; i < rows.size(); i++) {
      for (Column column : columns) {
        switch (column) {
          case RANK -> table.number(rows.rank(i));
          case POSITION -> table.number(rows.position(i));
          case LCP -> table.number(rows.lcp(i));
          case SHARED -> table.number(rows.shared(i));
          case BWT -> symbols.bwt(rows, i, table);
          case CONTEXT -> symbols.context(rows.position(i), table);
        }
      }
      table.endRow();
    }
  }

  /** Ends the table. */
  public void finish() {
    table.finish();
  }
}
