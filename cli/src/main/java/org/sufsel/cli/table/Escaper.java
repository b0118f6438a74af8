package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HexFormat;
import org.sufsel.cli.output.Output;
import org.sufsel.formats.io.Escapes;

/**
 * Writes any bytes as one line of UTF-8 that cannot end its cell or control a terminal. Printable
 * characters pass as they are.
 */
public final class Escaper {
  private static final HexFormat HEX = HexFormat.of();

  private final Output out;

  /** How each byte is written when it stands alone. */
  private final byte[][] spellings = new byte[256][];

  /** The escapes that a reader knows. */
  public enum Syntax {
    TSV,
    JSON
  }

  public Escaper(Syntax syntax, Output out) {
    this.out = out;
    for (int value = 0; value < spellings.length; value++) {
      spellings[value] = spell(value, syntax).getBytes(US_ASCII);
    }
  }

  void putByte(int value) {
    out.put(spellings[value]);
  }

  /** Copies each stretch that needs no escape in one piece. */
  public void put(byte[] bytes, int length) {
    int copied = 0;
    for (int at = 0; at < length; ) {
      int value = bytes[at] & 0xFF;
      if (spellings[value].length == 1) {
        at++;
        continue;
      }
      int codePoint = Utf8.decode(bytes, at, length);
      int next = at + (codePoint == Utf8.MALFORMED ? 1 : Utf8.length(codePoint));
      if (next == at + 1 || Escapes.isUnprintable(codePoint)) {
        out.put(bytes, copied, at);
        copied = next;
        if (next == at + 1) {
          putByte(value);
        } else {
          putUnicodeEscape(codePoint);
        }
      }
      at = next;
    }
    out.put(bytes, copied, length);
  }

  private void putUnicodeEscape(int codePoint) {
    if (Character.isSupplementaryCodePoint(codePoint)) {
      putUnicodeEscape(Character.highSurrogate(codePoint));
      putUnicodeEscape(Character.lowSurrogate(codePoint));
      return;
    }
    out.put('\\');
    out.put('u');
    for (int shift = 12; shift >= 0; shift -= 4) {
      out.put(HEX.toLowHexDigit(codePoint >> shift));
    }
  }

  /** TSV has no quoting, but many of its readers would take a bare quote as the start of some. */
  private static String spell(int value, Syntax syntax) {
    return switch (value) {
      case '\t' -> "\\t";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\\' -> "\\\\";
      case '"' -> "\\\"";
      default -> {
        if (value >= ' ' && value <= '~') {
          yield Character.toString(value);
        }
        // JSON cannot escape a byte that is no character, so there the backslash is part of the
        // text.
        String prefix = syntax == Syntax.TSV ? "\\x" : value < 0x80 ? "\\u00" : "\\\\x";
        yield prefix + HEX.toHexDigits((byte) value);
      }
    };
  }
}
