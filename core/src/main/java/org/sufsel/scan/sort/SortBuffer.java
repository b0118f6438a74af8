package org.sufsel.scan.sort;

/**
 * A few {@link KeyedSuffixes}, copied to the heap. The sorter's loops run on these: plain arrays
 * take half the instructions of off-heap memory, and a fraction of the time to compile.
 */
final class SortBuffer {
  /** The text of this many suffixes fits the second-level cache. */
  static final int CAPACITY = 1 << 10;

  /** The most records that {@link #sort} takes. */
  static final int SORTED_SIZE = 16;

  final long[] keys;
  final long[] positions;
  private final long[] unsortedKeys = new long[SORTED_SIZE];
  private final long[] unsortedPositions = new long[SORTED_SIZE];

  /** A buffer for sorting {@code records} suffixes, or as many of them as fit. */
  SortBuffer(long records) {
    this.keys = new long[(int) Math.min(CAPACITY, records)];
    this.positions = new long[keys.length];
  }

  /**
   * Moves the keys below {@code pivot} to the front, and returns where the others start. This is
   * Lomuto's loop with no branch: it always swaps, and advances by the outcome of the comparison.
   */
  int partition(int from, int to, long pivot) {
    int split = from;
    for (int i = from; i < to; i++) {
      long key = keys[i];
      long position = positions[i];
      keys[i] = keys[split];
      positions[i] = positions[split];
      keys[split] = key;
      positions[split] = position;
      split += below(key, pivot);
    }
    return split;
  }

  /** Sorts a few records by counting the keys below each, which mispredicts no branch. */
  void sort(int from, int to) {
    assert to - from <= SORTED_SIZE;
    int count = to - from;
    if (areEqual(from, to)) {
      return;
    }
    for (int i = 0; i < count; i++) {
      unsortedKeys[i] = keys[from + i];
      unsortedPositions[i] = positions[from + i];
    }
    int taken = 0;
    for (int i = 0; i < count; i++) {
      long key = unsortedKeys[i];
      int place = 0;
      for (int j = 0; j < count; j++) {
        place += below(unsortedKeys[j], key);
      }
      // Equal keys count the same place, so skip to the next one whose bit in `taken` is clear.
      place += Integer.numberOfTrailingZeros(~taken >> place);
      taken |= 1 << place;
      keys[from + place] = key;
      positions[from + place] = unsortedPositions[i];
    }
  }

  /** Whether all keys are equal, as they are round after round for copies of a passage. */
  private boolean areEqual(int from, int to) {
    int i = from + 1;
    while (i < to && keys[i] == keys[from]) {
      i++;
    }
    return i == to;
  }

  /** 1 if a is less than b, or else 0. */
  private static int below(long a, long b) {
    return a < b ? 1 : 0;
  }
}
