package org.sufsel.scan.bucket;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;

/**
 * Finds any number of rows in two passes over the text.
 *
 * <ol>
 *   <li>A {@link CountingPass} counts all suffixes into the fine buckets of a {@link
 *       BucketClassifier}. That gives each bucket its ranks.
 *   <li>A {@link CollectingPass} collects only the buckets that hold a wanted rank, into slices. Of
 *       a {@link RunBucket}, only the wanted rows are listed.
 *   <li>A {@link SliceSorter} sorts each slice by itself, on any thread.
 * </ol>
 *
 * <p>Only plain data passes from one step to the next, so each may as well run in another process:
 * the first two on any {@link BlockRange} of the text, and the last on any slices.
 *
 * <p>Cost: K separate ranks among m buckets collect about 2K/m of the text, at 8 bytes a suffix.
 * They go to a scratch file when memory is short, and the last two steps may take several rounds,
 * which a {@link RoundPlanner} chooses.
 */
public final class BucketScan {
  private BucketScan() {}

  /**
   * Adds the needed rows to {@code rows}, using about {@code bucketCount} buckets. In a repetitive
   * text a few buckets hold nearly all suffixes, so this gives up, and returns false, if the counts
   * show that it would collect more than {@code limit}.
   */
  public static boolean run(ScanContext scan, int bucketCount, long limit, RowAssembler rows) {
    BucketClassifier classifier = new BucketClassifier(scan, bucketCount);
    try (Workspace.Lease _ = scan.job().workspace().account(classifier.bytes())) {
      long[] sizes = CountingPass.count(scan, classifier, BlockRange.of(scan.text()));
      return afterCounting(scan, classifier, sizes, limit, rows);
    }
  }

  /** The rest of {@link #run}, given each bucket's size from an earlier pass. */
  static boolean afterCounting(
      ScanContext scan, BucketClassifier classifier, long[] sizes, long limit, RowAssembler rows) {
    Buckets buckets = new Buckets(sizes, rows.needed());
    for (int symbol = 0; scan.text().width() == 1 && symbol < 256; symbol++) {
      RunBucket.of(scan, classifier, buckets, rows.needed(), symbol)
          .ifPresent(runs -> buckets.list(runs, rows.needed()));
    }
    if (buckets.collected() > limit) {
      return false;
    }
    scan.job().count("buckets", buckets.count());
    scan.job().count("collected", buckets.collected());
    collectAndSort(scan.forSorting(buckets.collected()), classifier, buckets, rows);
    return true;
  }

  /** The most buckets whose tables leave half of the budget free, whatever the alphabet. */
  public static long maxBuckets(Job job) {
    return job.workspace().available() / 2 / memory(job, 1);
  }

  /** The most bytes that the tables for {@code buckets} buckets can take. */
  public static long memory(Job job, int buckets) {
    return buckets
        * (BucketClassifier.MAX_BYTES_PER_SPLITTER + Integer.BYTES * (3L + job.threads()));
  }

  private static void collectAndSort(
      ScanContext scan, BucketClassifier classifier, Buckets buckets, RowAssembler rows) {
    Job job = scan.job();
    RoundPlanner rounds = new RoundPlanner(scan, buckets.collected());
    Job.Phase phase = null;
    List<Slice> left = buckets.slices(0, buckets.count(), rounds.sliceSize());
    while (!left.isEmpty()) {
      try (SliceStore store = rounds.next(left)) {
        CollectingPass.run(scan, classifier, buckets, store);
        store.appendRuns(job, buckets);
        phase = phase == null ? job.phase("sorting", buckets.collected()) : phase;
        SliceSorter.run(
            scan,
            new SliceSorter.Round(classifier, buckets, store, rows, phase::advance),
            rounds.sliceSize());
        left = left.subList(store.slices().size(), left.size());
      }
    }
  }
}
