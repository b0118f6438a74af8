package org.sufsel.formats.arrays;

import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;

/** Counts the runs of equal symbols in a stored BWT, which the literature calls r. */
final class BwtRuns {
  private static final int WORDS_PER_BLOCK = 1 << 13;

  private BwtRuns() {}

  /** Compares each symbol, of 1, 2 or 4 bytes, with the one before it, 8 bytes at a time. */
  static long count(MemorySegment symbols, int width) {
    long length = symbols.byteSize() / width;
    if (length == 0) {
      return 0;
    }
    long words = (symbols.byteSize() - width) / Long.BYTES;
    long runs = 1;
    for (long word = 0; word < words; word += WORDS_PER_BLOCK) {
      Interrupts.check();
      int count = (int) Math.min(WORDS_PER_BLOCK, words - word);
      runs += changes(symbols.asSlice(word * Long.BYTES), count, width);
    }
    for (long i = words * Long.BYTES / width; i + 1 < length; i++) {
      long symbol = LittleEndian.unsignedAtIndex(symbols, i, width);
      runs += symbol == LittleEndian.unsignedAtIndex(symbols, i + 1, width) ? 0 : 1;
    }
    return runs;
  }

  private static int changes(MemorySegment symbols, int words, int width) {
    int bits = width * Byte.SIZE;
    long tops = Long.divideUnsigned(-1, (1L << bits) - 1) << (bits - 1); // Each symbol's top bit.
    MemorySegment next = symbols.asSlice(width);
    int changes = 0;
    for (int i = 0; i < words; i++) {
      long differing = symbols.getAtIndex(LONG, i) ^ next.getAtIndex(LONG, i);
      // Adding ones to a symbol's lower bits carries into its top bit unless they are all zero.
      changes += Long.bitCount((((differing & ~tops) + ~tops) | differing) & tops);
    }
    return changes;
  }
}
