package org.sufsel.engine;

import java.util.List;
import org.sufsel.bracket.BracketScan;
import org.sufsel.bracket.Window;
import org.sufsel.bucket.BucketScan;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.scan.Scan;
import org.sufsel.sort.Records;

/**
 * Picks the strategy with the least estimated time, from the text's size, the ranks, the threads
 * and the cap. Because it compares times, there is no cliff where it changes its mind.
 *
 * <p>Costs are nanoseconds on one core, measured on English, DNA and source code. Only their ratios
 * matter.
 */
final class Planner {
  /** Per byte and window, the kernel's passes over a block. */
  private static final double FILTER = 0.2;

  /** Per suffix collected by a bracket, discarding it again. */
  private static final double BRACKET_COLLECT = 15;

  /** Per row of a window, sorting it. One large sort misses the cache more than many small ones. */
  private static final double BRACKET_SORT = 130;

  /** Per byte, both passes of the classifier, while its table fits the cache. */
  private static final double CLASSIFY = 4;

  /** Per bucket, building the classifier. */
  private static final double SPLITTER = 80;

  private static final double BUCKET_COLLECT = 25;
  private static final double BUCKET_SORT = 60;
  private static final double INDUCE = 50;
  private static final double PERMUTED_LCP = 15;

  /** More windows than this never beat the classifier. */
  private static final int MAX_WINDOWS = 32;

  /** With more buckets, the passes slow down as the table leaves the cache. */
  private static final int CACHED_BUCKETS = 1 << 17;

  private static final int MAX_BUCKETS = 1 << 20;

  /** A bucket of this many suffixes is sorted within the cache, text and all. */
  private static final int SORTED_BUCKET = 1 << 12;

  private final Scan scan;
  private final Columns columns;
  private final long length;
  private final long wanted;
  private final List<Window> windows;
  private final double runs;

  Planner(Scan scan, RankSet ranks, Columns columns) {
    this.scan = scan;
    this.columns = columns;
    this.length = scan.text().length();
    this.wanted = Math.min(length, ranks.sizeBound());
    this.windows = Window.cover(ranks, length, BracketScan.margin(scan, 1), MAX_WINDOWS);
    long first = ranks.next(0);
    this.runs = Math.ceil((double) wanted / (ranks.runEnd(first) - first));
  }

  /** The windows for {@link Strategy#BRACKETS}. */
  List<Window> windows() {
    return windows;
  }

  /** The number of buckets for {@link Strategy#BUCKETS}: enough that few hold a wanted rank. */
  int bucketCount() {
    double forSelecting = 64 * runs;
    double forSorting = Math.min(CACHED_BUCKETS, (double) length / SORTED_BUCKET);
    boolean allCollected = runs > MAX_BUCKETS;
    double ideal =
        Math.max(1 << 14, allCollected ? forSorting : Math.max(forSelecting, forSorting));
    long affordable =
        Math.min(BucketScan.mostBuckets(scan.job()), Math.min(MAX_BUCKETS, length / 16));
    return (int) Math.max(16, Math.min(Math.round(ideal) * scan.text().width(), affordable));
  }

  Strategy choose() {
    double brackets = bracketTime();
    double buckets = bucketTime();
    if (fullSortTime() < Math.min(brackets, buckets)) {
      return Strategy.FULL_SORT;
    }
    return brackets <= buckets ? Strategy.BRACKETS : Strategy.BUCKETS;
  }

  /**
   * The most suffixes that a bucket scan should go on to collect, when a full sort would do as
   * well.
   */
  long mostCollected() {
    return (long) (fullSortTime() * scan.job().threads() / BUCKET_COLLECT);
  }

  private double bracketTime() {
    long margin = BracketScan.margin(scan, windows.size());
    double collected = 0;
    for (Window window : windows) {
      // A window that is itself too large for the memory is better cut into slices.
      if (window.size() * Records.BYTES > scan.job().workspace().available() / 2) {
        return Double.POSITIVE_INFINITY;
      }
      collected += window.size() + margin;
    }
    return FILTER * windows.size() * bytes() / scan.job().threads()
        + BRACKET_COLLECT * collected
        + BRACKET_SORT * wanted;
  }

  private double bucketTime() {
    double buckets = (double) bucketCount() / scan.text().width();
    double slowdown = Math.max(1, Math.sqrt((double) bucketCount() / CACHED_BUCKETS));
    // Buckets vary in size, and a rank is likelier to fall in a large one.
    double spared = (length - wanted) / Math.pow(1 + runs / buckets, 2);
    double parallel =
        CLASSIFY * slowdown * bytes() + BUCKET_COLLECT * (length - spared) + BUCKET_SORT * sorted();
    return SPLITTER * bucketCount() + parallel / scan.job().threads();
  }

  /** Selecting one rank from each g suffixes spares only the last log g levels of their sort. */
  private double sorted() {
    return wanted * (1 + Math.log((double) length / wanted) * Math.min(1, runs / wanted) * 2);
  }

  private double fullSortTime() {
    if (FullSort.memory(scan.text(), columns) > scan.job().workspace().available()) {
      return Double.POSITIVE_INFINITY;
    }
    double counters = scan.text().width() == 1 ? 1 << 12 : 1 << 18;
    return (INDUCE + (columns.needCommonPrefixes() ? PERMUTED_LCP : 0)) * (length + counters);
  }

  private double bytes() {
    return scan.text().bytes().byteSize();
  }
}
