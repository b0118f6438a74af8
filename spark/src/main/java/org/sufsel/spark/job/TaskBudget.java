package org.sufsel.spark.job;

import org.apache.spark.SparkConf;

/**
 * What a task may allocate. Its arrays are off the heap, so they come out of the executor's memory
 * overhead, of which half is left to the JVM itself. What does not fit goes to the local disk.
 */
final class TaskBudget {
  /** Spark's own defaults. */
  private static final String LEAST_OVERHEAD = "384m";

  private static final double OVERHEAD_FACTOR = 0.1;

  private TaskBudget() {}

  /** The bytes for one task, on a machine with {@code processors} cores. */
  static long ofTask(SparkConf conf, int processors) {
    long heap = conf.getSizeAsMb("spark.executor.memory", "1g");
    long usual =
        Math.max(
            conf.getSizeAsMb("spark.executor.minMemoryOverhead", LEAST_OVERHEAD),
            (long) (heap * conf.getDouble("spark.executor.memoryOverheadFactor", OVERHEAD_FACTOR)));
    long overhead = conf.getSizeAsMb("spark.executor.memoryOverhead", usual + "m");
    return (long) ((overhead << 20) / 2.0 / tasks(conf, processors));
  }

  /** How many tasks an executor runs at once. */
  static double tasks(SparkConf conf, int processors) {
    // Unless told otherwise, YARN and Kubernetes give an executor one core, and the others all.
    String master = conf.get("spark.master", "");
    int usualCores = master.equals("yarn") || master.startsWith("k8s:") ? 1 : processors;
    double tasks =
        conf.getInt("spark.executor.cores", usualCores) / conf.getDouble("spark.task.cpus", 1);
    return Math.max(1, tasks);
  }
}
