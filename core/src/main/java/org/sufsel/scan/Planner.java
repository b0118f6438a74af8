package org.sufsel.scan;

import java.util.List;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.scan.bracket.BracketScan;
import org.sufsel.scan.bracket.RankWindow;
import org.sufsel.scan.bucket.BucketScan;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.KeyedSuffixes;

/**
 * Picks the strategy with the least estimated time, from the text's size, the ranks, the threads
 * and the cap. Because it compares times, there is no cliff where it changes its mind.
 *
 * <p>Costs are nanoseconds on one core, measured on English, DNA and source code. Only their ratios
 * matter.
 */
public final class Planner {
  /** Per byte and window: filtering a block against a bracket. */
  private static final double FILTER = 0.22;

  /** Per suffix, collecting it in a bracket. */
  private static final double BRACKET_COLLECT = 15;

  /** Per byte, both passes of the classifier, and more per bucket as its table leaves the cache. */
  private static final double CLASSIFY = 8.5;

  private static final double CLASSIFY_MISSES = 2.2e-5;

  /** Per bucket, building the classifier. */
  private static final double SPLITTER = 200;

  /**
   * Per suffix, collecting it in a bucket and loading keys. Prose takes half this, and code more.
   */
  private static final double BUCKET_COLLECT = 100;

  /** Per suffix and for each doubling of the wanted ranks around it, sorting. */
  private static final double SORT_LEVEL = 12;

  /** Per wanted row: ordering the suffixes whose first key equals its own. */
  private static final double TIES = 60;

  /**
   * Per suffix beyond those expected, which repeats have put in a wanted bucket: all of its work.
   */
  private static final double REPETITIVE = 400;

  /** Per symbol: a full sort, the samples for its LCP array, and one entry of that. */
  static final double INDUCE = 90;

  private static final double SAMPLE_LCP = 8;
  private static final double LCP = 60;

  /** Of a full sort's time on one core, the share that more cores do not shorten. */
  private static final double INDUCE_SERIAL = 0.1;

  /** The expected size of the bucket that holds a given rank, as a multiple of the mean size. */
  private static final double SIZE_BIAS = 2.2;

  /** More windows than this never beat the classifier. */
  private static final int MAX_WINDOWS = 32;

  /** With fewer buckets there are too few sampled snippets to make their sizes even. */
  private static final int MIN_BUCKETS = 1 << 14;

  private static final int MAX_BUCKETS = 1 << 20;

  /** Enough to see past a few windows that stand among scattered ranks. */
  private static final int COUNTED_RUNS = 64;

  private final ScanContext scan;
  private final Columns columns;
  private final long length;
  private final long wanted;
  private final int cores;
  private final List<RankWindow> windows;

  /** About how many runs of consecutive ranks are wanted. */
  private final double runs;

  public Planner(ScanContext scan, RankSet ranks, Columns columns) {
    this.scan = scan;
    this.columns = columns;
    this.length = scan.text().length();
    this.wanted = Math.min(length, ranks.sizeBound());
    this.windows = RankWindow.cover(ranks, length, BracketScan.margin(scan, 1), MAX_WINDOWS);
    this.cores = scan.job().cores();
    this.runs = Math.max(windows.size(), estimateRuns(ranks, wanted));
  }

  /** Counts the first runs, and takes any others to be as long as the shortest of those. */
  private static double estimateRuns(RankSet ranks, long wanted) {
    int counted = 0;
    long left = wanted;
    long shortest = Long.MAX_VALUE;
    long start = ranks.next(0);
    for (; start != RankSet.NONE && counted < COUNTED_RUNS; counted++) {
      long end = ranks.runEnd(start);
      left -= end - start;
      shortest = Math.min(shortest, end - start);
      start = ranks.next(end);
    }
    return counted + (start == RankSet.NONE ? 0 : (double) Math.max(0, left) / shortest);
  }

  Strategy choose() {
    double brackets = bracketTime();
    double buckets = bucketTime(bucketCount());
    if (fullSortTime() < Math.min(brackets, buckets) && fullSortFits()) {
      return Strategy.FULL_SORT;
    }
    return brackets <= buckets ? Strategy.BRACKETS : Strategy.BUCKETS;
  }

  /** Whether sorting everything is the fastest way, given the room for it. */
  boolean prefersFullSort() {
    return wanted == length || fullSortTime() < Math.min(bracketTime(), bucketTime(bucketCount()));
  }

  /** The windows for {@link Strategy#BRACKETS}. */
  List<RankWindow> windows() {
    return windows;
  }

  /** The number of buckets for {@link Strategy#BUCKETS}. More of them collect and sort less. */
  public int bucketCount() {
    long most = Math.min(BucketScan.maxBuckets(scan.job()), Math.min(MAX_BUCKETS, length / 16));
    int count = Math.clamp(most, 16, MIN_BUCKETS);
    while (2L * count <= most && bucketTime(2 * count) < bucketTime(count)) {
      count *= 2;
    }
    return count;
  }

  /**
   * The number of collected suffixes beyond which a full sort is faster, if there is room for one.
   */
  long collectionLimit() {
    return fullSortFits()
        ? (long) (collected(bucketCount()) + fullSortTime() * cores / REPETITIVE)
        : Long.MAX_VALUE;
  }

  private boolean fullSortFits() {
    return new FullSort(scan.job(), scan.text(), columns).fits(true);
  }

  private double bracketTime() {
    double spanned = 0;
    for (RankWindow window : windows) {
      // A window that is itself too large for the memory is better cut into slices.
      if (window.size() * KeyedSuffixes.BYTES > scan.job().workspace().available() / 2) {
        return Double.POSITIVE_INFINITY;
      }
      spanned += window.size();
    }
    double collected = spanned + windows.size() * BracketScan.margin(scan, windows.size());
    return FILTER * windows.size() * bytes() / cores
        + BRACKET_COLLECT * collected
        + sortTime(spanned, windows.size());
  }

  private double bucketTime(int count) {
    double buckets =
        (double) count / scan.text().width(); // Only splitters at symbol boundaries help.
    double collected = collected(count);
    double passes = (CLASSIFY + CLASSIFY_MISSES * count) * bytes();
    double sorting = BUCKET_COLLECT * collected + sortTime(collected, buckets * collected / length);
    return SPLITTER * count + (passes + sorting) / cores;
  }

  /**
   * The suffixes that {@code count} buckets are expected to collect from a text with few repeats.
   */
  private double collected(int count) {
    return length - (length - wanted) * Math.exp(-SIZE_BIAS * runs * scan.text().width() / count);
  }

  /**
   * The time to select the wanted ranks among {@code suffixes} that are split into {@code groups}.
   */
  private double sortTime(double suffixes, double groups) {
    return TIES * wanted + SORT_LEVEL * suffixes * Math.log1p(wanted / groups) / Math.log(2);
  }

  private double fullSortTime() {
    double measured = (double) wanted / Math.max(1, length);
    double work = INDUCE + (columns.needCommonPrefixes() ? SAMPLE_LCP + LCP * measured : 0);
    // Setting up its levels costs about as much as this many further symbols.
    return work * (INDUCE_SERIAL + (1 - INDUCE_SERIAL) / cores) * (length + (1 << 12));
  }

  private double bytes() {
    return (double) scan.text().bytes().byteSize();
  }
}
