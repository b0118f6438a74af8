package org.sufsel.spark.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.Planner;
import org.sufsel.scan.bucket.BlockRange;
import org.sufsel.scan.bucket.BucketClassifier;
import org.sufsel.scan.bucket.Buckets;
import org.sufsel.scan.bucket.CollectingPass;
import org.sufsel.scan.bucket.CountingPass;
import org.sufsel.scan.lce.LceIndex;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.PartFolders;
import org.sufsel.spark.storage.SharedFile;
import org.sufsel.spark.storage.SharedText;
import org.sufsel.spark.storage.Staging;
import org.sufsel.spark.storage.Storage;
import org.sufsel.text.Symbols;

/**
 * A {@link org.sufsel.scan.bucket.BucketScan} whose steps are Spark stages.
 *
 * <ol>
 *   <li>The driver draws a classifier.
 *   <li><em>Counting:</em> each task takes the census of a share of the text, and these add up.
 *   <li>The driver makes a {@link Partitioning} of the ranks.
 *   <li><em>Collecting:</em> each task sends the suffixes of its share into the one shuffle.
 *   <li><em>Sorting:</em> each task is a {@link PartSort}.
 *   <li>Only if some gave up, <em>indexing:</em> one task builds the guard's index and stores it.
 *       Those parts are then sorted from the same shuffle, with the index mapped.
 * </ol>
 *
 * <p>Cost: the two passes and the sorting of one machine, however they are divided. A part that
 * gives up is begun twice.
 */
public final class ClusterScan {
  /** Each part takes two slices more than its size asks for, and slices have 16-bit numbers. */
  private static final int MAX_PARTITIONS = 10_000;

  private static final int MAX_FULL_SLICES = CollectingPass.MAX_SLICES / 2;

  /**
   * By default a partition has between so many bytes of text, and there are a few for each core.
   */
  private static final long LEAST_BYTES = 4 << 20;

  private static final long MOST_BYTES = 256 << 20;
  private static final int PARTITIONS_PER_CORE = 4;

  /** The driver adds up this many censuses itself. More are first added on the executors. */
  private static final int MAX_SUMMED = 64;

  private final JavaSparkContext spark;
  private final Storage storage;
  private final Staging staging;
  private final Path driverTemp;
  private final Symbols text;
  private final ScanTask.Setup setup;
  private final int partitions;

  /**
   * A scan of the {@code text} that the driver has open, and that executors find as {@code shared}.
   */
  public ClusterScan(
      JavaSparkContext spark,
      Storage storage,
      Staging staging,
      Path driverTemp,
      Symbols text,
      SharedText shared,
      OptionalInt partitions)
      throws IOException {
    this.spark = spark;
    this.storage = storage;
    this.staging = staging;
    this.driverTemp = driverTemp;
    this.text = text;
    this.setup = new ScanTask.Setup(BroadcastValue.of(spark, storage), shared);
    this.partitions = partitions.orElse(usualPartitions(spark, text));
  }

  /**
   * What a scan has written.
   *
   * @param primary the rank of position 0, or −1 if that was not among the rows
   */
  public record Result(int parts, long primary) {}

  /** Checks a number of partitions that the user chose. */
  public static OptionalInt partitions(int count) {
    if (count < 1 || count > MAX_PARTITIONS) {
      throw new IllegalArgumentException(
          "partitions must be from 1 to " + MAX_PARTITIONS + ", not " + count);
    }
    return OptionalInt.of(count);
  }

  /** Fills the folders with the rows, and commits them. */
  public Result run(Query query, PartFolders folders, PartWriter.Factory writers)
      throws IOException {
    long budget = Runtime.getRuntime().maxMemory() / 2;
    try (Job job = new Job(1, new Workspace(budget, driverTemp), Reporter.SILENT)) {
      ScanContext scan = new ScanContext(job, text, Tuning.DEFAULT);
      Query prepared = query.prepared(job, text.length() + 1);
      BroadcastValue<BucketClassifier> classifier =
          BroadcastValue.of(spark, classifier(scan, prepared));
      Buckets buckets = new Buckets(count(classifier), prepared.needed());
      Partitioning partitioning =
          Partitioning.of(prepared, buckets, partitions, sliceSize(buckets));
      int tau = scan.forSorting(buckets.collected()).oracle().tau();
      PartSort sort =
          new PartSort(
              setup,
              classifier,
              BroadcastValue.of(spark, partitioning),
              tau,
              null,
              folders,
              writers);
      folders.setUp(storage);
      long primary = sort(collect(sort, partitioning), sort);
      setup.text().file().checkUnchanged(storage);
      folders.commit(storage);
      return new Result(partitioning.parts().size(), primary);
    } finally {
      spark.clearCallSite();
    }
  }

  private static int usualPartitions(JavaSparkContext spark, Symbols text) {
    long bytes = text.bytes().byteSize();
    long wanted = Math.max(PARTITIONS_PER_CORE * spark.defaultParallelism(), bytes / MOST_BYTES);
    return Math.clamp(Math.min(wanted, bytes / LEAST_BYTES), 1, MAX_PARTITIONS);
  }

  private static BucketClassifier classifier(ScanContext scan, Query query) {
    RankSet needed = query.needed();
    boolean none = needed.next(0) == RankSet.NONE;
    return new BucketClassifier(
        scan, none ? 1 : new Planner(scan, needed, query.columns()).bucketCount());
  }

  private long sliceSize(Buckets buckets) {
    long budget = TaskBudget.ofTask(spark.getConf(), Runtime.getRuntime().availableProcessors());
    long usual = Math.min(Tuning.DEFAULT.sliceRows(), budget / 3 / KeyedSuffixes.BYTES);
    long buffers = Math.clamp(budget / CollectingPass.MIN_BUFFER_BYTES, 16, MAX_FULL_SLICES);
    long size = Math.max(usual, Math.ceilDiv(2 * buckets.collected(), buffers));
    return Math.clamp(size, 1, Math.max(1, buckets.collected()));
  }

  private JavaRDD<BlockRange> shares() {
    BlockRange all = BlockRange.of(text);
    int count = Math.clamp(all.count(), 1, partitions);
    return spark
        .parallelize(IntStream.range(0, count).boxed().toList(), count)
        .map(i -> all.share(i, count));
  }

  private long[] count(BroadcastValue<BucketClassifier> classifier) {
    spark.setCallSite("counting");
    ScanTask.Setup tasks = setup;
    return shares()
        .map(blocks -> CountingPass.count(tasks.start().scan(), classifier.get(), blocks))
        .treeReduce(ClusterScan::add, partitions > MAX_SUMMED ? 3 : 1);
  }

  private static long[] add(long[] sizes, long[] more) {
    Arrays.setAll(sizes, bucket -> sizes[bucket] + more[bucket]);
    return sizes;
  }

  private JavaPairRDD<Integer, byte[]> collect(PartSort sort, Partitioning partitioning) {
    spark.setCallSite("collecting");
    JavaRDD<BlockRange> shares = partitioning.slices().isEmpty() ? spark.emptyRDD() : shares();
    return shares
        .flatMapToPair(
            blocks ->
                new ShuffleChunks(
                    sort.setup().start().scan(),
                    sort.classifier().get(),
                    sort.partitioning().get(),
                    blocks))
        .partitionBy(new HashPartitioner(partitioning.parts().size()));
  }

  /** Returns the rank of position 0, or −1. */
  private long sort(JavaPairRDD<Integer, byte[]> chunks, PartSort sort) throws IOException {
    int[] all = IntStream.range(0, chunks.getNumPartitions()).toArray();
    List<Long> outcomes = attempt("sorting", chunks, sort, all);
    int[] left = Arrays.stream(all).filter(p -> outcomes.get(p) == PartSort.NEEDS_INDEX).toArray();
    if (left.length > 0) {
      outcomes.addAll(attempt("sorting-with-index", chunks, sort.with(index(sort.tau())), left));
    }
    return Collections.max(outcomes);
  }

  private List<Long> attempt(
      String stage, JavaPairRDD<Integer, byte[]> chunks, PartSort sort, int[] parts) {
    spark.setCallSite(stage);
    List<Long> outcomes = new ArrayList<>();
    for (List<Long> outcome :
        chunks.mapPartitions(own -> List.of(sort.run(own)).iterator()).collectPartitions(parts)) {
      outcomes.addAll(outcome);
    }
    return outcomes;
  }

  private SharedFile index(int tau) throws IOException {
    spark.setCallSite("indexing");
    ScanTask.Setup tasks = setup;
    PartFolders folder = new PartFolders(List.of(staging.resolve("index")));
    folder.setUp(storage);
    spark.parallelize(List.of(tau), 1).foreach(_ -> storeIndex(tasks.start(), tau, folder));
    folder.commit(storage);
    return SharedFile.of(storage, PartFolders.file(folder.folders().getFirst(), 0));
  }

  private static void storeIndex(ScanTask task, int tau, PartFolders folder) throws IOException {
    LceIndex index = new LceIndex(task.job(), task.scan().text(), tau);
    try (PartFolders.Attempt attempt = new PartFolders.Attempt(task.storage())) {
      StoredIndex.write(index, attempt.open(folder).getFirst());
      attempt.commit();
    }
  }
}
