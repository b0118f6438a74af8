package org.sufsel.comparison;

import static java.util.Objects.requireNonNull;

import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.rows.Probes;
import org.sufsel.text.Symbols;

/**
 * Counts the suffixes below given suffixes or probes. {@link ZMatcher} does it in O(N) comparisons
 * each, which for more than about log N of them is slower than sorting everything.
 */
record RankCounter(ComparisonEngine engine, Job job) {
  /**
   * Whether {@code strings} is at most about log2(length), so that one pass for each is cheaper
   * than a full sort.
   */
  static boolean areFew(long strings, long length) {
    return strings <= Long.SIZE - Long.numberOfLeadingZeros(length);
  }

  /** The ranks of the suffixes at {@code positions}. */
  RankSet ranks(boolean sentinel, RankSet positions) {
    int length = (int) engine.length();
    WorkCounter counter = new WorkCounter(job);
    Order symbols = counter.counting(engine.order());
    RankSetBuilder ranks = new RankSetBuilder();
    try (var _ = reserve(engine.length())) {
      Job.Phase phase = job.phase("counting", positions.sizeBound());
      for (long at = positions.next(0); at != RankSet.NONE; at = positions.next(at + 1)) {
        int below = ZMatcher.againstSuffix(length, symbols, (int) at, length).countBelow();
        ranks.add(sentinel && at < length ? below + 1 : below);
        phase.advance(1);
      }
    }
    job.count("comparisons", counter.comparisons());
    return ranks.build();
  }

  /** The number of suffixes below each probe. */
  long[] below(Probes probes) {
    WorkCounter counter = new WorkCounter(job);
    job.note("engine", "comparison");
    RankSet all = RankSet.range(0, engine.length());
    boolean few = areFew(probes.count(), engine.length());
    int[] order = few ? null : engine.solve(job, counter, false, all, false).positions;
    if (order != null) {
      job.workspace().account((long) Integer.BYTES * order.length);
    }
    long[] below = new long[probes.count()];
    try (var _ = reserve(Math.min(engine.length(), probes.longest()))) {
      for (int probe = 0; probe < below.length; probe++) {
        Symbols text = requireNonNull(engine.values());
        Symbols string = probes.symbols();
        long start = probes.start(probe);
        // No suffix matches more than the whole text, so one more symbol decides.
        int size = (int) Math.min(probes.length(probe), engine.length() + 1);
        Order across =
            counter.counting((at, i) -> Long.compare(text.symbol(at), string.stored(start + i)));
        Order within =
            counter.counting(
                (i, j) -> Long.compare(string.stored(start + i), string.stored(start + j)));
        int length = (int) engine.length();
        below[probe] =
            order == null
                ? ZMatcher.of(length, size, length, across, within).countBelow()
                : search(order, size, across);
      }
    }
    job.count("comparisons", counter.comparisons());
    return below;
  }

  /**
   * Counts the suffixes below a string by binary search in the suffix array, in O(log N)
   * comparisons for each symbol of the string.
   */
  private static int search(int[] order, int size, Order across) {
    int from = 0;
    for (int to = order.length; from < to; ) {
      int middle = (from + to) >>> 1;
      ZMatcher once = ZMatcher.of(order.length, size, 1, across, across);
      if (once.isBelow(order[middle], once.commonPrefix(order[middle]))) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private Workspace.Lease reserve(long stringLength) {
    return HeapBudget.reserve(job, engine.length(), "symbols", Integer.BYTES * stringLength);
  }
}
