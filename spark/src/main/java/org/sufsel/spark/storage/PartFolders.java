package org.sufsel.spark.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.io.IOUtils;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.apache.spark.TaskContext;
import org.apache.spark.mapred.SparkHadoopMapRedUtil;

/**
 * Folders that each get one file from every task of a stage, by Hadoop's commit protocol: of all
 * attempts at a task, one that finished counts, and the others leave nothing.
 */
public record PartFolders(List<Path> folders) implements Serializable {
  /** The file of a part. Names sort as the parts do. */
  public static Path file(Path folder, int part) {
    return new Path(folder, String.format(Locale.ROOT, "part-%05d", part));
  }

  /** On the driver, before the tasks. */
  public void setUp(Storage storage) throws IOException {
    TaskAttemptContext context = context(storage, 0, 0);
    for (Path folder : folders) {
      new FileOutputCommitter(folder, context).setupJob(context);
    }
  }

  /** On the driver, once every part has been committed. */
  public void commit(Storage storage) throws IOException {
    TaskAttemptContext context = context(storage, 0, 0);
    for (Path folder : folders) {
      new FileOutputCommitter(folder, context).commitJob(context);
    }
  }

  /** The running task's attempt at its files. Closing discards them, unless it was committed. */
  public static final class Attempt implements Closeable {
    private final Storage storage;
    private final int part = TaskContext.getPartitionId();
    private final TaskAttemptContext context;
    private final List<FileOutputCommitter> committers = new ArrayList<>();
    private final List<FSDataOutputStream> files = new ArrayList<>();
    private boolean committed;

    public Attempt(Storage storage) {
      this.storage = storage;
      this.context = context(storage, part, (int) TaskContext.get().taskAttemptId());
    }

    /** Opens this part's file in each folder. */
    public List<? extends OutputStream> open(PartFolders target) throws IOException {
      for (Path folder : target.folders) {
        FileOutputCommitter committer = new FileOutputCommitter(folder, context);
        committers.add(committer);
        committer.setupTask(context);
        files.add(storage.fileSystem(folder).create(file(committer.getWorkPath(), part)));
      }
      return files;
    }

    public void commit() throws IOException {
      for (FSDataOutputStream file : files) {
        if (file.hasCapability(StreamCapabilities.HSYNC)) {
          file.hsync();
        }
        file.close();
      }
      // The driver lets one attempt commit, and may be asked only once.
      SparkHadoopMapRedUtil.commitTask(committers.getFirst(), context, 0, part);
      for (FileOutputCommitter committer : committers.subList(1, committers.size())) {
        committer.commitTask(context);
      }
      committed = true;
    }

    @Override
    public void close() throws IOException {
      if (!committed) {
        IOUtils.closeStreams(files.toArray(new Closeable[0]));
        for (FileOutputCommitter committer : committers) {
          committer.abortTask(context);
        }
      }
    }
  }

  private static TaskAttemptContext context(Storage storage, int part, int attempt) {
    return new TaskAttemptContextImpl(
        storage.configuration(), new TaskAttemptID("sufsel", 0, TaskType.REDUCE, part, attempt));
  }
}
