package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Times in seconds. */
final class Stopwatch {
  private static final double TICKS_PER_SECOND = 100;

  private Stopwatch() {}

  static double since(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return since(start);
  }

  /** The processor time of all children that a process has waited for. */
  static double ofEndedChildren(ProcessHandle parent) throws IOException {
    String stat = Files.readString(Path.of("/proc/" + parent.pid() + "/stat"));
    String[] fields = stat.substring(stat.lastIndexOf(')')).split(" ", -1);
    return (Long.parseLong(fields[14]) + Long.parseLong(fields[15])) / TICKS_PER_SECOND;
  }

  /** The median time of several runs. */
  static double median(int runs, Runnable work) {
    double[] times = new double[runs];
    Arrays.setAll(times, _ -> time(work));
    return median(times);
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
