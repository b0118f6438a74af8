package org.sufsel.scan.bucket;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.scan.lce.Matcher;
import org.sufsel.scan.pass.Scan;
import org.sufsel.text.Symbols;

/**
 * One thread's part in the pass that counts the suffixes in each gap between {@link Fences}.
 *
 * <p>Most buckets hold no fence, so all their suffixes are in one gap. A suffix of any other bucket
 * is a <em>hit</em>, and searches among that bucket's fences.
 *
 * <p>In a run, hits are many and their comparisons long. But those that lie whole periods apart are
 * in ascending or descending order, so galloping finds how many of them stay in one gap.
 */
final class GapCensus implements LongConsumer {
  /** Hits that lie further apart than this are few enough, even in a run. */
  private static final int MAX_PERIOD = 256;

  /** Galloping pays from this many periods on. */
  private static final int MIN_PERIODS = 8;

  /** The number of buckets whose last hit is remembered. */
  private static final int TRAILS = 256;

  private final Symbols text;
  private final Fences fences;
  private final Job.Phase phase;
  private final Walker walker;
  private final Matcher matcher;
  private final long[] counts;
  private final @Nullable BucketCounts bucketCounts;
  private final int[] hits;
  private final Trail[] trails = new Trail[TRAILS];

  /** A bucket's last hit. Every {@code period}th suffix from it up to {@code end} is in its gap. */
  private static final class Trail {
    long position = -2 * MAX_PERIOD;
    long period;
    long end;
    int gap;
  }

  private GapCensus(Scan scan, Fences fences, Job.Phase phase, long @Nullable [] sizes) {
    this.text = scan.text();
    this.fences = fences;
    this.phase = phase;
    this.walker = new Walker(scan, fences.classifier);
    this.matcher = scan.guard().matcher();
    this.counts = new long[fences.count() + 1];
    this.bucketCounts = sizes == null ? null : new BucketCounts(sizes);
    this.hits = new int[Walker.blockLength(text)];
    Arrays.setAll(trails, _ -> new Trail());
  }

  /**
   * Returns the number of suffixes below each fence. The caller has room for two such arrays.
   *
   * @param sizes zeros to fill as a {@link Census} would, if that is wanted too
   */
  static long[] below(Scan scan, Fences fences, long @Nullable [] sizes) {
    Job job = scan.job();
    long countBytes = sizes == null ? 0 : (long) Integer.BYTES * sizes.length;
    long perThread = 2L * Walker.HEAP_BYTES + (long) Long.BYTES * fences.count() + countBytes;
    job.limitThreads(1 + job.workspace().available() / perThread);
    Job.Phase phase = scan.pass("counting");
    try (var _ = job.workspace().account((job.threads() - 1) * perThread)) {
      List<GapCensus> workers =
          job.forEach(
              Walker.blockCount(scan.text()), () -> new GapCensus(scan, fences, phase, sizes));
      long[] below = new long[fences.count()];
      for (GapCensus worker : workers) {
        worker.matcher.close();
        Arrays.setAll(below, gap -> below[gap] + worker.counts[gap]);
        if (worker.bucketCounts != null) {
          worker.bucketCounts.flush();
        }
      }
      for (int gap = 1; gap < below.length; gap++) {
        below[gap] += below[gap - 1];
      }
      return below;
    }
  }

  @Override
  public void accept(long block) {
    long start = block * Walker.blockLength(text);
    int count = walker.classify(start);
    int[] buckets = walker.buckets();
    if (bucketCounts != null) {
      bucketCounts.add(buckets, count);
    }
    for (int hit = 0, hitCount = countMisses(count); hit < hitCount; hit++) {
      counts[gap(start + hits[hit], buckets[hits[hit]])]++;
    }
    phase.advance(count);
  }

  /** Counts the suffixes of buckets with no fence, and lists the hits, without a branch. */
  private int countMisses(int count) {
    int[] buckets = walker.buckets();
    int[] firstGaps = fences.firstGaps;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int gap = firstGaps[buckets[i]];
      int isHit = (gap - firstGaps[buckets[i] + 1]) >>> 31;
      counts[gap] += 1 - isHit;
      hits[found] = i;
      found += isHit;
    }
    return found;
  }

  private int gap(long position, int bucket) {
    Trail trail = trails[bucket % TRAILS];
    long period = position - trail.position;
    if (period != trail.period || position >= trail.end) {
      trail.gap = fences.gap(position, bucket, matcher);
      // Only a distance that has come twice in a row is taken for a period.
      boolean mayBeRun = period == trail.period && period <= MAX_PERIOD;
      trail.end = mayBeRun ? endOfGap(position, period, trail.gap) : 0;
      trail.period = period;
    }
    trail.position = position;
    return trail.gap;
  }

  /** A position before which every {@code period}th suffix from this one on is in its gap. */
  private long endOfGap(long position, long period, int gap) {
    long common = matcher.commonPrefix(position - period, position);
    if (common < MIN_PERIODS * period) {
      return 0;
    }
    boolean ascending = text.isLess(position - period, position, common);
    int fence = ascending ? gap : gap - 1;
    long inside = 0;
    long outside = common / period;
    for (long leap = 1; inside + 1 < outside; leap *= 2) {
      long periods = inside + Math.min(leap, (outside - inside) / 2);
      if (fences.isBelow(position + periods * period, fence, matcher) == ascending) {
        inside = periods;
      } else {
        outside = periods;
      }
      leap = Math.min(leap, outside);
    }
    return position + outside * period;
  }
}
