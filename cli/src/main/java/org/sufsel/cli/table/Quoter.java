package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.StringJoiner;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.formats.io.Utf8;

/** Renders a substring of the text as the input wrote it, for any type of symbol. */
public final class Quoter {

  private final Input input;
  private final boolean ofBytes;
  private final ByteArrayOutputStream escapes = new ByteArrayOutputStream();
  private final Output toEscapes = Output.into("memory", escapes);
  private final Escaper escaper;

  public Quoter(Input input, Escaper.Syntax syntax) {
    this.input = input;
    this.ofBytes = !input.hasTextSymbols() && !input.hasTokens();
    this.escaper = new Escaper(syntax, toEscapes);
  }

  /** The symbols {@code [from, to)}, as bytes that are read as UTF-8. */
  public byte[] bytes(long from, long to) {
    if (ofBytes) {
      byte[] bytes = new byte[(int) (to - from)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) input.printed(input.symbol(from + i));
      }
      return bytes;
    }
    StringJoiner symbols = new StringJoiner(input.separator());
    for (long at = from; at < to; at++) {
      symbols.add(
          input.hasTextSymbols()
              ? input.spelling(at, input.terminator())
              : Long.toString(input.printed(input.symbol(at))));
    }
    return symbols.toString().getBytes(UTF_8);
  }

  /** The symbols {@code [from, to)}, as one line of printable characters. */
  public String escaped(long from, long to) {
    byte[] bytes = bytes(from, to);
    escapes.reset();
    escaper.put(bytes, bytes.length);
    toEscapes.commit();
    return escapes.toString(UTF_8);
  }

  /**
   * Returns the end of the first {@code maxSymbols} symbols of {@code [from, to)}, extended to
   * complete a UTF-8 character.
   */
  public long cut(long from, long to, int maxSymbols) {
    long end = Math.min(to, from + maxSymbols);
    long limit = Math.min(to, end + Utf8.MAX_BYTES - 1);
    while (ofBytes && end < limit && Utf8.isContinuation(input.symbol(end))) {
      end++;
    }
    return end;
  }
}
