package org.sufsel.cli.table;

import java.util.StringJoiner;
import org.sufsel.Rows;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;

/** Shows characters, words, lines and numbers as the input wrote them. */
final class TextSymbolCells implements SymbolCells {
  private final Input input;
  private final int contextLength;

  TextSymbolCells(Input input, int contextLength) {
    this.input = input;
    this.contextLength = contextLength;
  }

  @Override
  public void bwt(Rows rows, int index, TableWriter table) {
    table.text(input.spelling(input.before(rows.position(index)), input.terminator()));
  }

  @Override
  public void context(long position, TableWriter table) {
    long end = Math.min(position + contextLength, input.positions());
    StringJoiner context = new StringJoiner(input.separator());
    for (long at = position; at < end; at++) {
      context.add(input.spelling(at, input.terminator()));
      if (input.symbol(at) == Text.TERMINATOR) {
        break;
      }
    }
    table.text(context.toString());
  }
}
