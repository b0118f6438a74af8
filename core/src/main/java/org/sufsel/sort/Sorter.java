package org.sufsel.sort;

import java.util.SplittableRandom;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;
import org.sufsel.ranks.RankSet;
import org.sufsel.text.Symbols;

/**
 * Orders any set of suffixes, only as far as the wanted ranks need. It belongs to one thread.
 *
 * <p>Idea: a <em>group</em> is a range of records that share their first {@code depth} symbols. A
 * round gives each member a 64-bit key and selects by it. Members with equal keys form the next
 * groups, and only those that hold a wanted rank go on. There are four kinds of key:
 *
 * <ul>
 *   <li>The next 8 bytes of the suffix. This settles nearly all of an ordinary text.
 *   <li>Where the suffix leaves a random member: {@link PivotKeys}. This crosses a long shared
 *       stretch in one round, and is used once a round has failed to halve a group.
 *   <li>Where the suffix leaves the run that the group is in. This takes turns with the pivot, when
 *       the shared prefix ends in a short period.
 *   <li>The {@link Ties#rank}, once the group has reached its horizon. This is final.
 * </ul>
 *
 * <p>Cost: a pivot round splits a group at least as well as quicksort would, so a suffix takes part
 * in O(log n) rounds in expectation, each with at most one call of {@link Ties#commonPrefix}.
 */
public final class Sorter {
  /** So few suffixes with equal keys are likely copies, which more keys would not tell apart. */
  private static final int SMALL_GROUP = 4;

  /** A group is in a run if the last so many symbols that it shares repeat at least twice. */
  private static final int RUN_WINDOW = 16;

  /** In a smaller group, looking for a run costs more than it saves. */
  private static final int RUN_GROUP = 16;

  private final Job job;
  private final Symbols text;
  private final Ties ties;
  private final SplittableRandom random;
  private final Records records;
  private final KeySelect select;
  private long keysLoaded;

  private enum Round {
    LOADED_KEYS,
    KEYS,
    RUN,
    PIVOT
  }

  /** A sorter of {@code records} that puts the right suffix at each rank in {@code wanted}. */
  public Sorter(Job job, Symbols text, Ties ties, Records records, RankSet wanted) {
    this.job = job;
    this.text = text;
    this.ties = ties;
    this.random = job.random();
    this.records = records;
    this.select = new KeySelect(job, random, records, new RankCursor(wanted));
  }

  /**
   * Sorts the records {@code [from, to)}, which share {@code depth} symbols and have the ranks from
   * {@code firstRank} on.
   */
  public void sort(long from, long to, long depth, long firstRank) {
    boolean inRun = to - from >= RUN_GROUP && periodBefore(records.position(from), depth) > 0;
    start(from, to, depth, firstRank, inRun ? Round.RUN : Round.KEYS);
  }

  /** As {@link #sort}, for records that already hold their {@link Symbols#key} at that depth. */
  public void sortLoaded(long from, long to, long depth, long firstRank) {
    start(from, to, depth, firstRank, Round.LOADED_KEYS);
  }

  private void start(long from, long to, long depth, long firstRank, Round round) {
    job.checkpoint();
    select.setBaseRank(firstRank - from);
    if (to - from > 1) {
      refine(from, to, depth, round);
    }
    job.inspected(keysLoaded * text.keyLength());
    keysLoaded = 0;
  }

  /** Recurses into the groups that are at most half as large, and loops on the one that is not. */
  private void refine(long from, long to, long depth, Round round) {
    while (to - from > 2) {
      long horizon = Ties.NEVER;
      if (round == Round.KEYS) {
        loadKeys(from, to, depth);
      } else if (round != Round.LOADED_KEYS) {
        long pivot = records.position(random.nextLong(from, to));
        horizon = ties.horizon(pivot);
        if (horizon <= depth) {
          loadRanks(from, to);
          select.select(from, to);
          return;
        }
        int period = round == Round.RUN && to - from >= RUN_GROUP ? periodBefore(pivot, depth) : 0;
        if (period > 0) {
          compareWithRun(from, to, depth, period);
        } else {
          round = Round.PIVOT;
          compareWithPivot(from, to, depth, pivot, horizon - depth);
        }
      }
      select.select(from, to);

      long largeFrom = 0;
      long largeTo = 0;
      long largeDepth = 0;
      for (long end = from, index; (index = select.nextWanted(end, to)) < to; ) {
        long key = records.key(index);
        long start = startOfKey(end, index, key);
        end = endOfKey(index, to, key);
        if (end - start == 1) {
          continue;
        }
        long groupDepth = depthOf(key, round, depth, horizon);
        if (end - start > (to - from) / 2) {
          largeFrom = start;
          largeTo = end;
          largeDepth = groupDepth;
        } else {
          boolean stuck =
              groupDepth == depth || groupDepth >= horizon || end - start <= SMALL_GROUP;
          refine(start, end, groupDepth, stuck ? Round.PIVOT : Round.KEYS);
        }
      }
      from = largeFrom;
      to = largeTo;
      depth = largeDepth;
      round = round == Round.RUN ? Round.PIVOT : Round.RUN;
    }
    if (to - from == 2) {
      orderPair(from, depth);
    }
  }

  /** What the suffixes that got this key are known to share. */
  private long depthOf(long key, Round round, long depth, long horizon) {
    if (round == Round.PIVOT || round == Round.RUN) {
      return key == PivotKeys.LEVEL ? horizon : depth + PivotKeys.shared(text, key);
    }
    return text.mayBePadded(key) ? depth : depth + text.keyLength();
  }

  private long startOfKey(long from, long index, long key) {
    while (index > from && records.key(index - 1) == key) {
      index--;
    }
    return index;
  }

  private long endOfKey(long index, long to, long key) {
    do {
      index++;
    } while (index < to && records.key(index) == key);
    return index;
  }

  private void loadKeys(long from, long to, long depth) {
    keysLoaded += to - from;
    for (; from < to; from += Records.BATCH) {
      job.checkpoint();
      records.loadKeys(text, from, (int) Math.min(Records.BATCH, to - from), depth);
    }
  }

  private void compareWithPivot(long from, long to, long depth, long pivot, long limit) {
    for (; from < to; from += Records.BATCH) {
      job.checkpoint();
      int count = (int) Math.min(Records.BATCH, to - from);
      records.touch(text, from, count, depth + 40 / text.width());
      for (int i = 0; i < count; i++) {
        records.setKey(
            from + i, pivotKey(records.position(from + i) + depth, pivot + depth, limit));
      }
    }
  }

  /** A period of the last symbols of a group's shared prefix, or 0. */
  private int periodBefore(long member, long depth) {
    long start = member + depth - RUN_WINDOW;
    for (int period = 1; depth >= RUN_WINDOW && period <= RUN_WINDOW / 2; period++) {
      if (text.match(start, start + period, RUN_WINDOW - period) == RUN_WINDOW - period) {
        return period;
      }
    }
    return 0;
  }

  /**
   * The pivot is the run continued for ever, which each member carries with it, a period back.
   * Members of one run tend to be neighbours, and then its end is found only once.
   */
  private void compareWithRun(long from, long to, long depth, int period) {
    long runStart = 0;
    long runEnd = -1;
    for (long i = from; i < to; i++) {
      job.checkpoint(i);
      long rest = records.position(i) + depth;
      if (rest < runStart || rest > runEnd) {
        runStart = rest;
        runEnd = rest + ties.commonPrefix(rest, rest - period, Long.MAX_VALUE);
      }
      records.setKey(i, PivotKeys.of(text, rest, rest - period, runEnd - rest));
    }
  }

  private long pivotKey(long rest, long pivotRest, long limit) {
    long common = ties.commonPrefix(rest, pivotRest, limit);
    return common == limit ? PivotKeys.LEVEL : PivotKeys.of(text, rest, pivotRest, common);
  }

  private void loadRanks(long from, long to) {
    for (long i = from; i < to; i++) {
      job.checkpoint(i);
      records.setKey(i, ties.rank(records.position(i)));
    }
  }

  private void orderPair(long index, long depth) {
    long first = records.position(index);
    long second = records.position(index + 1);
    if (ties.isLess(second, first, depth)) {
      records.setPosition(index, second);
      records.setPosition(index + 1, first);
    }
  }
}
