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
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;
import org.sufsel.rows.RowQuery;
import org.sufsel.scan.stages.BucketStages;
import org.sufsel.scan.stages.Partitioning;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.PartFolders;
import org.sufsel.spark.storage.SharedFile;
import org.sufsel.spark.storage.SharedText;
import org.sufsel.spark.storage.Staging;
import org.sufsel.spark.storage.Storage;
import org.sufsel.text.Symbols;
import scala.Tuple2;

/**
 * Runs the {@link BucketStages} as the Spark stages counting, collecting and sorting, with one
 * shuffle between the last two. If a part gives up for want of the LCE index, indexing and
 * sorting-with-index follow, on the same shuffle.
 *
 * <p>Cost: the two passes and the sorting of one machine, however they are divided. A part that
 * gives up is begun twice.
 */
public final class ClusterScan {
  /** The driver adds up this many tasks' counts itself. More are first added on the executors. */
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
    this.partitions = partitions.orElseGet(() -> Partitions.usual(spark, text.bytes().byteSize()));
  }

  /**
   * What a scan has written.
   *
   * @param primary the rank of position 0, or −1 if that was not among the rows
   */
  public record Result(int parts, long primary) {}

  /** Fills the folders with the rows, and commits them. */
  public Result run(RowQuery query, PartFolders folders, PartWriter.Factory writers)
      throws IOException {
    long budget = Runtime.getRuntime().maxMemory() / 2;
    try (Job job = new Job(1, new Workspace(budget, driverTemp), Reporter.SILENT)) {
      RowQuery prepared = query.prepared(job, text.length() + 1);
      BucketStages plan = BucketStages.plan(job, text, prepared, partitions);
      BroadcastValue<BucketStages> stages = BroadcastValue.of(spark, plan);
      long memory = TaskBudget.ofTask(spark.getConf(), Runtime.getRuntime().availableProcessors());
      Partitioning parts =
          plan.partition(job, text, prepared, count(stages, plan.shares()), memory);
      PartSort sort =
          new PartSort(setup, stages, BroadcastValue.of(spark, parts), null, folders, writers);
      JavaRDD<byte[]> chunks = collect(sort, parts.isEmpty() ? 0 : plan.shares(), parts.count());
      return folders.fill(
          storage,
          () -> {
            long primary = sort(chunks, sort);
            setup.text().file().checkUnchanged(storage);
            return new Result(parts.count(), primary);
          });
    } finally {
      spark.clearCallSite();
    }
  }

  private long[] count(BroadcastValue<BucketStages> stages, int shares) {
    spark.setCallSite("counting");
    ScanTask.Setup sent = setup; // A lambda that used the field would capture this object.
    return Tasks.numbered(spark, shares)
        .map(
            share -> {
              ScanTask task = sent.start();
              return stages.get().count(task.job(), task.text(), share);
            })
        .treeReduce(ClusterScan::add, partitions > MAX_SUMMED ? 3 : 1);
  }

  private static long[] add(long[] sizes, long[] more) {
    Arrays.setAll(sizes, bucket -> sizes[bucket] + more[bucket]);
    return sizes;
  }

  private JavaRDD<byte[]> collect(PartSort sort, int shares, int parts) {
    spark.setCallSite("collecting");
    return Tasks.numbered(spark, shares)
        .<Integer, byte[]>flatMapToPair(
            share -> {
              ScanTask task = sort.setup().start();
              return sort.stages()
                  .get()
                  .collect(task.job(), task.text(), sort.partitioning().get(), share, Tuple2::new);
            })
        .partitionBy(new HashPartitioner(parts))
        .values();
  }

  /** Returns the rank of position 0, or −1. */
  private long sort(JavaRDD<byte[]> chunks, PartSort sort) throws IOException {
    int[] all = IntStream.range(0, chunks.getNumPartitions()).toArray();
    List<Long> outcomes = attempt("sorting", chunks, sort, all);
    int[] left = Arrays.stream(all).filter(p -> outcomes.get(p) == PartSort.NEEDS_INDEX).toArray();
    if (left.length > 0) {
      outcomes.addAll(attempt("sorting-with-index", chunks, sort.with(index(sort)), left));
    }
    return Collections.max(outcomes);
  }

  private List<Long> attempt(String stage, JavaRDD<byte[]> chunks, PartSort sort, int[] parts) {
    spark.setCallSite(stage);
    List<Long> outcomes = new ArrayList<>();
    for (List<Long> outcome :
        chunks.mapPartitions(own -> List.of(sort.run(own)).iterator()).collectPartitions(parts)) {
      outcomes.addAll(outcome);
    }
    return outcomes;
  }

  private SharedFile index(PartSort sort) throws IOException {
    spark.setCallSite("indexing");
    PartFolders folder = new PartFolders(List.of(staging.resolve("index")));
    folder.fill(storage, () -> Tasks.numbered(spark, 1).map(_ -> storeIndex(sort, folder)).count());
    return SharedFile.of(storage, PartFolders.file(folder.folders().getFirst(), 0));
  }

  private static boolean storeIndex(PartSort sort, PartFolders folder) throws IOException {
    ScanTask task = sort.setup().start();
    try (PartFolders.Attempt attempt = new PartFolders.Attempt(task.storage(), folder)) {
      BucketStages.writeIndex(
          task.job(), task.text(), sort.partitioning().get(), attempt.openParts().getFirst());
      attempt.commit();
      return true;
    }
  }
}
