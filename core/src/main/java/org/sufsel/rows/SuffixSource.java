package org.sufsel.rows;

import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;

/** A text together with the engine that answers for it. It is immutable. */
public interface SuffixSource {
  /** The number of symbols, which is the number of rows without a sentinel. */
  long length();

  /** Whether the symbols are numbers, so that there can be a BWT column. */
  boolean hasSymbolValues();

  /**
   * Hands the rows at {@code ranks} to {@code sink} in rank order, in batches that are not empty.
   * With {@code sentinel}, row 0 is the empty suffix.
   */
  void select(Job job, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink);
}
