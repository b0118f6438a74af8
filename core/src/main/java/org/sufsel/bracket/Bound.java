package org.sufsel.bracket;

import org.sufsel.text.Symbols;

/** A suffix that others are compared with, and the bytes of it that the kernel can use. */
final class Bound {
  /**
   * Suffixes that agree on more than this are few, or lie in runs, so they are compared one by one.
   */
  static final int MAX_DEPTH = 64;

  private final long position;
  private final byte[] stored = new byte[MAX_DEPTH];
  private final Symbols text;
  private final int depth;

  Bound(Symbols text, long position) {
    this.text = text;
    this.position = position;
    text.copyBytes(position, stored, MAX_DEPTH);
    // In a collection a zero may be a terminator, after which the bytes are another document's.
    int symbols = 1;
    while (symbols * text.width() < MAX_DEPTH
        && (text.documents() == null || text.stored(position + symbols - 1) != 0)) {
      symbols++;
    }
    this.depth = symbols * text.width();
  }

  long position() {
    return position;
  }

  /** How many bytes order a suffix against this one, wherever they differ. */
  int depth() {
    return depth;
  }

  /** The {@code index}th most significant byte. */
  byte byteAt(int index) {
    return stored[text.byteOffset(index)];
  }

  /** How many of those bytes the two bounds share. */
  int sharedDepth(Bound other) {
    int shared = 0;
    while (shared < Math.min(depth, other.depth) && byteAt(shared) == other.byteAt(shared)) {
      shared++;
    }
    return shared;
  }
}
