package org.sufsel.scan.sort;

import org.sufsel.scan.sort.Group.Round;
import org.sufsel.text.Prefetcher;
import org.sufsel.text.Symbols;

/** Gives members of a {@link Group} the keys of its round, and foresees what that will read. */
final class Keys {
  private final Rules rules;
  private final Symbols text;
  private final Ties ties;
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

  /** Keys for the members that are in {@code batch}. */
  Keys(Rules rules, Batch batch) {
    this.rules = rules;
    this.text = rules.text();
    this.ties = rules.ties();
    this.keys = batch.keys;
    this.positions = batch.positions;
    this.prefetcher = new Prefetcher(text);
    this.ranked = new long[positions.length];
  }

  /** Asks for what the members {@code [from, to)} of the batch are about to read. */
  void foresee(Group group, int from, int to) {
    if (group.triesRanks()) {
      for (int i = from; i < to; i++) {
        ranked[rankedCount++] = positions[i];
      }
      return;
    }
    long symbols =
        group.round() == Round.PIVOT
            ? Math.min(group.reach(), Prefetcher.MAX_BYTES / text.width())
            : text.keyLength();
    for (int i = from; i < to; i++) {
      prefetcher.add(positions[i] + group.depth(), (int) symbols);
    }
  }

  /** Draws all that was foreseen into the cache. */
  void fetch() {
    prefetcher.flush();
    if (rankedCount > 0) {
      ties.prefetch(ranked, rankedCount);
      rankedCount = 0;
    }
  }

  /**
   * Gives keys to the members {@code [from, to)} of the batch. Where ranks are tried and do not
   * apply, it returns false, and the keys are rubbish.
   */
  boolean assign(Group group, int from, int to) {
    long pivot = group.pivot();
    long depth = group.depth();
    if (group.triesRanks()) {
      long horizon = ties.horizon(pivot);
      return horizon <= depth && loadRanks(from, to, horizon);
    }
    if (group.round() == Round.TEXT) {
      loadText(from, to, depth);
    } else if (group.round() == Round.PIVOT) {
      compareWithPivot(from, to, depth, pivot + depth, group.reach());
    } else {
      compareWithRun(from, to, depth, rules.periodBefore(pivot, depth));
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

  private void compareWithPivot(int from, int to, long depth, long pivotRest, long reach) {
    for (int i = from; i < to; i++) {
      long rest = positions[i] + depth;
      long common = rest == pivotRest ? reach : ties.commonPrefix(rest, pivotRest, reach);
      keys[i] = common == reach ? PivotKeys.LEVEL : PivotKeys.of(text, rest, pivotRest, common);
    }
  }

  /** The pivot is the run continued for ever, which each member carries with it, a period back. */
  private void compareWithRun(int from, int to, long depth, int period) {
    for (int i = from; i < to; i++) {
      long rest = positions[i] + depth;
      if (rest < runStart || rest > runEnd || period != runPeriod) {
        runStart = rest;
        runEnd = rest + ties.commonPrefix(rest, rest - period, Ties.NEVER);
        runPeriod = period;
      }
      keys[i] = PivotKeys.of(text, rest, rest - period, runEnd - rest);
    }
  }

  private boolean loadRanks(int from, int to, long horizon) {
    for (int i = from; i < to; i++) {
      keys[i] = ties.rank(positions[i], horizon);
      if (keys[i] < 0) {
        return false;
      }
    }
    return true;
  }
}
