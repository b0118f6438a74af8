package org.sufsel.dedup;

import java.util.Arrays;

/**
 * Drops pieces whose key no other piece has, without reading the text. Most of an ordinary text
 * ends here. It is a Bloom filter that counts to two, so about one loner in a hundred stays.
 */
final class Loners {
  /** Pairs of words, for the keys that were seen at least once and at least twice. */
  private final long[] seen;

  private int mask;

  /** A filter that suits up to {@code records} at once, in at most 8 bytes for each. */
  Loners(int records) {
    this.seen = new long[words(records)];
  }

  /**
   * Moves the records that stay to the front, in order, and returns their number.
   *
   * @param records {@code count} pairs of a key and anything
   */
  int drop(long[] records, int count) {
    clear(count);
    count(records, count);
    return keep(records, count);
  }

  /** Starts on so many records, which may come in parts: all are counted before any is kept. */
  void clear(long records) {
    mask = Math.min(seen.length, words((int) records)) - 2;
    Arrays.fill(seen, 0, mask + 2, 0);
  }

  void count(long[] records, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      int word = (int) (records[i] >>> 28) & mask;
      long bits = bits(records[i]);
      seen[word + 1] |= bits & ifAllSet(seen[word], bits);
      seen[word] |= bits;
    }
  }

  /** As {@link #drop}, among all records that were counted. */
  int keep(long[] records, int count) {
    int kept = 0;
    for (int i = 0; i < 2 * count; i += 2) {
      long key = records[i];
      records[kept] = key;
      records[kept + 1] = records[i + 1];
      kept += 2 & (int) ifAllSet(seen[((int) (key >>> 28) & mask) + 1], bits(key));
    }
    return kept / 2;
  }

  private static int words(int records) {
    return Integer.highestOneBit(records + 2);
  }

  private static long bits(long key) {
    return 1L << (key >>> 16) | 1L << (key >>> 22);
  }

  /** Without a branch: word has all the bits ? -1 : 0. */
  private static long ifAllSet(long word, long bits) {
    return (Long.bitCount(bits & ~word) - 1L) >> 63;
  }
}
