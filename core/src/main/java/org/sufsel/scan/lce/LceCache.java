package org.sufsel.scan.lce;

/**
 * Remembers long stretches in which the text equals itself some distance on. A copied passage is
 * one such stretch, and so is a run, at the distance of its period.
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

  /** Of two candidates, the shorter stretch makes way: it is the cheaper to find again. */
  void add(long distance, long start, long end) {
    int a = firstSlot(distance) + (evictions++ & (WAYS - 1));
    int b = a ^ (1 + (int) (start % (WAYS - 1)));
    int slot = ends[a] - starts[a] <= ends[b] - starts[b] ? a : b;
    distances[slot] = distance;
    starts[slot] = start;
    ends[slot] = end;
  }

  private static int firstSlot(long distance) {
    return (int) ((distance * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SET_BITS)) * WAYS;
  }
}
