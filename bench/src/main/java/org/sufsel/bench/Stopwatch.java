package org.sufsel.bench;

import java.util.Arrays;

/** Times in seconds. */
final class Stopwatch {
  private Stopwatch() {}

  static double since(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return since(start);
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
