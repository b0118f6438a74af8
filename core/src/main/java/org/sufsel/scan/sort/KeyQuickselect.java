package org.sufsel.scan.sort;

import java.util.SplittableRandom;
import org.sufsel.ranks.RankCursor;

/**
 * Quicksort of a group by key, which skips every part that holds no wanted rank.
 *
 * <p>Equal keys are never split: a partition sends them all right, and when a later pivot equals
 * the lower bound of its range, they are split off as one part.
 */
abstract sealed class KeyQuickselect permits SuffixSorter, SmallGroupSorter {
  /** Above this size a better pivot pays for its nine probes. */
  private static final int NINTHER_SIZE = 256;

  private final SplittableRandom random;
  private final RankCursor wanted;
  private final int leafSize;

  KeyQuickselect(SplittableRandom random, RankCursor wanted, int leafSize) {
    this.random = random;
    this.wanted = wanted;
    this.leafSize = leafSize;
  }

  abstract long key(long index);

  /** Moves the keys below {@code pivot} to the front, and returns where the others start. */
  abstract long partition(long from, long to, long pivot);

  /** Takes over a part of the group that has at most the leaf size. */
  abstract void finishLeaf(SuffixGroup group, long from, long to);

  /** Takes over a part of the group whose keys are all equal. */
  abstract void finishTie(SuffixGroup group, long from, long to);

  /**
   * Selects among the members {@code [from, to)}, and finishes the parts that hold a wanted rank.
   */
  final void select(SuffixGroup group, long from, long to) {
    select(group, from, to, Long.MIN_VALUE);
  }

  /** Whether these members of a group are several, and hold a wanted rank. */
  final boolean needsOrder(SuffixGroup group, long from, long to) {
    return to - from > 1 && wanted.next(group.baseRank() + from) < group.baseRank() + to;
  }

  final long randomIndex(long from, long to) {
    // The high word of random × size is uniform in [0, size), with no division.
    return from + Math.unsignedMultiplyHigh(random.nextLong(), to - from);
  }

  /** No key in the range is below {@code floor}. */
  private void select(SuffixGroup group, long from, long to, long floor) {
    while (needsOrder(group, from, to)) {
      if (to - from <= leafSize) {
        finishLeaf(group, from, to);
        return;
      }
      long pivot = pivot(from, to);
      boolean peels = pivot == floor;
      long split =
          peels && pivot == Long.MAX_VALUE ? to : partition(from, to, peels ? pivot + 1 : pivot);
      if (peels) {
        if (needsOrder(group, from, split)) {
          finishTie(group, from, split);
        }
        from = split;
      } else if (split - from < to - split) {
        select(group, from, split, floor);
        from = split;
        floor = pivot;
      } else {
        select(group, split, to, pivot);
        to = split;
      }
    }
  }

  private long pivot(long from, long to) {
    if (to - from < NINTHER_SIZE) {
      return median(key(from), key((from + to) >>> 1), key(to - 1));
    }
    return median(randomMedian(from, to), randomMedian(from, to), randomMedian(from, to));
  }

  private long randomMedian(long from, long to) {
    return median(
        key(randomIndex(from, to)), key(randomIndex(from, to)), key(randomIndex(from, to)));
  }

  private static long median(long a, long b, long c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
