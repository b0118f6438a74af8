package org.sufsel.formats.records;

import java.io.Writer;
import org.sufsel.formats.io.ByteSink;

/**
 * Encodes strings that arrive in pieces. A surrogate pair may span two pieces; half of one, which
 * JSON can escape but UTF-8 cannot hold, becomes U+FFFD.
 */
final class Utf8Writer extends Writer {
  private static final int REPLACEMENT = 0xfffd;

  private final ByteSink output;
  private final byte[] ascii = new byte[1024];

  /** A high surrogate that awaits its partner, or 0. */
  private char pending;

  Utf8Writer(ByteSink output) {
    this.output = output;
  }

  @Override
  public void write(char[] chars, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      if (pending == 0) {
        i = copyAscii(chars, i, offset + length);
        if (i == offset + length) {
          break;
        }
      }
      char c = chars[i];
      if (pending != 0 && Character.isLowSurrogate(c)) {
        encode(Character.toCodePoint(pending, c));
        pending = 0;
      } else {
        flush();
        if (Character.isHighSurrogate(c)) {
          pending = c;
        } else {
          encode(Character.isLowSurrogate(c) ? REPLACEMENT : c);
        }
      }
    }
  }

  /** Ends a string. */
  @Override
  public void flush() {
    if (pending != 0) {
      encode(REPLACEMENT);
      pending = 0;
    }
  }

  @Override
  public void close() {
    flush();
  }

  /** Writes ASCII in bulk, and returns the index of the first other character, or {@code to}. */
  private int copyAscii(char[] chars, int from, int to) {
    int at = from;
    while (at < to && chars[at] < 0x80) {
      int most = Math.min(to - at, ascii.length);
      int count = 0;
      for (; count < most && chars[at + count] < 0x80; count++) {
        ascii[count] = (byte) chars[at + count];
      }
      output.write(ascii, 0, count);
      at += count;
    }
    return at;
  }

  private void encode(int codePoint) {
    int continuations = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    // The lead byte starts with 110, 1110 or 11110: the low byte of 0xff80 shifted by 1, 2 or 3.
    // Each continuation byte is 10 and then 6 bits of the code point.
    int lengthMark = continuations == 0 ? 0 : 0xff80 >> continuations;
    output.write(lengthMark | codePoint >> (6 * continuations));
    for (int shift = 6 * (continuations - 1); shift >= 0; shift -= 6) {
      output.write(0x80 | (codePoint >> shift & 0x3f));
    }
  }
}
