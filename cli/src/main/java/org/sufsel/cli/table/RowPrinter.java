package org.sufsel.cli.table;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sufsel.Rows;
import org.sufsel.cli.input.Input;

/** Prints batches of rows as they arrive. It knows what each column holds, but no format. */
public final class RowPrinter implements Consumer<Rows> {
  private final TableColumn[] columns;
  private final boolean showsDocuments;
  private final Input input;
  private final SymbolCells symbols;
  private final TableWriter table;
  private @Nullable PatternCell pattern;
  private IntToLongFunction patternLengths = _ -> 0;
  private boolean atStart;

  RowPrinter(List<TableColumn> columns, Input input, SymbolCells symbols, TableWriter table) {
    this.columns = columns.toArray(new TableColumn[0]);
    this.showsDocuments = columns.stream().anyMatch(TableColumn::isOfDocument);
    this.input = input;
    this.symbols = symbols;
    this.table = table;
  }

  @Override
  public void accept(Rows rows) {
    print(rows, 0, rows.size());
  }

  /** Gives a pattern's length from its number. */
  public void setPatternLengths(IntToLongFunction lengths) {
    patternLengths = lengths;
  }

  /** Starts the rows of a pattern. The {@code shared} column of its first row is 0. */
  public void startPattern(PatternCell next) {
    pattern = next;
    atStart = true;
  }

  /** Prints the rows {@code [from, to)}. */
  public void print(Rows rows, int from, int to) {
    for (int i = from; i < to; i++) {
      long position = rows.position(i);
      long document = showsDocuments ? input.documentAt(position) : 0;
      for (TableColumn column : columns) {
        switch (column) {
          case PATTERN -> Objects.requireNonNull(pattern).write(table);
          case PATTERN_NAME -> Objects.requireNonNull(pattern).writeName(table);
          case LENGTH -> table.number(patternLength());
          case RANK -> table.number(rows.rank(i));
          case POSITION -> table.number(position);
          case LCP -> table.number(rows.lcp(i));
          case SHARED -> table.number(atStart ? 0 : rows.shared(i));
          case BWT -> symbols.bwt(rows, i, table);
          case FILE -> table.text(input.corpus().file(document));
          case DOC -> table.number(document);
          case NAME -> table.text(input.name(document));
          case STRAND -> table.singleByte(input.isReverse(document) ? '-' : '+');
          case START -> table.number(forwardStart(document, position));
          case END -> table.number(forwardStart(document, position) + patternLength());
          case SCORE -> table.number(0);
          case OFFSET -> table.number(position - input.text().documentStart(document));
          case CONTEXT -> symbols.context(position, table);
        }
      }
      table.endRow();
      atStart = false;
    }
  }

  private long patternLength() {
    return patternLengths.applyAsLong(Objects.requireNonNull(pattern).number());
  }

  /** The offset in its record of an occurrence's leftmost base. */
  private long forwardStart(long document, long position) {
    return input.isReverse(document)
        ? input.text().documentEnd(document) - position - patternLength()
        : position - input.text().documentStart(document);
  }
}
