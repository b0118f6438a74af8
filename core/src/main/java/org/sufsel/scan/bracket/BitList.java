package org.sufsel.scan.bracket;

/** The set bits of a mask over a {@link TextBlock}, in ascending order. */
final class BitList {
  private final int[] occupiedWords;
  private final int[] bits;

  /** A list for masks of up to {@code words} words, with at most {@code capacity} bits set. */
  BitList(int words, int capacity) {
    this.occupiedWords = new int[words];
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
    int occupied = 0;
    for (int word = 0; word < words; word++) {
      occupiedWords[occupied] = word;
      // occupied += mask[word] != 0 ? 1 : 0, as x | −x is negative unless x is 0.
      occupied += (int) ((mask[word] | -mask[word]) >>> 63);
    }
    int count = 0;
    for (int i = 0; i < occupied; i++) {
      int word = occupiedWords[i];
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
