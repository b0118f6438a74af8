package org.sufsel.rows;

import java.io.Serializable;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;

/** The rows that are wanted. With {@code sentinel}, row 0 is the empty suffix. */
public record RowQuery(RankSet ranks, boolean sentinel, Columns columns) implements Serializable {
  /**
   * This query, with many strides merged into one serializable list, so that no task repeats that.
   */
  public RowQuery prepared(Job job, long rows) {
    RankSet merged = ranks.prepared(job, rows);
    if (merged.equals(ranks)) {
      return this;
    }
    RankSetBuilder listed = new RankSetBuilder();
    for (long rank = merged.next(0), end; rank != RankSet.NONE; rank = merged.next(end)) {
      end = merged.runEnd(rank);
      if (end == rank + 1) {
        listed.add(rank);
      } else {
        listed.addRange(rank, end);
      }
    }
    return new RowQuery(listed.build(), sentinel, columns);
  }

  /** The wanted ranks, and for the LCP column their predecessors, numbered without the sentinel. */
  public RankSet needed() {
    RankSet wanted = sentinel ? ranks.withoutFirstRow() : ranks;
    return columns.lcp() ? wanted.withPredecessors() : wanted;
  }

  /** This query, restricted to the ranks {@code [from, to)}. */
  public RowQuery within(long from, long to) {
    return new RowQuery(new Within(ranks, from, to), sentinel, columns);
  }

  /** The wanted rank before {@code from}, if the shared column needs it, or else {@code from}. */
  public long leadIn(long from) {
    if (!columns.shared() || ranks.next(0) >= from) {
      return from;
    }
    long low = 0;
    // Invariant: [low, from) holds a member, and [high, from) none.
    for (long high = from; high - low > 1; ) {
      long middle = (low + high) >>> 1;
      if (ranks.next(middle) < from) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private record Within(RankSet set, long first, long end) implements RankSet {
    @Override
    public long next(long from) {
      long member = from < end ? set.next(Math.max(from, first)) : NONE;
      return member < end ? member : NONE;
    }

    @Override
    public long runEnd(long member) {
      return Math.min(end, set.runEnd(member));
    }

    @Override
    public long sizeBound() {
      return Math.min(end - first, set.sizeBound());
    }
  }
}
