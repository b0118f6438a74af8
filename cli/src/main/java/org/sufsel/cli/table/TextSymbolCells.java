package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.sufsel.Rows;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;

/** Shows characters, words, lines and numbers as the input wrote them. */
final class TextSymbolCells implements SymbolCells {
  private final Input input;
  private final int contextLength;
  private final byte[] separator;

  TextSymbolCells(Input input, int contextLength) {
    this.input = input;
    this.contextLength = contextLength;
    this.separator = input.separator().getBytes(UTF_8);
  }

  @Override
  public void bwt(Rows rows, int index, TableWriter table) {
    table.text(input.spelt(input.before(rows.position(index)), input.terminator()));
  }

  @Override
  public void context(long position, TableWriter table) {
    long end = Math.min(position + contextLength, input.positions());
    Escaper context = table.startText();
    for (long at = position; at < end; at++) {
      context.put(separator, at == position ? 0 : separator.length);
      context.put(input.spelt(at, input.terminator()));
      if (input.symbol(at) == Text.TERMINATOR) {
        break;
      }
    }
    table.endText();
  }
}
