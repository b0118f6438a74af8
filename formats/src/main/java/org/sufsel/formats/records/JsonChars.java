package org.sufsel.formats.records;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.MalformedInputException;
import org.sufsel.formats.io.ByteInput;

/**
 * The characters of JSON in strict UTF-8. All that precedes a malformed byte is handed over first,
 * so the parser fails on the right line. An escape of half a surrogate pair, which is valid JSON
 * but which Jackson refuses in a key, becomes that of U+FFFD.
 */
final class JsonChars extends Reader {
  private static final int ESCAPE = 6;
  private static final int PAIR = 2 * ESCAPE;
  private static final byte[] REPLACEMENT = "fffd".getBytes(US_ASCII);

  private final ByteInput input;
  private final CharsetDecoder decoder = UTF_8.newDecoder();

  JsonChars(ByteInput input) {
    this.input = input;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    assert length >= 2 * PAIR : "Jackson reads thousands at a time";
    if (!input.request(2 * PAIR) && input.remaining() == 0) {
      return -1;
    }
    // Every escape that starts before the stop is whole in the window, and fits the target.
    int lookAhead = input.remaining() < 2 * PAIR ? 0 : PAIR;
    int from = input.position();
    int end = mendEscapes(from, from + Math.min(input.remaining() - lookAhead, length - PAIR));
    ByteBuffer bytes = ByteBuffer.wrap(input.buffer(), from, end - from);
    CharBuffer chars = CharBuffer.wrap(target, offset, length);
    decoder.decode(bytes, chars, false);
    input.advance(bytes.position() - from);
    if (chars.position() == offset) {
      throw new MalformedInputException(1);
    }
    return chars.position() - offset;
  }

  /** Leaves the input open. */
  @Override
  public void close() {}

  /**
   * Mends the escapes that start in {@code [from, stop)}. Returns an end that cuts none of them.
   */
  private int mendEscapes(int from, int stop) {
    byte[] bytes = input.buffer();
    int at = nextEscape(bytes, from, stop);
    while (at < stop) {
      char unit = escapedUnit(at);
      if (Character.isHighSurrogate(unit) && Character.isLowSurrogate(escapedUnit(at + ESCAPE))) {
        at += ESCAPE;
      } else if (Character.isSurrogate(unit)) {
        System.arraycopy(REPLACEMENT, 0, bytes, at + 2, REPLACEMENT.length);
      }
      at = nextEscape(bytes, at + 2, stop);
    }
    return Math.min(at, input.limit());
  }

  private static int nextEscape(byte[] bytes, int from, int stop) {
    int at = from;
    while (at < stop && bytes[at] != '\\') {
      at++;
    }
    return at;
  }

  /** The UTF-16 unit of the hexadecimal escape at this index, or 0 if there is none. */
  private char escapedUnit(int at) {
    byte[] bytes = input.buffer();
    if (at + ESCAPE > input.limit() || bytes[at] != '\\' || bytes[at + 1] != 'u') {
      return 0;
    }
    int unit = 0;
    for (int i = at + 2; i < at + ESCAPE; i++) {
      unit = unit << 4 | Character.digit(bytes[i], 16); // A bad digit makes it negative.
    }
    return (char) Math.max(unit, 0);
  }
}
