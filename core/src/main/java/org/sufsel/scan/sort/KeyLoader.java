package org.sufsel.scan.sort;

import org.sufsel.scan.sort.SuffixGroup.KeyKind;
import org.sufsel.text.Prefetcher;
import org.sufsel.text.Symbols;

/**
 * Computes the next keys of the members of a {@link SuffixGroup}, and prefetches what that reads.
 */
final class KeyLoader {
  /** Most runs end within this many bytes. */
  private static final int USUAL_RUN_BYTES = 64;

  private final KeyPolicy policy;
  private final Symbols text;
  private final TieBreaker tieBreaker;
  private final long[] keys;
  private final long[] positions;
  private final Prefetcher prefetcher;
  private final long[] ranked;
  private int rankedCount;
  private long loaded;

  /** The run last measured. Members of one run tend to be neighbours, so its end is found once. */
  private long runStart;

  private long runEnd;
  private int runPeriod;

  KeyLoader(KeyPolicy policy, SortBuffer buffer) {
    this.policy = policy;
    this.text = policy.text();
    this.tieBreaker = policy.tieBreaker();
    this.keys = buffer.keys;
    this.positions = buffer.positions;
    this.prefetcher = new Prefetcher(text);
    this.ranked = new long[positions.length];
  }

  /** Queues prefetches for what the members {@code [from, to)} of the buffer are about to read. */
  void queuePrefetch(SuffixGroup group, int from, int to) {
    if (group.triesRanks()) {
      for (int i = from; i < to; i++) {
        ranked[rankedCount++] = positions[i];
      }
      return;
    }
    long symbols =
        switch (group.keyKind()) {
          case PIVOT -> Math.min(group.compareLimit(), Prefetcher.MAX_BYTES / text.width());
          case RUN -> USUAL_RUN_BYTES / text.width();
          default -> text.keyLength();
        };
    for (int i = from; i < to; i++) {
      prefetcher.add(positions[i] + group.depth(), (int) symbols);
    }
  }

  /** Performs the queued prefetches. */
  void prefetch() {
    prefetcher.flush();
    if (rankedCount > 0) {
      tieBreaker.prefetch(ranked, rankedCount);
      rankedCount = 0;
    }
  }

  /**
   * Computes the keys of the members {@code [from, to)} of the buffer. Returns false, leaving the
   * keys undefined, if ranks were tried and some member has none.
   */
  boolean assign(SuffixGroup group, int from, int to) {
    long pivot = group.pivot();
    long depth = group.depth();
    if (group.triesRanks()) {
      long rankDepth = tieBreaker.rankDepth(pivot);
      return rankDepth <= depth && loadRanks(from, to, rankDepth);
    }
    if (group.keyKind() == KeyKind.TEXT) {
      loadText(from, to, depth);
    } else if (group.keyKind() == KeyKind.PIVOT) {
      compareWithPivot(from, to, depth, pivot + depth, group.compareLimit());
    } else {
      compareWithRun(from, to, depth, policy.periodBefore(pivot, depth));
    }
    return true;
  }

  /** The symbols that were loaded as keys since this was last asked. */
  long takeInspected() {
    long symbols = loaded * text.keyLength();
    loaded = 0;
    return symbols;
  }

  private void loadText(int from, int to, long depth) {
    for (int i = from; i < to; i++) {
      keys[i] = text.sortKey(positions[i] + depth);
    }
    loaded += to - from;
  }

  private void compareWithPivot(int from, int to, long depth, long pivotRest, long compareLimit) {
    for (int i = from; i < to; i++) {
      long rest = positions[i] + depth;
      long common =
          rest == pivotRest ? compareLimit : tieBreaker.commonPrefix(rest, pivotRest, compareLimit);
      keys[i] =
          common == compareLimit ? PivotKeys.TIED : PivotKeys.of(text, rest, pivotRest, common);
    }
  }

  /**
   * Compares each member with the endless continuation of the run. Up to the first mismatch, that
   * is the member's own text one period earlier.
   */
  private void compareWithRun(int from, int to, long depth, int period) {
    for (int i = from; i < to; i++) {
      long rest = positions[i] + depth;
      if (rest < runStart || rest > runEnd || period != runPeriod) {
        runStart = rest;
        runEnd = rest + tieBreaker.commonPrefix(rest, rest - period, TieBreaker.UNLIMITED);
        runPeriod = period;
      }
      keys[i] = PivotKeys.of(text, rest, rest - period, runEnd - rest);
    }
  }

  private boolean loadRanks(int from, int to, long rankDepth) {
    for (int i = from; i < to; i++) {
      keys[i] = tieBreaker.rank(positions[i], rankDepth);
      if (keys[i] < 0) {
        return false;
      }
    }
    return true;
  }
}
