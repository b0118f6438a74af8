package org.sufsel.bucket;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.job.Turns;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.RowAssembler;
import org.sufsel.scan.Scan;
import org.sufsel.sort.Records;

/**
 * Finds any number of rows in two passes over the text.
 *
 * <ol>
 *   <li>A {@link Census} counts all suffixes into the fine buckets of a {@link Classifier}. That
 *       gives each bucket its ranks.
 *   <li>A {@link Distributor} collects only the buckets that hold a wanted rank, into slices.
 *   <li>A {@link SliceSorter} sorts each slice by itself, on any thread.
 * </ol>
 *
 * <p>Cost: K separate ranks among m buckets collect about 2K/m of the text, at 8 bytes a suffix.
 * They go to a scratch file when memory is short. When the disk is short too, or there are more
 * slices than write buffers, the last two steps are repeated in rounds.
 */
public final class BucketScan {
  private final Scan scan;
  private final Job job;
  private final Workspace workspace;

  private BucketScan(Scan scan) {
    this.scan = scan;
    this.job = scan.job();
    this.workspace = job.workspace();
  }

  /** Adds the needed rows to {@code rows}, using about {@code bucketCount} buckets. */
  public static void run(Scan scan, int bucketCount, RowAssembler rows) {
    try (Classifier classifier = new Classifier(scan, bucketCount);
        Buckets buckets = new Buckets(Census.firstRanks(scan, classifier), rows.needed())) {
      scan.job().count("buckets", buckets.count());
      scan.job().count("collected", buckets.collected());
      new BucketScan(scan).collectAndSort(classifier, buckets, rows);
    }
  }

  /** The most buckets whose tables leave half of the budget free, whatever the alphabet. */
  public static long mostBuckets(Job job) {
    long bytesPerBucket = Classifier.MAX_BYTES_PER_SPLITTER + Integer.BYTES * (3L + job.threads());
    return job.workspace().available() / 2 / bytesPerBucket;
  }

  /** About how many of so many collected suffixes one round spills, or 0 if they fit the memory. */
  public static long spilledPerRound(Scan scan, long collected) {
    BucketScan sizes = new BucketScan(scan);
    if (sizes.fitsMemory(collected)) {
      return 0;
    }
    long slice = sizes.sliceSize(collected);
    long most = Math.min(slice * sizes.bufferCount(), sizes.diskRoom());
    return Math.clamp(most, slice, collected);
  }

  private void collectAndSort(Classifier classifier, Buckets buckets, RowAssembler rows) {
    long sliceSize = sliceSize(buckets.collected());
    List<Slice> slices = buckets.slices(sliceSize);
    boolean inMemory = fitsMemory(buckets.collected());
    Job.Phase sorting = null;
    while (!slices.isEmpty()) {
      int count =
          inMemory ? Math.min(slices.size(), Distributor.MAX_SLICES) : slicesPerRound(slices);
      try (Spill spill = new Spill(workspace, slices.subList(0, count), inMemory)) {
        Distributor.run(scan, classifier, buckets, spill);
        sorting = sorting == null ? job.phase("sorting", buckets.collected()) : sorting;
        SliceSorter.run(
            scan,
            new SliceSorter.Round(classifier, buckets, spill, rows, sorting, new Turns(job)),
            sliceSize);
      }
      slices = slices.subList(count, slices.size());
    }
  }

  /** Small enough to keep all threads busy, and to leave most of the budget to the guard. */
  private long sliceSize(long collected) {
    long fitting = workspace.available() / 3 / job.threads() / Records.BYTES;
    long balanced = Math.max(1 << 12, collected / job.threads() / 8);
    long writable = 2 * collected / bufferCount(); // Fewer, larger slices save a round.
    long size = Math.max(Math.min(balanced, scan.tuning().sliceRows()), writable);
    return Math.clamp(Math.min(size, fitting), 1, Math.max(1, collected));
  }

  /** How many slices can be written at once. */
  private int bufferCount() {
    long buffers = workspace.available() / job.threads() / Distributor.MIN_BUFFER_BYTES;
    return Math.clamp(buffers, 16, Distributor.MAX_SLICES);
  }

  /** Leaves a quarter of the free disk to the guard, to outsize slices and to the output. */
  private long diskRoom() {
    return workspace.freeDisk() / 4 * 3 / Long.BYTES;
  }

  private boolean fitsMemory(long collected) {
    return collected * Long.BYTES <= workspace.available() / 2;
  }

  private int slicesPerRound(List<Slice> slices) {
    long room = diskRoom() - slices.getFirst().size();
    int count = 1;
    for (int most = Math.min(slices.size(), bufferCount());
        count < most && room >= slices.get(count).size();
        count++) {
      room -= slices.get(count).size();
    }
    return count;
  }
}
