package org.sufsel.cli.table;

/** Finds the characters in bytes that need not be well-formed UTF-8. */
final class Utf8 {
  /** The most bytes in a character. */
  static final int LONGEST = 4;

  /** What {@link #decode} returns where no character starts. */
  static final int MALFORMED = -1;

  private Utf8() {}

  /** The character that starts at {@code bytes[at]} and ends by {@code end}. */
  static int decode(byte[] bytes, int at, int end) {
    if (bytes[at] >= 0) {
      return bytes[at];
    }
    int length = Integer.numberOfLeadingZeros(~bytes[at] << 24); // The first byte's leading ones.
    if (length < 2 || length > LONGEST || at + length > end) {
      return MALFORMED;
    }
    int codePoint = bytes[at] & (0x7F >> length);
    for (int i = at + 1; i < at + length; i++) {
      if ((bytes[i] & 0xC0) != 0x80) {
        return MALFORMED;
      }
      codePoint = (codePoint << 6) | (bytes[i] & 0x3F);
    }
    boolean surrogate =
        codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    boolean valid = length == length(codePoint) && Character.isValidCodePoint(codePoint);
    return valid && !surrogate ? codePoint : MALFORMED;
  }

  /** The bytes that encode a character. */
  static int length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** The first index from {@code cut} on that is inside no character of {@code bytes[0, end)}. */
  static int boundaryFrom(byte[] bytes, int cut, int end) {
    for (int start = Math.max(0, cut - LONGEST + 1); start < cut; start++) {
      int codePoint = decode(bytes, start, end);
      if (codePoint != MALFORMED && start + length(codePoint) > cut) {
        return start + length(codePoint);
      }
    }
    return cut;
  }
}
