package org.sufsel.sais.naming;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.sufsel.sais.level.LevelText;

/**
 * Finds the LMS positions in a window of the text, 64 at a time.
 *
 * <p>Position i is S-type if its symbol is below the next, or equals it and i + 1 is S-type. With
 * the first position in the highest bit, that is the rule by which an addition generates and
 * propagates a carry. So one addition types 64 positions.
 */
final class LmsScanner {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Multiplies the lowest bits of 8 bytes into the top byte, the first byte's highest. */
  private static final long COLLECT = 0x8040201008040201L;

  /** The symbols that are copied past the window, for keys and for the last word of types. */
  private static final int MARGIN = Long.SIZE + 16;

  /** The window's symbols. */
  final byte[] window;

  /** The offsets in the window that {@link #scan} found. */
  final int[] cuts;

  private final int span;
  private final long[] types;

  /** The run of one symbol that was last followed past a window. */
  private long runStart;

  private long runEnd;

  /** A bit for each of the last 64 symbols compared: whether it is below the next, or equals it. */
  private long less;

  private long equal;

  /** A scanner that advances {@code span} positions at a time. */
  LmsScanner(int span) {
    this.span = span;
    this.window = new byte[(span + MARGIN + 1) * Long.BYTES];
    this.cuts = new int[span + 1];
    this.types = new long[span / Long.SIZE + 1];
  }

  int span() {
    return span;
  }

  /** Forgets the last text. */
  void reset() {
    runEnd = 0;
  }

  /** Copies the window that starts at {@code from}, in a document that ends at {@code end}. */
  void load(LevelText text, long from, long end) {
    text.copy(from, window, (int) Math.min(span + MARGIN, end - from));
  }

  /**
   * Lists the LMS positions in {@code (from, from + span]} of the loaded window, and counts them.
   */
  int scan(LevelText text, long from, long end) {
    int last = (int) Math.min(span, end - 1 - from);
    int lastWord = last / Long.SIZE;
    long lastBit = Long.MIN_VALUE >>> last;
    long carry = 0;
    for (int word = lastWord; word >= 0; word--) {
      if (text.width() == 1) {
        compareBytes(word * Long.SIZE);
      } else {
        compareWide(word * Long.SIZE, text.width());
      }
      if (word == lastWord) { // The last position's type depends on what lies past the window.
        long before = -(lastBit << 1);
        less = (less & before) | (isSType(text, from + last, end) ? lastBit : 0);
        equal &= before;
      }
      long sum = (less | equal) + less + carry;
      types[word] = less | (equal & ~sum);
      carry = types[word] >>> (Long.SIZE - 1);
    }
    return listLms(lastWord);
  }

  /** The symbol at an offset of the window, followed by those after it in the higher bits. */
  long wordAt(int byteOffset) {
    return (long) WORD.get(window, byteOffset);
  }

  /** An LMS position is S-type and follows an L-type. The window's first is never listed. */
  private int listLms(int lastWord) {
    int count = 0;
    long previous = 1;
    for (int word = 0; word <= lastWord; word++) {
      long sTypes = types[word];
      long lms = Long.reverse(sTypes & ~(sTypes >>> 1 | previous << (Long.SIZE - 1)));
      for (; lms != 0; lms &= lms - 1) {
        cuts[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(lms);
      }
      previous = sTypes & 1;
    }
    return count;
  }

  /** A run that spans many windows is read only once. One that ends its document is L-type. */
  private boolean isSType(LevelText text, long position, long end) {
    if (position + 1 == end) {
      return false;
    }
    if (position < runStart || position >= runEnd) {
      runStart = position;
      runEnd = position + 1 + text.symbols().match(position, position + 1, end - position - 1);
    }
    return runEnd < end && text.symbols().stored(position) < text.symbols().stored(runEnd);
  }

  private void compareBytes(int offset) {
    long below = 0;
    long differing = 0;
    for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
      long x = wordAt(offset + i);
      long y = wordAt(offset + i + 1);
      long bits = x ^ y;
      // Per byte: the top bits decide if they differ, and else the borrow out of the other seven.
      long borrows = (~x & y) | ~(bits | ((x | HIGH_BITS) - (y & ~HIGH_BITS)));
      below = below << Byte.SIZE | collect(borrows);
      // Per byte: adding 0x7f to the low seven bits sets the top one unless they are all zero.
      differing = differing << Byte.SIZE | collect(((bits & ~HIGH_BITS) + ~HIGH_BITS) | bits);
    }
    less = below;
    equal = ~differing;
  }

  /** The top bit of each byte, the first byte's highest. */
  private static long collect(long word) {
    return (((word & HIGH_BITS) >>> 7) * COLLECT) >>> (Long.SIZE - Byte.SIZE);
  }

  private void compareWide(int offset, int width) {
    long mask = -1L >>> (Long.SIZE - Byte.SIZE * width);
    long below = 0;
    long above = 0;
    long symbol = wordAt(offset * width) & mask;
    for (int i = 1; i <= Long.SIZE; i++) {
      long next = wordAt((offset + i) * width) & mask;
      below = below << 1 | (symbol - next) >>> (Long.SIZE - 1);
      above = above << 1 | (next - symbol) >>> (Long.SIZE - 1);
      symbol = next;
    }
    less = below;
    equal = ~(below | above);
  }
}
