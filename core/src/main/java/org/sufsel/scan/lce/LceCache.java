package org.sufsel.scan.lce;

/**
 * A set-associative cache of long matches. An entry says that the text in {@code [start, end)}
 * equals the text {@code distance} later, and differs from it at {@code end}. A copied passage
 * gives one such entry, and so does a run, at the distance of its period.
 */
final class LceCache {
  private static final int SET_BITS = 5;
  private static final int WAYS = 16;

  private final long[] distances = new long[WAYS << SET_BITS];
  private final long[] starts = new long[WAYS << SET_BITS];
  private final long[] ends = new long[WAYS << SET_BITS];
  private int evictions;

  /** The slot of the first known stretch at this distance that ends after {@code from}, or -1. */
  int find(long distance, long from) {
    int best = -1;
    for (int first = firstSlot(distance), slot = first; slot < first + WAYS; slot++) {
      if (distances[slot] == distance && ends[slot] > from) {
        if (starts[slot] <= from) {
          return slot;
        }
        best = best < 0 || starts[slot] < starts[best] ? slot : best;
      }
    }
    return best;
  }

  long start(int slot) {
    return starts[slot];
  }

  /** Where the match fails. */
  long end(int slot) {
    return ends[slot];
  }

  void extendBack(int slot, long start) {
    starts[slot] = Math.min(starts[slot], start);
  }

  /** Evicts the shorter of two entries of the set, since that is the cheaper to find again. */
  void add(long distance, long start, long end) {
    int a = firstSlot(distance) + (evictions++ & (WAYS - 1));
    // XOR with 1 to WAYS − 1 gives another slot of the same set.
    int b = a ^ (1 + (int) (start % (WAYS - 1)));
    int slot = ends[a] - starts[a] <= ends[b] - starts[b] ? a : b;
    distances[slot] = distance;
    starts[slot] = start;
    ends[slot] = end;
  }

  private static int firstSlot(long distance) {
    // Fibonacci hashing: the top bits of the product choose the set.
    return (int) ((distance * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SET_BITS)) * WAYS;
  }
}
