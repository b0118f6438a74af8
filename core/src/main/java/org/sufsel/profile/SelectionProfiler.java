package org.sufsel.profile;

import static java.util.Objects.requireNonNull;

import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.text.Symbols;

/**
 * Profiles only the rows at chosen ranks. Their BWT symbols, in rank order, are measured as one
 * string: its runs, its coded size and its entropies. The prefix that a row shares with the
 * previous chosen row tells whether the two have the same context.
 */
public final class SelectionProfiler {
  private final AdaptiveCoder coder;
  private final ContextEntropies entropies;
  private long rows;
  private long runs;
  private double bits;
  private long lastSymbol = Long.MIN_VALUE;

  private SelectionProfiler(Job job, Symbols text) {
    job.workspace().account(AdaptiveCoder.BYTES);
    this.coder = new AdaptiveCoder(text.width());
    this.entropies = new ContextEntropies(job.workspace(), ContextEntropies.MAX_ORDER);
  }

  /** Measures the rows at {@code ranks}, of which there must be some. */
  public static Measurements profile(
      Job job, Symbols text, RowEngine engine, boolean sentinel, RankSet ranks) {
    long later = engine.bytesToCount(Long.MAX_VALUE, 0) + ContextEntropies.FIRST_BYTES;
    job.workspace().reserve("a profile", AdaptiveCoder.BYTES + later).close();
    SelectionProfiler profiler = new SelectionProfiler(job, text);
    engine.select(job, sentinel, ranks, TextProfiler.COLUMNS, profiler::add);
    return profiler.measurements();
  }

  private void add(RowBatch batch) {
    long[] shared = requireNonNull(batch.shared());
    long[] bwt = requireNonNull(batch.bwt());
    for (int row = 0; row < bwt.length; row++) {
      runs += bwt[row] == lastSymbol ? 0 : 1;
      lastSymbol = bwt[row];
      bits += coder.code(lastSymbol);
      entropies.add(shared[row], lastSymbol, 1);
    }
    rows += bwt.length;
  }

  private Measurements measurements() {
    ConfidenceInterval runShare = ConfidenceInterval.exactly((double) runs / rows);
    return new Measurements(
        rows, 0, runShare, bits / rows, entropies.finish(), Measurements.Whole.UNKNOWN);
  }
}
