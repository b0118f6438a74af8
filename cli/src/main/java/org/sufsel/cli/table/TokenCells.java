package org.sufsel.cli.table;

import org.sufsel.Rows;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Decimals;

/** Shows tokens as numbers, with spaces between them. */
final class TokenCells implements SymbolCells {
  private static final int LONGEST_TOKEN = "4294967295 ".length();

  private final Input input;
  private final int contextLength;
  private final byte[] context;

  TokenCells(Input input, int contextLength) {
    this.input = input;
    this.contextLength = contextLength;
    this.context = new byte[contextLength * LONGEST_TOKEN];
  }

  @Override
  public void bwt(Rows rows, int index, TableWriter table) {
    table.number(input.printed(rows.bwt(index)));
  }

  @Override
  public void context(long position, TableWriter table) {
    long end = Math.min(position + contextLength, input.positions());
    int length = 0;
    for (long at = position; at < end; at++) {
      long symbol = input.symbol(at);
      length = Decimals.put(input.printed(symbol), context, length);
      context[length++] = ' ';
      if (symbol == Text.TERMINATOR) {
        break;
      }
    }
    table.text(context, length - 1);
  }
}
