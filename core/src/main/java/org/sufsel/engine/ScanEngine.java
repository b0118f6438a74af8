package org.sufsel.engine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.bracket.BracketScan;
import org.sufsel.bucket.BucketScan;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.SuffixSource;
import org.sufsel.scan.RowAssembler;
import org.sufsel.scan.Scan;
import org.sufsel.scan.Tuning;
import org.sufsel.text.Symbols;

/**
 * Answers for integer symbols by scanning the text, in little memory.
 *
 * @param forced the strategy to use, or null to let the {@link Planner} choose
 */
public record ScanEngine(Symbols text, Tuning tuning, @Nullable Strategy forced)
    implements SuffixSource {
  /** What each thread takes for its blocks, caches and batches, which the passes do not count. */
  private static final long THREAD_BYTES = 1 << 20;

  /** With less of the budget each, more threads would only crowd one another out. */
  private static final long THREAD_SHARE = 6 << 20;

  public ScanEngine(Symbols text) {
    this(text, Tuning.DEFAULT, null);
  }

  @Override
  public long length() {
    return text.length();
  }

  @Override
  public boolean hasSymbolValues() {
    return true;
  }

  @Override
  public void select(
      Job job, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    Scan scan = start(job);
    RowAssembler rows = new RowAssembler(scan, sentinel, ranks, columns, sink);
    if (rows.needed().next(0) != RankSet.NONE) {
      Planner planner = new Planner(scan, rows.needed(), columns);
      Strategy strategy = forced == null ? planner.choose() : forced;
      job.note("strategy", strategy.label());
      switch (strategy) {
        case BRACKETS -> BracketScan.run(scan, planner.windows(), rows);
        case BUCKETS -> BucketScan.run(scan, planner.bucketCount(), rows);
        case FULL_SORT -> FullSort.run(scan, rows);
      }
    }
    rows.finish();
  }

  /** What {@link #select} would take for these ranks, without reading the text. */
  public Estimate estimate(Job job, boolean sentinel, RankSet ranks, Columns columns) {
    return Estimate.of(start(job), sentinel ? ranks.withoutFirstRow() : ranks, columns);
  }

  private Scan start(Job job) {
    job.note("engine", "scan");
    job.workspace().reserve("the scan engine", 2 * THREAD_BYTES).close();
    job.limitThreads(job.workspace().available() / THREAD_SHARE);
    job.workspace().account(job.threads() * THREAD_BYTES);
    job.note("threads", job.threads());
    return new Scan(job, text, tuning);
  }
}
