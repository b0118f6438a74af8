package org.sufsel.spark.job;

import java.io.Serializable;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.rows.Columns;

/** The rows that are wanted. With {@code sentinel}, row 0 is the empty suffix. */
public record Query(RankSet ranks, boolean sentinel, Columns columns) implements Serializable {
  /** The same, with many strides merged into one list here, and not again in every task. */
  Query prepared(Job job, long rows) {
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
    return new Query(listed.build(), sentinel, columns);
  }

  /** The ranks among the text's own suffixes that these rows and their columns depend on. */
  RankSet needed() {
    RankSet wanted = sentinel ? ranks.withoutFirstRow() : ranks;
    return columns.lcp() ? wanted.withPredecessors() : wanted;
  }

  /** The same for the wanted rows of {@code [from, to)} alone. */
  Query within(long from, long to) {
    return new Query(new Within(ranks, from, to), sentinel, columns);
  }

  /** Where to start, so that the rows from {@code from} on have the row that they follow. */
  long leadIn(long from) {
    if (!columns.shared() || ranks.next(0) >= from) {
      return from;
    }
    long low = 0;
    for (long high = from;
        high - low > 1; ) { // Some member lies in [low, from), but not from high.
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
