package org.sufsel.rows;

import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;

/** A text together with the engine that answers for it. It is immutable. */
public interface RowEngine {
  /** The number of symbols in the text, without the sentinel. */
  long length();

  /** The memory that a call needs whatever it asks for, which the caller must leave free. */
  default long leastBytes() {
    return 0;
  }

  /**
   * The memory in which {@link #countBelow} succeeds for this many probes of up to {@code longest}
   * symbols. What is enough for any number of probes is enough for {@link #select} too.
   */
  default long bytesToCount(long probes, long longest) {
    return leastBytes();
  }

  /**
   * Hands the rows at {@code ranks} to {@code sink} in rank order, in batches that are not empty.
   * With {@code sentinel}, row 0 is the empty suffix.
   */
  void select(Job job, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink);

  /** As {@link #select}, for the suffixes that start at {@code positions}. */
  void rank(Job job, boolean sentinel, RankSet positions, Columns columns, Consumer<RowBatch> sink);

  /** As {@link #rank}, but the rows have no ranks. The columns must not include the LCP. */
  void sort(Job job, boolean sentinel, RankSet positions, Columns columns, Consumer<RowBatch> sink);

  /**
   * Returns for each probe the number of suffixes that sort before it, not counting the sentinel.
   */
  long[] countBelow(Job job, Probes probes);
}
