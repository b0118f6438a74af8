package org.sufsel.comparison;

import org.sufsel.ranks.RankSet;

/** The paper's bound (equation 1), against which comparisons are measured. */
final class OptimalBound {
  private OptimalBound() {}

  /** B + N for {@code rows} rows, with logarithms to base 2 and gaps from rank −1 to rank N. */
  static long of(RankSet ranks, long rows, WorkCounter counter) {
    double bits = sortingCost(rows);
    long previous = -1;
    for (long rank = ranks.next(0); rank != RankSet.NONE; rank = ranks.next(previous + 1)) {
      counter.step();
      bits -= sortingCost(rank - previous);
      previous = ranks.runEnd(rank) - 1; // Gaps of 1 cost nothing.
    }
    bits -= sortingCost(rows - previous);
    return Math.max(0, Math.round(bits) + rows);
  }

  private static double sortingCost(long count) {
    return count == 0 ? 0 : count * Math.log((double) count) / Math.log(2);
  }
}
