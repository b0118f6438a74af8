package org.sufsel.scan.bucket;

import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Probes;
import org.sufsel.scan.lce.ProbeComparator;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;
import org.sufsel.text.Symbols;

/**
 * Many strings whose ranks are wanted, sorted and assigned to the buckets of a {@link
 * BucketClassifier}. These <em>bounds</em> are suffixes or probes. A suffix's <em>gap</em> is the
 * number of bounds that are not above it.
 */
public final class QueryBounds implements AutoCloseable {
  final BucketClassifier classifier;

  /** Per bucket, the number of bounds in the buckets before it. */
  final int[] firstGaps;

  private final ScanContext scan;
  private final Symbols text;
  private final Comparison comparison;
  private final Workspace.Lease lease;

  /** Each bound's start, and its key at the depth that its whole bucket shares. */
  private final KeyedSuffixes records;

  @FunctionalInterface
  private interface Comparison {
    boolean isBelow(long suffix, long start, SuffixComparator comparator);
  }

  /**
   * Takes over the {@code records}, which hold the bounds' starts in the text of {@code source}.
   */
  private QueryBounds(
      ScanContext scan,
      int bucketCount,
      ScanContext source,
      KeyedSuffixes records,
      Comparison comparison) {
    this.scan = scan;
    this.text = scan.text();
    this.comparison = comparison;
    this.records = records;
    this.classifier = new BucketClassifier(scan, bucketCount);
    this.firstGaps = new int[classifier.buckets() + 1];
    this.lease =
        scan.job()
            .workspace()
            .account(classifier.bytes() + (long) Integer.BYTES * firstGaps.length);
    sortIntoBuckets(source);
  }

  /** The suffixes at {@code count} positions, among about {@code bucketCount} buckets. */
  public static QueryBounds of(ScanContext scan, RankSet positions, int count, int bucketCount) {
    return new QueryBounds(
        scan,
        bucketCount,
        scan,
        scan.suffixesAt(positions, count),
        (suffix, start, comparator) -> comparator.isLess(suffix, start));
  }

  /** The probes, among about {@code bucketCount} buckets. */
  public static QueryBounds of(ScanContext scan, Probes probes, int bucketCount) {
    KeyedSuffixes starts = new KeyedSuffixes(scan.job().workspace(), probes.count());
    for (int probe = 0; probe < probes.count(); probe++) {
      starts.setPosition(probe, probes.start(probe));
    }
    ScanContext source = new ScanContext(scan.job(), probes.symbols(), scan.tuning());
    ProbeComparator comparator = new ProbeComparator(scan.text(), probes);
    return new QueryBounds(scan, bucketCount, source, starts, comparator::isBelow);
  }

  /** Puts what was counted for these probes, in ascending order, in their own order. */
  public long[] byProbe(Probes probes, long[] ascending) {
    long[] below = new long[probes.count()];
    for (int bound = 0; bound < below.length; bound++) {
      below[probes.at(records.position(bound))] = ascending[bound];
    }
    return below;
  }

  /**
   * Returns the number of suffixes below each bound, in ascending order, from one pass. Returns
   * null, early in the pass, if that would take more than {@code limit} nanoseconds of one core.
   */
  public long @Nullable [] countBelow(double limit) {
    return GapCountingPass.below(scan, this, limit, null);
  }

  /**
   * What a pass found: the rank of each bound, and the bucket sizes that a {@link BucketScan}
   * needs.
   */
  public final class Counts {
    private final long[] sizes;
    private final long[] below;

    private Counts(long[] sizes, long[] below) {
      this.sizes = sizes;
      this.below = below;
    }

    /** The number of suffixes below each bound, in ascending order. */
    public long[] below() {
      return below;
    }

    /** Goes on as {@link BucketScan#run} does after its first pass. The bounds must be open. */
    public boolean select(long limit, RowAssembler rows) {
      records.close(); // Collecting has more use for their memory.
      return BucketScan.afterCounting(scan, classifier, sizes, limit, rows);
    }
  }

  /** As {@link #countBelow}, but counts the buckets too, so that any rows take one more pass. */
  public @Nullable Counts countAll(double limit) {
    long[] sizes = new long[classifier.buckets()];
    long[] below = GapCountingPass.below(scan, this, limit, sizes);
    return below == null ? null : new Counts(sizes, below);
  }

  int count() {
    return (int) records.capacity();
  }

  /**
   * Whether a suffix sorts before a bound. Bound −1 is below all suffixes, and {@link #count} above
   * all.
   */
  boolean isBelow(long suffix, int bound, SuffixComparator comparator) {
    return bound == count()
        || (bound >= 0 && comparison.isBelow(suffix, records.position(bound), comparator));
  }

  /** The gap of a suffix that is in {@code bucket}. */
  int gap(long suffix, int bucket, SuffixComparator comparator) {
    long key = text.key(suffix + classifier.depth(bucket));
    int from = firstGaps[bucket];
    for (int to = firstGaps[bucket + 1]; from < to; ) {
      int middle = (from + to) >>> 1;
      long boundKey = records.key(middle);
      if (key == boundKey ? isBelow(suffix, middle, comparator) : key < boundKey) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }

  @Override
  public void close() {
    records.close();
    lease.close();
  }

  private void sortIntoBuckets(ScanContext source) {
    Job job = scan.job();
    Symbols strings = source.text();
    try (SuffixComparator comparator = source.oracle().comparator()) {
      new SuffixSorter(job, strings, comparator, records, RankSet.range(0, count())).sort(count());
    }
    for (int bound = 0; bound < count(); bound++) {
      job.checkpoint();
      long start = records.position(bound);
      int bucket = classifier.bucketOf(strings, start);
      records.setKey(bound, strings.key(start + classifier.depth(bucket)));
      firstGaps[bucket + 1]++;
    }
    for (int bucket = 1; bucket < firstGaps.length; bucket++) {
      firstGaps[bucket] += firstGaps[bucket - 1];
    }
  }
}
