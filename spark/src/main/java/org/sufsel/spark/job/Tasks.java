package org.sufsel.spark.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.Utils;
import org.sufsel.Settings;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;

/** What the running Spark task may use: one thread, its share of memory, and the local disk. */
public final class Tasks {
  private Tasks() {}

  /** The numbers from 0 to {@code count - 1}, each in a task of its own. */
  public static JavaRDD<Integer> numbered(JavaSparkContext spark, int count) {
    return count == 0
        ? spark.emptyRDD()
        : spark.parallelize(IntStream.range(0, count).boxed().toList(), count);
  }

  /** A job that ends with the task. */
  public static Job newJob() {
    TaskContext context = TaskContext.get();
    Reporter stopsIfKilled =
        new Reporter() {
          @Override
          public void progress(String phase, long done, long total) {
            context.killTaskIfInterrupted();
          }
        };
    Job job = new Job(1, new Workspace(budget(), localFolder()), stopsIfKilled);
    atEnd(job::close);
    return job;
  }

  /** The same limits, for a call of the library. */
  public static Settings settings() {
    TaskContext context = TaskContext.get();
    return Settings.defaults()
        .withThreads(1)
        .withMemory(budget())
        .withTempDirectory(localFolder())
        .withMonitor((_, _, _) -> context.killTaskIfInterrupted());
  }

  /** The bytes of the heap that the task may fill, which leaves half to Spark. */
  public static long heapShare() {
    Runtime runtime = Runtime.getRuntime();
    double tasks = TaskBudget.tasks(SparkEnv.get().conf(), runtime.availableProcessors());
    return (long) (runtime.maxMemory() / 2.0 / tasks);
  }

  /** A folder on the local disk, which is removed when the task ends. */
  public static Path newFolder() throws IOException {
    Path folder = Files.createTempDirectory(localFolder(), "sufsel");
    atEnd(() -> FileUtil.fullyDelete(folder.toFile()));
    return folder;
  }

  /** Runs when the task ends, however it does, and before all that was registered earlier. */
  public static void atEnd(Runnable cleanUp) {
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) _ -> cleanUp.run());
  }

  private static long budget() {
    return TaskBudget.ofTask(SparkEnv.get().conf(), Runtime.getRuntime().availableProcessors());
  }

  private static Path localFolder() {
    return Path.of(Utils.getLocalDir(SparkEnv.get().conf()));
  }
}
