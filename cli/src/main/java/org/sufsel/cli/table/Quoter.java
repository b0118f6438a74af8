package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.StringJoiner;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;

/** Writes any stretch of the text as the input had it, whatever its symbols are. */
public final class Quoter {
  private static final int MOST_CONTINUATION_BYTES = 3;

  private final Input input;
  private final boolean ofBytes;
  private final ByteArrayOutputStream escapes = new ByteArrayOutputStream();
  private final Output toEscapes = Output.into("memory", escapes);
  private final Escaper escaper;

  public Quoter(Input input, Escaper.Syntax syntax) {
    this.input = input;
    this.ofBytes = !input.isSpelt() && !input.hasTokens();
    this.escaper = new Escaper(syntax, toEscapes);
  }

  /** The symbols {@code [from, to)}, as bytes that are read as UTF-8. */
  public byte[] bytes(long from, long to) {
    if (ofBytes) {
      byte[] bytes = new byte[(int) (to - from)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) shown(from + i);
      }
      return bytes;
    }
    StringJoiner symbols = new StringJoiner(input.separator());
    for (long at = from; at < to; at++) {
      symbols.add(
          input.isSpelt() ? input.spelling(at, input.terminator()) : Long.toString(shown(at)));
    }
    return symbols.toString().getBytes(UTF_8);
  }

  /** The same as one line of printable characters. */
  public String escaped(long from, long to) {
    byte[] bytes = bytes(from, to);
    escapes.reset();
    escaper.put(bytes, bytes.length);
    toEscapes.commit();
    return escapes.toString(UTF_8);
  }

  /** Where to cut {@code [from, to)} after so many symbols: at the end of a UTF-8 character. */
  public long cut(long from, long to, int longest) {
    long end = Math.min(to, from + longest);
    long limit = Math.min(to, end + MOST_CONTINUATION_BYTES);
    while (ofBytes && end < limit && input.symbol(end) >> 6 == 0b10) {
      end++;
    }
    return end;
  }

  private long shown(long position) {
    long symbol = input.symbol(position);
    return symbol == Text.TERMINATOR ? input.terminator() : symbol;
  }
}
