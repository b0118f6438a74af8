package org.sufsel.cli.table;

import org.sufsel.Rows;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.formats.io.Utf8;

/** Shows bytes as the UTF-8 text that they usually are. */
final class ByteCells implements SymbolCells {
  private final Input input;
  private final int contextLength;
  private final byte[] context;

  ByteCells(Input input, int contextLength) {
    this.input = input;
    this.contextLength = contextLength;
    this.context = new byte[contextLength + Utf8.MAX_BYTES - 1];
  }

  @Override
  public void bwt(Rows rows, int index, TableWriter table) {
    table.singleByte((int) input.printed(rows.bwt(index)));
  }

  /** Reads a few bytes too many, so that the last character can be completed. */
  @Override
  public void context(long position, TableWriter table) {
    int available = (int) Math.min(context.length, input.positions() - position);
    for (int i = 0; i < available; i++) {
      long symbol = input.symbol(position + i);
      if (symbol == Text.TERMINATOR) {
        available = i + 1;
      }
      context[i] = (byte) input.printed(symbol);
    }
    table.text(context, Utf8.boundaryFrom(context, Math.min(contextLength, available), available));
  }
}
