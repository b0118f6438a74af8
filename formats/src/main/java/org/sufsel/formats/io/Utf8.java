package org.sufsel.formats.io;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;

/** Finds the characters in bytes that need not be well-formed UTF-8. */
public final class Utf8 {
  /** The most bytes in a character. */
  public static final int MAX_BYTES = 4;

  /** What {@link #decode} returns where no character starts. */
  public static final int MALFORMED = -1;

  private static final int PIECE_BYTES = 8 << 10;

  private Utf8() {}

  /** The code point that starts at {@code bytes[at]} and ends by {@code end}. */
  public static int decode(byte[] bytes, int at, int end) {
    int window = 0;
    for (int i = at; i < at + MAX_BYTES; i++) {
      window = window << 8 | (i < end ? Byte.toUnsignedInt(bytes[i]) : 0);
    }
    return decode(window);
  }

  /**
   * The code point that starts in the top byte of {@code window}, which holds four bytes in
   * big-endian order, with zeros past the end of the input.
   *
   * <p>A lead byte starts with as many ones as its sequence has bytes, then a zero. Each further
   * byte is {@code 10xxxxxx}. The remaining bits, in order, are the code point.
   */
  public static int decode(int window) {
    int length = Integer.numberOfLeadingZeros(~window);
    if (length == 0) {
      return window >>> 24;
    } else if (length == 1 || length > MAX_BYTES) {
      return MALFORMED;
    }
    int codePoint = (window >>> 24) & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = (window >>> (24 - 8 * i)) & 0xFF;
      if (!isContinuation(next)) {
        return MALFORMED;
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    boolean surrogate =
        codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    boolean valid = length == length(codePoint) && Character.isValidCodePoint(codePoint);
    return valid && !surrogate ? codePoint : MALFORMED;
  }

  /** Whether a value is a byte of the form {@code 10xxxxxx}, which starts no character. */
  public static boolean isContinuation(long value) {
    return value >> 6 == 0b10;
  }

  /** The number of bytes that encode a code point. */
  public static int length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** The first index from {@code cut} on that is inside no character of {@code bytes[0, end)}. */
  public static int boundaryFrom(byte[] bytes, int cut, int end) {
    for (int start = Math.max(0, cut - MAX_BYTES + 1); start < cut; start++) {
      int codePoint = decode(bytes, start, end);
      if (codePoint != MALFORMED && start + length(codePoint) > cut) {
        return start + length(codePoint);
      }
    }
    return cut;
  }

  /** Copies a few kilobytes of a long text, from {@code from} on, and splits no character. */
  public static byte[] pieceAt(MemorySegment text, long from) {
    long length = Math.min(PIECE_BYTES + MAX_BYTES - 1, text.byteSize() - from);
    byte[] piece = text.asSlice(from, length).toArray(ValueLayout.JAVA_BYTE);
    return length <= PIECE_BYTES
        ? piece
        : Arrays.copyOf(piece, boundaryFrom(piece, PIECE_BYTES, piece.length));
  }
}
