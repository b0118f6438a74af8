package org.sufsel.spark.command;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.sufsel.Monitor;

/** Adds up what Spark measures of the tasks, for {@code --stats}. */
final class TaskStatistics extends SparkListener {
  private final Map<String, Long> millis = new LinkedHashMap<>();
  private long cpuNanos;
  private long shuffleBytes;

  @Override
  public synchronized void onStageCompleted(SparkListenerStageCompleted event) {
    TaskMetrics tasks = event.stageInfo().taskMetrics();
    if (tasks != null) {
      long time = tasks.executorDeserializeTime() + tasks.executorRunTime();
      millis.merge(event.stageInfo().name(), time, Long::sum);
      cpuNanos += tasks.executorDeserializeCpuTime() + tasks.executorCpuTime();
      shuffleBytes += tasks.shuffleWriteMetrics().bytesWritten();
    }
  }

  /** Events arrive late, so the figures are whole only once Spark has stopped. */
  synchronized void report(Monitor monitor) {
    millis.forEach((stage, time) -> monitor.statistic(stage + "-seconds", seconds(time)));
    monitor.statistic("task-seconds", seconds(millis.values().stream().mapToLong(t -> t).sum()));
    monitor.statistic("task-cpu-seconds", seconds(cpuNanos / 1_000_000));
    monitor.statistic("shuffle-bytes", Long.toString(shuffleBytes));
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }
}
