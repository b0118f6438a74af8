package org.sufsel.cli.table;

import java.util.List;
import java.util.function.Consumer;
import org.sufsel.Rows;
import org.sufsel.cli.input.Input;

/** Prints slices of rows as they arrive. It knows what each column holds, but no format. */
public final class RowPrinter implements Consumer<Rows> {
  private final Column[] columns;
  private final boolean showsDocuments;
  private final Input input;
  private final SymbolCells symbols;
  private final TableWriter table;

  RowPrinter(List<Column> columns, Input input, SymbolCells symbols, TableWriter table) {
    this.columns = columns.toArray(new Column[0]);
    this.showsDocuments = columns.stream().anyMatch(Column::isOfDocument);
    this.input = input;
    this.symbols = symbols;
    this.table = table;
  }

  @Override
  public void accept(Rows rows) {
    for (int i = 0; i < rows.size(); i++) {
      long position = rows.position(i);
      long document = showsDocuments ? input.documentAt(position) : 0;
      for (Column column : columns) {
        switch (column) {
          case RANK -> table.number(rows.rank(i));
          case POSITION -> table.number(position);
          case LCP -> table.number(rows.lcp(i));
          case SHARED -> table.number(rows.shared(i));
          case BWT -> symbols.bwt(rows, i, table);
          case FILE -> table.text(input.corpus().file(document));
          case DOC -> table.number(document);
          case NAME -> table.text(input.corpus().name(document));
          case OFFSET -> table.number(position - input.text().documentStart(document));
          case CONTEXT -> symbols.context(position, table);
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
