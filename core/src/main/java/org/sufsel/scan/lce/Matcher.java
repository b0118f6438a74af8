package org.sufsel.scan.lce;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.scan.sort.Ties;
import org.sufsel.text.Symbols;

/**
 * Compares suffixes for one thread, however long they agree.
 *
 * <p>The first 3τ symbols are simply read. A longer match is answered by the {@link Guard}'s index
 * if there is one. Until then it is read too, at the guard's expense, with two short cuts that
 * spare most real texts the index: runs are measured against themselves, and long matches are
 * remembered.
 */
public final class Matcher implements Ties, AutoCloseable {
  /** Runs with a longer period are left to the index. */
  private static final int MAX_PERIOD = 32;

  /** About a line of the cache. */
  private static final int MIN_REACH = 56;

  /** Symbols read between two reports to the guard. */
  private static final int INSTALMENT = 1 << 20;

  private final Job job;
  private final Symbols text;
  private final Guard guard;
  private final int direct;
  private @Nullable MatchCache cache;
  private long inspected;
  private long owed;

  /** The run last measured. Its suffixes that lie whole periods apart agree up to its end. */
  private long runStart;

  private long runEnd;
  private int runPeriod;

  Matcher(Job job, Symbols text, Guard guard, int direct) {
    this.job = job;
    this.text = text;
    this.guard = guard;
    this.direct = direct;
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
    long common = read(a, b, Math.min(limit, direct));
    return common < direct || common == limit ? common : Math.min(limit, longMatch(a, b));
  }

  /** Whether suffix {@code a} sorts before suffix {@code b}. */
  public boolean isLess(long a, long b) {
    return text.isLess(a, b, commonPrefix(a, b));
  }

  /** The depth doubles, so that few rounds are needed and little is prefetched in vain. */
  @Override
  public long reach(long position, long depth) {
    return depth < direct ? Math.max(Math.min(MIN_REACH, direct), depth) : NEVER;
  }

  @Override
  public boolean hasRanks() {
    return guard.hasIndex();
  }

  @Override
  public long horizon(long position) {
    return Objects.requireNonNull(guard.index()).toNextAnchor(position);
  }

  @Override
  public long rank(long position, long horizon) {
    return Objects.requireNonNull(guard.index()).rank(position, horizon);
  }

  @Override
  public void prefetch(long[] positions, int count) {
    Objects.requireNonNull(guard.index()).prefetch(positions, count);
  }

  /** Reports what this matcher has read. */
  @Override
  public void close() {
    job.inspected(inspected);
    inspected = 0;
  }

  private long read(long a, long b, long limit) {
    long common = text.match(a, b, limit);
    inspected += common + 1;
    return common;
  }

  private long longMatch(long a, long b) {
    AnchorIndex index = guard.index();
    if (index != null) {
      return index.commonPrefix(a, b);
    }
    long common = direct;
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
    owe(direct);
    return common + extend(Math.min(a, b) + common, Math.abs(a - b));
  }

  private void rememberRun(long start, long end, int period) {
    runStart = end == runEnd && period == runPeriod ? Math.min(runStart, start) : start;
    runEnd = end;
    runPeriod = period;
  }

  /** A short period of the τ symbols before {@code end}, or 0. */
  private int periodBefore(long end) {
    int window = direct / 3;
    long start = end - window;
    long key = text.key(start);
    for (int period = 1; period <= Math.min(MAX_PERIOD, window / 2); period++) {
      if (text.key(start + period) == key
          && text.match(start, start + period, window - period) == window - period) {
        return period;
      }
    }
    return 0;
  }

  /** The common prefix of the suffix at {@code from} and the one {@code distance} later. */
  private long extend(long from, long distance) {
    if (cache == null) {
      cache = new MatchCache();
    }
    MatchCache matches = cache;
    int slot = matches.find(distance, from);
    long stop = slot < 0 ? Long.MAX_VALUE : matches.start(slot);
    for (long at = from; at < stop; ) {
      long limit = Math.min(INSTALMENT, stop - at);
      long common = read(at, at + distance, limit);
      owe(common);
      at += common;
      if (common < limit) {
        if (at - from > direct) {
          matches.add(distance, from, at);
        }
        return at - from;
      }
    }
    matches.extendBack(slot, from);
    return matches.end(slot) - from;
  }

  private void owe(long symbols) {
    owed += symbols;
    if (owed >= Math.min(INSTALMENT, text.length())) {
      guard.charge(owed);
      owed = 0;
    }
  }
}
