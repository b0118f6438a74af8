package org.sufsel.spark.job;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.sufsel.CoreInternals;
import org.sufsel.Rows;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowQuery;
import org.sufsel.scan.stages.BucketStages;
import org.sufsel.scan.stages.Partitioning;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.PartFolders;
import org.sufsel.spark.storage.SharedFile;

/**
 * The task that sorts one part and writes its rows. One that needs a missing index writes nothing.
 */
record PartSort(
    ScanTask.Setup setup,
    BroadcastValue<BucketStages> stages,
    BroadcastValue<Partitioning> partitioning,
    @Nullable SharedFile index,
    PartFolders folders,
    PartWriter.Factory writers)
    implements Serializable {
  static final long WRITTEN = -1;
  static final long NEEDS_INDEX = -2;

  PartSort with(SharedFile built) {
    return new PartSort(setup, stages, partitioning, built, folders, writers);
  }

  /**
   * Returns the rank of position 0 if the part has it, else {@link #WRITTEN} or {@link
   * #NEEDS_INDEX}.
   */
  long run(Iterator<byte[]> chunks) throws IOException {
    ScanTask task = setup.start();
    Partitioning parts = partitioning.get();
    RowQuery query = parts.query();
    int number = TaskContext.getPartitionId();
    var mapped = index == null ? null : index.map(task.storage(), task.job().workspace());
    try (PartFolders.Attempt attempt = new PartFolders.Attempt(task.storage(), folders)) {
      PartWriter writer = writers.open(task.corpus(), query, number == 0, attempt.openParts());
      PartSink sink = new PartSink(writer, task.text().length() + (query.sentinel() ? 1 : 0));
      if (!stages.get().sort(task.job(), task.text(), parts, number, chunks, mapped, sink)) {
        return NEEDS_INDEX;
      }
      writer.finish();
      attempt.commit();
      return sink.outcome;
    }
  }

  /** Writes the rows, and notes the rank of position 0. */
  private static final class PartSink implements Consumer<RowBatch> {
    private final PartWriter writer;
    private final long rowCount;
    long outcome = WRITTEN;

    PartSink(PartWriter writer, long rowCount) {
      this.writer = writer;
      this.rowCount = rowCount;
    }

    @Override
    public void accept(RowBatch batch) {
      Rows rows = CoreInternals.rows(batch, rowCount);
      for (int row = 0; row < rows.size(); row++) {
        if (rows.position(row) == 0) {
          outcome = rows.rank(row);
        }
      }
      try {
        writer.write(rows);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }
}
