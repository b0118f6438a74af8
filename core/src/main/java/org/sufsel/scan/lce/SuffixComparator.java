package org.sufsel.scan.lce;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.scan.sort.Runs;
import org.sufsel.scan.sort.TieBreaker;
import org.sufsel.text.Symbols;

/**
 * Compares suffixes for one thread, however long they agree.
 *
 * <p>The first 3τ symbols are simply read. A longer match is answered by the {@link LceOracle}'s
 * index if there is one. Until then it is read too, and charged to the oracle's budget. Two short
 * cuts spare most real texts the index: two suffixes in runs are compared by the lengths of those
 * runs, and long matches are kept in an {@link LceCache}.
 */
public final class SuffixComparator implements TieBreaker, AutoCloseable {
  /** Runs with a longer period are left to the index. */
  private static final int MAX_PERIOD = 32;

  /** The first pivot round compares about one cache line. */
  private static final int MIN_COMPARE_LIMIT = 56;

  /** Symbols read between two charges to the oracle, which all threads contend for. */
  private static final int CHARGE_INTERVAL = 1 << 20;

  private final Job job;
  private final Symbols text;
  private final LceOracle oracle;
  private final int directLimit;
  private @Nullable LceCache cache;
  private long comparisons;
  private long inspected;
  private long uncharged;

  /** The run last measured. Its suffixes that lie whole periods apart agree up to its end. */
  private long runStart;

  private long runEnd;
  private int runPeriod;

  SuffixComparator(Job job, Symbols text, LceOracle oracle, int directLimit) {
    this.job = job;
    this.text = text;
    this.oracle = oracle;
    this.directLimit = directLimit;
  }

  /** The common prefix of two suffixes. */
  public long commonPrefix(long a, long b) {
    return commonPrefix(a, b, Long.MAX_VALUE);
  }

  @Override
  public long commonPrefix(long a, long b, long limit) {
    if (a == b) {
      return Math.min(limit, text.end(a) - a);
    }
    if (Math.max(a, b) < runEnd && Math.min(a, b) >= runStart && (a - b) % runPeriod == 0) {
      return Math.min(limit, runEnd - Math.max(a, b));
    }
    long common = read(a, b, Math.min(limit, directLimit));
    return common < directLimit || common == limit ? common : Math.min(limit, longMatch(a, b));
  }

  /** Whether suffix {@code a} sorts before suffix {@code b}. */
  public boolean isLess(long a, long b) {
    return text.isLess(a, b, commonPrefix(a, b));
  }

  /** The depth doubles, so that few rounds are needed and little is prefetched in vain. */
  @Override
  public long compareLimit(long position, long depth) {
    return depth < directLimit
        ? Math.max(Math.min(MIN_COMPARE_LIMIT, directLimit), depth)
        : UNLIMITED;
  }

  @Override
  public boolean hasRanks() {
    return oracle.hasIndex();
  }

  @Override
  public long rankDepth(long position) {
    return Objects.requireNonNull(oracle.index()).toNextAnchor(position);
  }

  @Override
  public long rank(long position, long rankDepth) {
    return Objects.requireNonNull(oracle.index()).rank(position, rankDepth);
  }

  @Override
  public void prefetch(long[] positions, int count) {
    Objects.requireNonNull(oracle.index()).prefetch(positions, count);
  }

  /** Counts a comparison that read so many symbols. */
  void count(long symbols) {
    comparisons++;
    inspected += symbols;
  }

  /** The comparisons so far that read the text. */
  public long comparisons() {
    return comparisons;
  }

  /** The symbols that they read. */
  public long inspected() {
    return inspected;
  }

  /** Reports the symbols read to the job's statistics. */
  @Override
  public void close() {
    job.inspected(inspected);
    inspected = 0;
  }

  private long read(long a, long b, long limit) {
    long common = text.match(a, b, limit);
    count(common + 1);
    return common;
  }

  private long longMatch(long a, long b) {
    LceIndex index = oracle.index();
    if (index != null) {
      return index.commonPrefix(a, b);
    }
    long common = directLimit;
    int period = periodBefore(a + common);
    if (period > 0) {
      long runA = extend(a + common - period, period);
      long runB = extend(b + common - period, period);
      rememberRun(a + common - period, a + common + runA, period);
      common += Math.min(runA, runB);
      if (runA != runB) {
        return common;
      }
    }
    charge(directLimit);
    return common + extend(Math.min(a, b) + common, Math.abs(a - b));
  }

  private void rememberRun(long start, long end, int period) {
    runStart = end == runEnd && period == runPeriod ? Math.min(runStart, start) : start;
    runEnd = end;
    runPeriod = period;
  }

  /** A short period of the τ symbols before {@code end}, or 0 if there is none. */
  private int periodBefore(long end) {
    int tau = oracle.tau();
    return Runs.period(text, end - tau, tau, Math.min(MAX_PERIOD, tau / 2));
  }

  /** The common prefix of the suffix at {@code from} and the one {@code distance} later. */
  private long extend(long from, long distance) {
    if (cache == null) {
      cache = new LceCache();
    }
    LceCache matches = cache;
    int slot = matches.find(distance, from);
    long stop = slot < 0 ? Long.MAX_VALUE : matches.start(slot);
    for (long at = from; at < stop; ) {
      long limit = Math.min(CHARGE_INTERVAL, stop - at);
      long common = read(at, at + distance, limit);
      charge(common);
      at += common;
      if (common < limit) {
        if (at - from > directLimit) {
          matches.add(distance, from, at);
        }
        return at - from;
      }
    }
    matches.extendBack(slot, from);
    return matches.end(slot) - from;
  }

  private void charge(long symbols) {
    uncharged += symbols;
    if (uncharged >= Math.min(CHARGE_INTERVAL, text.length())) {
      oracle.charge(uncharged);
      uncharged = 0;
    }
  }
}
