package org.sufsel.scan.bracket;

/** The set bits of a mask over a {@link TextBlock}, in ascending order. */
final class BitList {
  private final int[] bits;

  /** A list for masks with at most {@code capacity} bits set. */
  BitList(int capacity) {
    this.bits = new int[capacity + 2];
  }

  int[] bits() {
    return bits;
  }

  /**
   * Lists a mask, and returns the count. Most words hold no bit, and most others one or two.
   * Neither case takes a branch.
   */
  int fill(long[] mask, int words) {
    int count = 0;
    for (int first = 0; first < words; first += Long.SIZE) {
      count = list(mask, first, occupied(mask, first, Math.min(words, first + Long.SIZE)), count);
    }
    return count;
  }

  /** A bit for each of these words that is not zero, as x | −x is negative unless x is. */
  private static long occupied(long[] mask, int from, int to) {
    long occupied = 0;
    for (int word = from; word < to; word++) {
      occupied = occupied >>> 1 | ((mask[word] | -mask[word]) & Long.MIN_VALUE);
    }
    return occupied >>> (from - to);
  }

  private int list(long[] mask, int first, long occupied, int listed) {
    int count = listed;
    for (long left = occupied; left != 0; left &= left - 1) {
      int word = first + Long.numberOfTrailingZeros(left);
      long rest = mask[word];
      int end = count + Long.bitCount(rest);
      // Two bits a turn, each cleared by rest &= rest − 1. A surplus entry is overwritten later.
      do {
        bits[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        rest &= rest - 1;
        bits[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        rest &= rest - 1;
      } while (rest != 0);
      count = end;
    }
    return count;
  }
}
