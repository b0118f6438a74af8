package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.foreign.MemorySegment;
import java.util.HexFormat;
import org.sufsel.cli.output.Output;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Utf8;

/**
 * Writes any bytes as one line of UTF-8 that cannot end its cell or control a terminal. Printable
 * characters pass as they are.
 */
public final class Escaper {
  private static final HexFormat HEX = HexFormat.of();

  private final Output out;

  /** How each byte is written when it stands alone. */
  private final byte[][] escapes = new byte[256][];

  /** The escape syntax of an output format. */
  public enum Syntax {
    TSV,
    JSON
  }

  public Escaper(Syntax syntax, Output out) {
    this.out = out;
    for (int value = 0; value < escapes.length; value++) {
      escapes[value] = escape(value, syntax).getBytes(US_ASCII);
    }
  }

  void putByte(int value) {
    out.put(escapes[value]);
  }

  /** Writes any number of bytes, in constant memory. */
  void put(MemorySegment bytes) {
    for (long from = 0; from < bytes.byteSize(); ) {
      byte[] piece = Utf8.pieceAt(bytes, from);
      put(piece, piece.length);
      from += piece.length;
    }
  }

  /** Writes {@code bytes[0, length)}. Each run that needs no escape is copied in bulk. */
  public void put(byte[] bytes, int length) {
    int copied = 0;
    for (int at = 0; at < length; ) {
      int value = bytes[at] & 0xFF;
      if (escapes[value].length == 1) {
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
          out.put(Escapes.escape(codePoint));
        }
      }
      at = next;
    }
    out.put(bytes, copied, length);
  }

  /** TSV has no quoting, but many readers treat a bare quote as opening a quoted field. */
  private static String escape(int value, Syntax syntax) {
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
        // JSON has no escape for a stray byte, so it gets the literal text \xNN.
        String prefix = syntax == Syntax.TSV ? "\\x" : value < 0x80 ? "\\u00" : "\\\\x";
        yield prefix + HEX.toHexDigits((byte) value);
      }
    };
  }
}
