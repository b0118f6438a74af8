package org.sufsel.scan;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.rows.Columns;
import org.sufsel.rows.PositionFilter;
import org.sufsel.rows.Probes;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.sais.RowBlockSink;
import org.sufsel.sais.SortCosts;
import org.sufsel.sais.store.Resumable;
import org.sufsel.scan.bracket.BoundCounter;
import org.sufsel.scan.bracket.BracketScan;
import org.sufsel.scan.bucket.BucketScan;
import org.sufsel.scan.bucket.QueryBounds;
import org.sufsel.scan.bucket.SortedGaps;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.text.Symbols;

/**
 * Answers for integer symbols by scanning the text, in little memory.
 *
 * @param forced the strategy to use, or null to let the {@link Planner} choose
 */
public record ScanEngine(Symbols text, Tuning tuning, @Nullable Strategy forced)
    implements RowEngine {
  /** What each thread takes for its blocks, caches and batches, which the passes do not count. */
  private static final long THREAD_BYTES = 1 << 20;

  /** The smallest budget that the engine works in. */
  public static final long LEAST_BYTES = 2 * THREAD_BYTES;

  /** With less of the budget each, more threads would only force smaller slices and more passes. */
  private static final long THREAD_SHARE = 6 << 20;

  /** Counting below more bounds than this takes longer than classifying every suffix. */
  private static final int MAX_FILTERED_BOUNDS = 16;

  /** When more than one position in this many is wanted, sorting the whole text is faster. */
  private static final int DENSE = 4;

  public ScanEngine(Symbols text) {
    this(text, Tuning.DEFAULT, null);
  }

  @Override
  public long length() {
    return text.length();
  }

  @Override
  public long leastBytes() {
    return LEAST_BYTES;
  }

  @Override
  public void select(
      Job job, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    ScanContext scan = start(job);
    select(scan, sentinel, prepared(job, ranks), columns, sink);
  }

  @Override
  public void rank(
      Job job, boolean sentinel, RankSet positions, Columns columns, Consumer<RowBatch> sink) {
    ScanContext scan = start(job);
    rank(scan, sentinel, prepared(job, positions), columns, sink);
  }

  private void rank(
      ScanContext scan,
      boolean sentinel,
      RankSet positions,
      Columns columns,
      Consumer<RowBatch> sink) {
    PositionQuery rows = new PositionQuery(scan, sentinel, positions, columns, sink);
    long count = positions.count(0, length());
    boolean sparse = forced == Strategy.BUCKETS || count <= length() / DENSE;
    if (count == 0 || suitsBrackets(count)) {
      rows.rankFew();
    } else if (!sparse
        || !rows.rankMany(count, bucketsAround(scan, count), countingLimit(scan, columns, true))) {
      long all = length() + (sentinel ? 1 : 0);
      PositionFilter filter = new PositionFilter(scan.job(), positions, all, columns, sink);
      FullSort sort = new FullSort(scan.job(), text, columns);
      if (forced == null
          && sort.fits(true)
          && sort.pick(new ChosenRows(text, sentinel, filter, columns, sink))) {
        scan.job().note("strategy", Strategy.FULL_SORT.label());
      } else {
        select(scan, sentinel, RankSet.range(0, all), columns, filter);
      }
    }
  }

  @Override
  public void sort(
      Job job, boolean sentinel, RankSet positions, Columns columns, Consumer<RowBatch> sink) {
    ScanContext scan = start(job);
    RankSet chosen = prepared(job, positions);
    if (forced == null && chosen.count(0, length()) > length() / DENSE) {
      rank(scan, sentinel, chosen, columns, batch -> sink.accept(batch.withoutRanks()));
    } else {
      new PositionQuery(scan, sentinel, chosen, columns, sink).sort();
    }
  }

  @Override
  public long[] countBelow(Job job, Probes probes) {
    ScanContext scan = start(job);
    if (length() == 0) {
      return new long[probes.count()];
    }
    if (suitsBrackets(probes.count() / 2)) {
      return BoundCounter.below(scan, probes);
    }
    try (QueryBounds bounds = QueryBounds.of(scan, probes, bucketsAround(scan, probes.count()))) {
      long[] below = bounds.countBelow(countingLimit(scan, Columns.NONE, false));
      return bounds.byProbe(probes, below == null ? countSorted(scan, bounds) : below);
    }
  }

  /** Counts by a whole sort or, if the disk proves too small, by a pass however long it takes. */
  private long[] countSorted(ScanContext scan, QueryBounds bounds) {
    SortedGaps gaps = new SortedGaps(scan, bounds);
    if (!new FullSort(scan.job(), text, Columns.NONE).sortAll(false, null, gaps)) {
      return Objects.requireNonNull(bounds.countBelow(Double.POSITIVE_INFINITY));
    }
    scan.job().note("strategy", Strategy.FULL_SORT.label());
    return gaps.below();
  }

  /** What a pass that counts may cost before a full sort is faster, if there is room for one. */
  private double countingLimit(ScanContext scan, Columns columns, boolean ascending) {
    return forced != Strategy.BUCKETS && new FullSort(scan.job(), text, columns).fits(ascending)
        ? Planner.INDUCE * length()
        : Double.POSITIVE_INFINITY;
  }

  private boolean suitsBrackets(long count) {
    return forced == null ? count <= MAX_FILTERED_BOUNDS : forced == Strategy.BRACKETS;
  }

  /** The number of buckets that the planner would use for {@code count} evenly spaced ranks. */
  private int bucketsAround(ScanContext scan, long count) {
    RankSet scattered =
        new RankSetBuilder().addStride(0, length(), Math.max(2, length() / count)).build();
    return new Planner(scan, scattered, Columns.NONE).bucketCount();
  }

  private void select(
      ScanContext scan, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    RowAssembler rows = new RowAssembler(scan, sentinel, ranks, columns, sink);
    if (rows.needed().next(0) != RankSet.NONE) {
      Planner planner = new Planner(scan, rows.needed(), columns);
      Strategy strategy = forced == null ? planner.choose() : forced;
      long limit = forced == null ? planner.collectionLimit() : Long.MAX_VALUE;
      if (strategy == Strategy.BRACKETS) {
        BracketScan.run(scan, planner.windows(), rows);
      } else if (strategy == Strategy.FULL_SORT) {
        strategy = FullSort.run(scan, rows);
      } else if (!BucketScan.run(scan, planner.bucketCount(), limit, rows)) {
        // The classifier stays on the heap until it is collected.
        scan.job().workspace().account(BucketScan.memory(scan.job(), planner.bucketCount()) / 2);
        strategy = FullSort.run(scan, rows);
      }
      scan.job().note("strategy", strategy.label());
    }
    rows.finish();
  }

  /** What {@link #select} would take for these ranks, without reading the text. */
  public Estimate estimate(Job job, boolean sentinel, RankSet ranks, Columns columns) {
    ScanContext scan = start(job);
    RankSet wanted = prepared(job, ranks);
    return Estimate.of(scan, sentinel ? wanted.withoutFirstRow() : wanted, columns);
  }

  /**
   * What {@link #sortAll} would take, if it fits the memory and is the fastest way to these ranks.
   * The disk is not considered.
   */
  public Optional<SortCosts> sortAllCosts(
      Job job, boolean sentinel, RankSet ranks, Columns columns) {
    ScanContext scan = start(job);
    RankSet wanted = sentinel ? prepared(job, ranks).withoutFirstRow() : prepared(job, ranks);
    FullSort sort = new FullSort(job, text, columns);
    return wanted.next(0) != RankSet.NONE
            && sort.fitsMemory()
            && new Planner(scan, wanted, columns).prefersFullSort()
        ? Optional.of(sort.costs(false))
        : Optional.empty();
  }

  /**
   * Delivers every row by induced sorting, in any order. Returns false if there is too little
   * memory or disk for that. Then no row has been delivered, unless the sort is resumable.
   */
  public boolean sortAll(
      Job job,
      boolean sentinel,
      Columns columns,
      @Nullable Resumable resumable,
      RowBlockSink sink) {
    start(job);
    FullSort sort = new FullSort(job, text, columns);
    boolean sorted =
        (resumable == null ? sort.fits(false) : sort.fitsMemory())
            && sort.sortAll(sentinel, resumable, sink);
    if (sorted) {
      job.note("strategy", Strategy.FULL_SORT.label());
    }
    return sorted;
  }

  private RankSet prepared(Job job, RankSet set) {
    return set.prepared(job, length() + 1); // The sentinel may add a row.
  }

  private ScanContext start(Job job) {
    job.note("engine", "scan");
    job.workspace().reserve("the scan engine", LEAST_BYTES).close();
    job.limitThreads(job.workspace().available() / THREAD_SHARE);
    job.workspace().account(job.threads() * THREAD_BYTES);
    job.note("threads", job.threads());
    return new ScanContext(job, text, tuning);
  }
}
