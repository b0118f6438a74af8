package org.sufsel.spark.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.io.IOUtils;
import org.apache.hadoop.mapreduce.JobStatus;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.lib.output.PathOutputCommitter;
import org.apache.hadoop.mapreduce.lib.output.PathOutputCommitterFactory;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.apache.spark.TaskContext;
import org.apache.spark.mapred.SparkHadoopMapRedUtil;

/**
 * Folders that get their files from the tasks of a stage, through the committer that is configured
 * for their file system: of all attempts at a task, one that finished counts, and the others leave
 * nothing.
 *
 * @param job tells this job's pending files from those of any other
 */
public record PartFolders(List<Path> folders, String job) implements Serializable {
  /** Where the committers for object stores look for a job's name. */
  private static final String JOB_KEY = "spark.sql.sources.writeJobUUID";

  /** What the driver does between setting the folders up and committing them. */
  @FunctionalInterface
  public interface Stages<T> {
    T run() throws IOException;
  }

  public PartFolders(List<Path> folders) {
    this(folders, Long.toUnsignedString(ThreadLocalRandom.current().nextLong()));
  }

  /** The file of a part. Names sort as the parts do. */
  public static Path file(Path folder, int part) {
    return new Path(folder, partName(part));
  }

  /** Whether the folder's committer is the plain one, for file systems that rename cheaply. */
  static boolean commitsByRenaming(Storage storage, Path folder) throws IOException {
    return new PartFolders(List.of(folder)).committer(storage, 0, 0, 0).output
        instanceof FileOutputCommitter;
  }

  /** On the driver, runs the stages that write, and then commits or else aborts their files. */
  public <T> T fill(Storage storage, Stages<T> stages) throws IOException {
    List<Committer> pending = new ArrayList<>();
    try (Closeable _ = () -> abortAll(pending)) {
      for (int folder = 0; folder < folders.size(); folder++) {
        pending.add(committer(storage, folder, 0, 0));
        pending.getLast().output.setupJob(pending.getLast().context);
      }
      T result = stages.run();
      for (; !pending.isEmpty(); pending.removeFirst()) {
        pending.getFirst().output.commitJob(pending.getFirst().context);
      }
      return result;
    }
  }

  /** The running task's attempt at its files. Closing discards them, unless it was committed. */
  public static final class Attempt implements Closeable {
    private final Storage storage;
    private final int part = TaskContext.getPartitionId();
    private final List<Committer> committers = new ArrayList<>();
    private final List<FSDataOutputStream> files = new ArrayList<>();
    private boolean committed;

    public Attempt(Storage storage, PartFolders target) throws IOException {
      this.storage = storage;
      int attempt = (int) TaskContext.get().taskAttemptId();
      for (int folder = 0; folder < target.folders.size(); folder++) {
        committers.add(target.committer(storage, folder, part, attempt));
        committers.getLast().output.setupTask(committers.getLast().context);
      }
    }

    /** Opens this part's file in each folder. */
    public List<? extends OutputStream> openParts() throws IOException {
      for (Committer committer : committers) {
        files.add(create(committer, partName(part)));
      }
      return files;
    }

    /** Copies a local file to a path below the first folder, which no other task may write. */
    public void upload(java.nio.file.Path local, String name) throws IOException {
      try (FSDataOutputStream file = create(committers.getFirst(), name)) {
        java.nio.file.Files.copy(local, file);
        sync(file);
      }
    }

    public void commit() throws IOException {
      for (FSDataOutputStream file : files) {
        sync(file);
        file.close();
      }
      // The driver lets one attempt commit, and may be asked only once.
      Committer first = committers.getFirst();
      SparkHadoopMapRedUtil.commitTask(first.output, first.context, 0, part);
      for (Committer committer : committers.subList(1, committers.size())) {
        committer.output.commitTask(committer.context);
      }
      committed = true;
    }

    @Override
    public void close() throws IOException {
      if (!committed) {
        IOUtils.closeStreams(files.toArray(new Closeable[0]));
        for (Committer committer : committers) {
          committer.output.abortTask(committer.context);
        }
      }
    }

    /** A committer may keep a task's files on another file system than the folder's. */
    private FSDataOutputStream create(Committer committer, String name) throws IOException {
      Path file = Storage.child(committer.output.getWorkPath(), name);
      FileSystem system = storage.fileSystem(file);
      return system.create(file);
    }

    private static void sync(FSDataOutputStream file) throws IOException {
      if (file.hasCapability(StreamCapabilities.HSYNC)) {
        file.hsync();
      }
    }
  }

  private record Committer(PathOutputCommitter output, TaskAttemptContext context) {}

  private Committer committer(Storage storage, int folder, int part, int attempt)
      throws IOException {
    TaskAttemptID id = new TaskAttemptID(job, folder, TaskType.REDUCE, part, attempt);
    Path path = folders.get(folder);
    TaskAttemptContext context = new TaskAttemptContextImpl(storage.configuration(), id);
    Configuration own = context.getConfiguration(); // A copy.
    own.set(JOB_KEY, id.getJobID().toString());
    own.set(MRJobConfig.ID, id.getJobID().toString());
    own.set(MRJobConfig.TASK_ATTEMPT_ID, id.toString());
    own.set(FileOutputFormat.OUTDIR, path.toString());
    return new Committer(PathOutputCommitterFactory.createCommitter(path, context), context);
  }

  private static void abortAll(List<Committer> committers) throws IOException {
    for (Committer committer : committers) {
      committer.output.abortJob(committer.context, JobStatus.State.FAILED);
    }
  }

  private static String partName(int part) {
    return String.format(Locale.ROOT, "part-%05d", part);
  }
}
