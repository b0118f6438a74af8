package org.sufsel.spark.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * Holds a stage's tasks, but for each executor's first, until the test opens that stage. A listener
 * hears of tasks on a thread of its own, so without this a job could end before it is disturbed.
 */
public final class Gate implements SparkPlugin, ExecutorPlugin {
  /** The local property that names a folder, with a file for each open stage. */
  static final String FOLDER = "sufsel.test.gate";

  private static final long POLL_NANOS = 10_000_000;

  private final Set<Integer> begun = ConcurrentHashMap.newKeySet();

  static void open(Path folder, int stage) {
    try {
      Files.writeString(sign(folder, stage), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return this;
  }

  @Override
  public void onTaskStart() {
    TaskContext task = TaskContext.get();
    String folder = task.getLocalProperty(FOLDER);
    if (folder != null && !begun.add(task.stageId())) {
      while (!Files.exists(sign(Path.of(folder), task.stageId())) && !task.isInterrupted()) {
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
  }

  private static Path sign(Path folder, int stage) {
    return folder.resolve("stage-" + stage);
  }
}
