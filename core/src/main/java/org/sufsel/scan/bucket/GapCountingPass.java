package org.sufsel.scan.bucket;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.Runs;
import org.sufsel.text.Symbols;

/**
 * One thread's part in the pass that counts the suffixes in each gap between {@link QueryBounds}.
 *
 * <p>Most buckets hold no bound, so all their suffixes are in one gap. A suffix of any other bucket
 * is a <em>hit</em>, and searches among that bucket's bounds.
 *
 * <p>In a run, hits are many and their comparisons long. But those that lie whole periods apart are
 * in ascending or descending order, so galloping finds how many of them stay in one gap.
 *
 * <p>In other repetitive texts nearly every suffix is a hit, and ties with many bounds. So the pass
 * reckons its cost as it goes, and gives up once the rest would cost more than a whole sort.
 */
final class GapCountingPass implements LongConsumer {
  /** Hits that lie further apart than this are few enough, even in a run. */
  private static final int MAX_PERIOD = 256;

  /** Galloping pays from this many periods on. */
  private static final int MIN_PERIODS = 8;

  /** The number of buckets whose last hit is remembered. */
  private static final int REMEMBERED_BUCKETS = 256;

  /** Nanoseconds for a search among a bucket's bounds, for a tie in it, and for a symbol read. */
  private static final double SEARCH = 25;

  private static final double TIE = 40;
  private static final double READ = 0.2;

  /** The pass goes on until it has cost this share of the limit, whatever its rate. */
  private static final double TRIAL = 1.0 / 100;

  private final Symbols text;
  private final QueryBounds bounds;
  private final Job.Phase phase;
  private final BlockClassifier blockClassifier;
  private final SuffixComparator comparator;
  private final long[] counts;
  private final @Nullable BucketCounts bucketCounts;
  private final int[] hits;
  private final LastHit[] lastHits = new LastHit[REMEMBERED_BUCKETS];
  private final Meter meter;
  private long searches;

  /** What all threads have done, and what that has cost. */
  private static final class Meter {
    private final double limit;
    private final long length;
    private long done;
    private double spent;
    private volatile boolean exceeded;

    Meter(double limit, long length) {
      this.limit = limit;
      this.length = length;
    }

    synchronized void add(long suffixes, double cost) {
      done += suffixes;
      spent += cost;
      if (spent > TRIAL * limit && spent / done * (length - done) > limit) {
        exceeded = true;
      }
    }
  }

  /** A bucket's last hit. Every {@code period}th suffix from it up to {@code end} is in its gap. */
  private static final class LastHit {
    long position = -2 * MAX_PERIOD;
    long period;
    long end;
    int gap;
  }

  private GapCountingPass(
      ScanContext scan, QueryBounds bounds, Job.Phase phase, Meter meter, long @Nullable [] sizes) {
    this.meter = meter;
    this.text = scan.text();
    this.bounds = bounds;
    this.phase = phase;
    this.blockClassifier = new BlockClassifier(scan, bounds.classifier);
    this.comparator = scan.oracle().comparator();
    this.counts = new long[bounds.count() + 1];
    this.bucketCounts = sizes == null ? null : new BucketCounts(sizes);
    this.hits = new int[BlockClassifier.blockLength(text)];
    Arrays.setAll(lastHits, _ -> new LastHit());
  }

  /**
   * Returns the number of suffixes below each bound. The caller has room for two such arrays.
   *
   * @param limit the nanoseconds on one core beyond which it gives up, and returns null
   * @param sizes zeros to fill as a {@link CountingPass} would, if that is wanted too
   */
  static long @Nullable [] below(
      ScanContext scan, QueryBounds bounds, double limit, long @Nullable [] sizes) {
    Job job = scan.job();
    long countBytes = sizes == null ? 0 : (long) Integer.BYTES * sizes.length;
    long perThread =
        2L * BlockClassifier.HEAP_BYTES + (long) Long.BYTES * bounds.count() + countBytes;
    job.limitThreads(1 + job.workspace().available() / perThread);
    Job.Phase phase = scan.pass("counting");
    Meter meter = new Meter(limit, scan.text().length());
    try (var _ = job.workspace().account((job.threads() - 1) * perThread)) {
      List<GapCountingPass> workers =
          job.forEach(
              BlockClassifier.blockCount(scan.text()),
              () -> new GapCountingPass(scan, bounds, phase, meter, sizes));
      long[] below = new long[bounds.count()];
      for (GapCountingPass worker : workers) {
        worker.comparator.close();
        Arrays.setAll(below, gap -> below[gap] + worker.counts[gap]);
        if (worker.bucketCounts != null) {
          worker.bucketCounts.flush();
        }
      }
      for (int gap = 1; gap < below.length; gap++) {
        below[gap] += below[gap - 1];
      }
      return meter.exceeded ? null : below;
    }
  }

  @Override
  public void accept(long block) {
    if (meter.exceeded) {
      return;
    }
    double before = cost();
    long start = block * BlockClassifier.blockLength(text);
    int count = blockClassifier.classify(start);
    int[] buckets = blockClassifier.buckets();
    if (bucketCounts != null) {
      bucketCounts.add(buckets, count);
    }
    for (int hit = 0, hitCount = countMisses(count); hit < hitCount; hit++) {
      counts[gap(start + hits[hit], buckets[hits[hit]])]++;
    }
    meter.add(count, cost() - before);
    phase.advance(count);
  }

  private double cost() {
    return SEARCH * searches + TIE * comparator.comparisons() + READ * comparator.inspected();
  }

  /** Counts the suffixes of buckets with no bound, and lists the hits, without a branch. */
  private int countMisses(int count) {
    int[] buckets = blockClassifier.buckets();
    int[] firstGaps = bounds.firstGaps;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int gap = firstGaps[buckets[i]];
      // 1 if the bucket holds a bound, which makes the difference negative.
      int isHit = (gap - firstGaps[buckets[i] + 1]) >>> 31;
      counts[gap] += 1 - isHit;
      hits[found] = i;
      found += isHit;
    }
    return found;
  }

  private int gap(long position, int bucket) {
    LastHit last = lastHits[bucket % REMEMBERED_BUCKETS];
    long period = position - last.position;
    if (period != last.period || position >= last.end) {
      searches++;
      last.gap = bounds.gap(position, bucket, comparator);
      // Only a distance that has come twice in a row is taken for a period.
      boolean mayBeRun = period == last.period && period <= MAX_PERIOD;
      last.end = mayBeRun ? endOfGap(position, period, last.gap) : 0;
      last.period = period;
    }
    last.position = position;
    return last.gap;
  }

  /** A position before which every {@code period}th suffix from this one on is in its gap. */
  private long endOfGap(long position, long period, int gap) {
    long common = comparator.commonPrefix(position - period, position);
    if (common < MIN_PERIODS * period) {
      return 0;
    }
    boolean ascending = text.isLess(position - period, position, common);
    int bound = ascending ? gap : gap - 1;
    long inGap =
        Runs.countWhile(
            common / period,
            i -> bounds.isBelow(position + i * period, bound, comparator) == ascending);
    return position + inGap * period;
  }
}
