package org.sufsel.spark.job;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.sufsel.Rows;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.rows.RowBatch;
import org.sufsel.scan.bucket.BucketClassifier;
import org.sufsel.scan.bucket.Slice;
import org.sufsel.scan.bucket.SliceSorter;
import org.sufsel.scan.bucket.SliceStore;
import org.sufsel.scan.lce.LceIndex;
import org.sufsel.scan.lce.LceOracle;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.spark.bridge.Internals;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.PartFolders;
import org.sufsel.spark.storage.SharedFile;
import scala.Tuple2;

/**
 * The task that sorts a part's slices and writes its rows.
 *
 * <p>Without the guard's {@code index}, it may read long matches for its share of what one machine
 * would allow. Beyond that it gives up, and leaves nothing. Most of the share is paid out as the
 * sorting goes on, so a part that is going to give up does so before it has wasted much.
 */
record PartSort(
    ScanTask.Setup setup,
    BroadcastValue<BucketClassifier> classifier,
    BroadcastValue<Partitioning> partitioning,
    int tau,
    @Nullable SharedFile index,
    PartFolders folders,
    PartWriter.Factory writers)
    implements Serializable {

  /** The outcome of a part that does not hold position 0. That of the one that does is its rank. */
  static final long WRITTEN = -1;

  /** The outcome of a part that gave up. */
  static final long NEEDS_INDEX = -2;

  /** A part starts with this fraction of its share, or with that of its largest slice. */
  private static final int ADVANCE_DIVISOR = 16;

  private static final class NeedsIndex extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  PartSort with(SharedFile built) {
    return new PartSort(setup, classifier, partitioning, tau, built, folders, writers);
  }

  long run(Iterator<Tuple2<Integer, byte[]>> chunks) throws IOException {
    ScanTask task = setup.start();
    Partitioning all = partitioning.get();
    int number = TaskContext.getPartitionId();
    Partitioning.Part part = all.parts().get(number);
    Workspace workspace = task.job().workspace();
    try (SliceStore store = SliceStore.of(workspace, all.slicesOf(part));
        PartFolders.Attempt attempt = new PartFolders.Attempt(task.storage())) {
      ShuffleChunks.receive(chunks, part.firstSlice(), store, workspace);
      PartWriter writer =
          writers.open(task.corpus(), all.query(), number == 0, attempt.open(folders));
      long rowCount = task.scan().text().length() + (all.query().sentinel() ? 1 : 0);
      Delivery delivery = new Delivery(writer, part.from(), rowCount);
      sort(task, all, part, store, delivery);
      writer.finish();
      attempt.commit();
      return delivery.outcome;
    } catch (NeedsIndex _) {
      return NEEDS_INDEX;
    }
  }

  private void sort(
      ScanTask task,
      Partitioning all,
      Partitioning.Part part,
      SliceStore store,
      Delivery delivery) {
    ScanContext plain = task.scan();
    double perSuffix =
        (double) plain.tuning().readFactor(tau)
            * plain.text().length()
            / Math.max(1, all.buckets().collected());
    LongSummaryStatistics sizes =
        all.slicesOf(part).stream().mapToLong(Slice::size).summaryStatistics();
    long advance = (long) (perSuffix * Math.max(sizes.getMax(), sizes.getSum() / ADVANCE_DIVISOR));
    LceOracle oracle =
        new LceOracle(
            plain.job(), plain.text(), tau, index == null ? advance : -1, () -> mapIndex(task));
    ScanContext scan = new ScanContext(plain.job(), plain.text(), plain.tuning(), oracle);

    Query query = all.query().within(all.query().leadIn(part.from()), part.to());
    RowAssembler rows =
        new RowAssembler(scan, query.sentinel(), query.ranks(), query.columns(), delivery);
    Job.Phase phase = scan.job().phase("sorting", sizes.getSum());
    LongConsumer sorted =
        size -> {
          phase.advance(size);
          oracle.addBudget((long) (perSuffix * size));
        };
    SliceSorter.run(
        scan,
        new SliceSorter.Round(classifier.get(), all.buckets(), store, rows, sorted),
        all.sliceSize());
    rows.finish();
  }

  private LceIndex mapIndex(ScanTask task) {
    if (index == null) {
      throw new NeedsIndex();
    }
    return StoredIndex.read(index.map(task.storage(), task.job().workspace()), tau);
  }

  /**
   * Writes the rows from {@code firstRank} on. One before them is there only to be measured from.
   */
  private static final class Delivery implements Consumer<RowBatch> {
    private final PartWriter writer;
    private final long firstRank;
    private final long rowCount;
    long outcome = WRITTEN;

    Delivery(PartWriter writer, long firstRank, long rowCount) {
      this.writer = writer;
      this.firstRank = firstRank;
      this.rowCount = rowCount;
    }

    @Override
    public void accept(RowBatch batch) {
      Rows rows = Internals.rows(batch, rowCount);
      int from = rows.rank(0) < firstRank ? 1 : 0;
      for (int row = from; row < rows.size(); row++) {
        if (rows.position(row) == 0) {
          outcome = rows.rank(row);
        }
      }
      try {
        writer.write(rows, from);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }
}
