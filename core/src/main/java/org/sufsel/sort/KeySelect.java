package org.sufsel.sort;

import java.util.SplittableRandom;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;

/**
 * Quicksort of records by key, which skips every part that holds no wanted rank.
 *
 * <p>Afterwards each wanted index has the key that a full sort would put there, with all records of
 * that key around it. Equal keys are never split: a partition sends them all right, and they are
 * peeled off when a later pivot equals the lower bound of its range.
 */
final class KeySelect {
  private static final int INSERTION_SORT_SIZE = 12;

  /** Above this size a better pivot pays for its nine probes. */
  private static final int NINTHER_SIZE = 256;

  private static final int STRETCH = 1 << 20;

  private final Job job;
  private final SplittableRandom random;
  private final Records records;
  private final RankCursor wanted;
  private long baseRank;

  KeySelect(Job job, SplittableRandom random, Records records, RankCursor wanted) {
    this.job = job;
    this.random = random;
    this.records = records;
    this.wanted = wanted;
  }

  /** From now on, index i stands for rank {@code baseRank + i}. */
  void setBaseRank(long baseRank) {
    this.baseRank = baseRank;
  }

  /** The first wanted index from {@code from} on, or {@code to} if there is none before that. */
  long nextWanted(long from, long to) {
    return Math.min(wanted.next(baseRank + from), baseRank + to) - baseRank;
  }

  void select(long from, long to) {
    select(from, to, Long.MIN_VALUE);
  }

  /** No key in the range is below {@code floor}. */
  private void select(long from, long to, long floor) {
    while (to - from > INSERTION_SORT_SIZE) {
      if (nextWanted(from, to) == to) {
        return;
      }
      long pivot = pivot(from, to);
      if (pivot == floor) {
        from = pivot == Long.MAX_VALUE ? to : partition(from, to, pivot + 1);
        continue;
      }
      long split = partition(from, to, pivot);
      if (split - from < to - split) {
        select(from, split, floor);
        from = split;
        floor = pivot;
      } else {
        select(split, to, pivot);
        to = split;
      }
    }
    insertionSort(from, to);
  }

  /** Moves the keys below {@code pivot} to the front, and returns where the others start. */
  private long partition(long from, long to, long pivot) {
    long split = from;
    for (; to - from > STRETCH; from += STRETCH) {
      split = partition(split, from, STRETCH, pivot);
      job.checkpoint();
    }
    return partition(split, from, (int) (to - from), pivot);
  }

  /**
   * Lomuto's loop with no branch: it always swaps, and advances by the outcome of the comparison.
   */
  private long partition(long split, long from, int count, long pivot) {
    Records all = records;
    for (int i = 0; i < count; i++) {
      long key = all.key(from + i);
      long position = all.position(from + i);
      all.set(from + i, all.key(split), all.position(split));
      all.set(split, key, position);
      long difference = key - pivot;
      split += (difference ^ ((key ^ pivot) & (difference ^ key))) >>> 63;
    }
    return split;
  }

  private void insertionSort(long from, long to) {
    Records all = records;
    for (long i = from + 1; i < to; i++) {
      long key = all.key(i);
      long position = all.position(i);
      long hole = i;
      for (long above; hole > from && (above = all.key(hole - 1)) > key; hole--) {
        all.set(hole, above, all.position(hole - 1));
      }
      all.set(hole, key, position);
    }
  }

  private long pivot(long from, long to) {
    if (to - from < NINTHER_SIZE) {
      return median(records.key(from), records.key((from + to) >>> 1), records.key(to - 1));
    }
    return median(randomMedian(from, to), randomMedian(from, to), randomMedian(from, to));
  }

  private long randomMedian(long from, long to) {
    return median(randomKey(from, to), randomKey(from, to), randomKey(from, to));
  }

  private long randomKey(long from, long to) {
    return records.key(from + Math.unsignedMultiplyHigh(random.nextLong(), to - from));
  }

  private static long median(long a, long b, long c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
