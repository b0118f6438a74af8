package org.sufsel.scan;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.scan.bracket.BoundCounter;
import org.sufsel.scan.bracket.BracketScan;
import org.sufsel.scan.bucket.QueryBounds;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.SelectedRows;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;

/** Sorts or ranks the suffixes that start at chosen positions, for {@link ScanEngine}. */
record PositionQuery(
    ScanContext scan,
    boolean sentinel,
    RankSet positions,
    Columns columns,
    Consumer<RowBatch> sink) {

  /** A keyed suffix, a count and a rank. */
  private static final int BYTES_PER_BOUND = KeyedSuffixes.BYTES + 2 * Long.BYTES;

  private static final int MAX_BOUNDS = 1 << 30;

  /** Sorts the suffixes among themselves, and reads only as much of them as that takes. */
  void sort() {
    long count = positions.count(0, length());
    RankSet placeholderRanks = RankSet.range(hasSentinel() ? 0 : shift(), shift() + count);
    sortAndEmit(count, placeholderRanks, batch -> sink.accept(batch.withoutRanks()));
  }

  /** Ranks a few suffixes in one bracket pass. The LCP column takes a second pass. */
  void rankFew() {
    long[] stored =
        LongStream.iterate(positions.next(0), at -> at < length(), at -> positions.next(at + 1))
            .toArray();
    RankSet ranks = withSentinel(stored.length == 0 ? stored : BoundCounter.ranks(scan, stored));
    if (columns.lcp() && stored.length > 0) {
      RowAssembler rows = new RowAssembler(scan, sentinel, ranks, columns, sink);
      BracketScan.run(scan, new Planner(scan, rows.needed(), columns).windows(), rows);
      rows.finish();
    } else {
      sortAndEmit(stored.length, ranks, sink);
    }
  }

  /**
   * Ranks many suffixes in one pass of the classifier. Returns false, having emitted nothing, if
   * they do not fit the memory or the pass would take more than {@code limit} nanoseconds.
   */
  boolean rankMany(long count, int bucketCount, double limit) {
    Workspace workspace = scan.job().workspace();
    if (count > Math.min(MAX_BOUNDS, workspace.available() / 2 / BYTES_PER_BOUND)) {
      return false;
    }
    RankSet ranks;
    try (QueryBounds bounds = QueryBounds.of(scan, positions, (int) count, bucketCount)) {
      workspace.account(count * 2 * Long.BYTES);
      if (columns.lcp()) {
        QueryBounds.Counts counts = bounds.countAll(limit);
        if (counts != null) {
          selectAt(bounds, counts);
        }
        return counts != null;
      }
      long[] below = bounds.countBelow(limit);
      if (below == null) {
        return false;
      }
      ranks = withSentinel(below);
    }
    sortAndEmit(count, ranks, sink);
    return true;
  }

  /** The LCP column needs the row before each bound, so a second pass collects their buckets. */
  private void selectAt(QueryBounds bounds, QueryBounds.Counts counts) {
    RankSet ranks = withSentinel(counts.below());
    RowAssembler rows = new RowAssembler(scan, sentinel, ranks, columns, sink);
    if (!counts.select(new Planner(scan, rows.needed(), columns).collectionLimit(), rows)) {
      bounds.close();
      FullSort.run(scan, rows);
    }
    rows.finish();
  }

  private RankSet withSentinel(long[] ranks) {
    Arrays.setAll(ranks, i -> ranks[i] + shift());
    return new RankSetBuilder().addAll(ranks).addRange(0, hasSentinel() ? 1 : 0).build();
  }

  /**
   * Sorts the {@code count} chosen suffixes, and emits the ith with the ith member of {@code
   * ranks}.
   */
  private void sortAndEmit(long count, RankSet ranks, Consumer<RowBatch> target) {
    Job job = scan.job();
    RowAssembler rows = new RowAssembler(scan, sentinel, ranks, columns, target);
    try (KeyedSuffixes records = scan.suffixesAt(positions, count);
        SuffixComparator comparator = scan.oracle().comparator()) {
      Job.Phase phase = job.phase("sorting", count);
      new SuffixSorter(job, scan.text(), comparator, records, RankSet.range(0, count)).sort(count);
      SelectedRows kept = new SelectedRows(rows, records, comparator);
      long rank = 0;
      for (long from = 0; from < count; ) {
        rank = rows.needed().next(rank);
        long run = Math.min(RowBatch.MAX_ROWS, rows.needed().runEnd(rank) - rank);
        kept.keep(from, from + run, rank);
        kept.emit();
        phase.advance(run);
        from += run;
        rank += run;
      }
    }
    rows.finish();
  }

  private boolean hasSentinel() {
    return positions.next(length()) == length();
  }

  private int shift() {
    return sentinel ? 1 : 0;
  }

  private long length() {
    return scan.text().length();
  }
}
