package org.sufsel.ranks;

/** One thread's view of a {@link RankSet}, which caches the last gap and run that it looked up. */
public final class RankCursor {
  private final RankSet set;

  /** The set has nothing in {@code [gapStart, runStart)}, and all of {@code [runStart, runEnd)}. */
  private long gapStart;

  private long runStart;
  private long runEnd;

  public RankCursor(RankSet set) {
    this.set = set;
  }

  /** See {@link RankSet#next}. */
  public long next(long from) {
    if (from < gapStart || from >= runEnd) {
      seek(from);
    }
    return Math.max(from, runStart);
  }

  /** See {@link RankSet#runEnd}, for the member that {@link #next} last gave. */
  public long runEnd() {
    return runEnd;
  }

  /** Whether {@code [from, to)} is known to lie within one run of the set. */
  public boolean holdsAll(long from, long to) {
    return next(from) == from && to <= runEnd;
  }

  private void seek(long from) {
    long member = set.next(from);
    gapStart = from;
    runStart = member;
    runEnd = member == RankSet.NONE ? RankSet.NONE : set.runEnd(member);
  }
}
