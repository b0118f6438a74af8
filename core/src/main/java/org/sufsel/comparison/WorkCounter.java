package org.sufsel.comparison;

import java.util.function.LongSupplier;
import org.sufsel.job.Job;

/**
 * Counts the comparisons and steps of one selection, and reports its progress.
 *
 * <p>Every loop takes a {@link #step} for each item, column or node that it visits. So the steps
 * measure the running time, and no loop runs for long without a checkpoint.
 */
final class WorkCounter {
  /** About a millisecond of work. */
  private static final int STEPS_PER_REPORT = 1 << 16;

  private final Job job;
  private Runnable report;
  private long reported;
  private long steps;
  private long comparisons;

  WorkCounter(Job job) {
    this.job = job;
    this.report = job::checkpoint;
  }

  /**
   * Wraps {@code symbols} to count its calls. A comparator may be slow, so each call is a
   * checkpoint.
   */
  Order counting(Order symbols) {
    return (a, b) -> {
      job.checkpoint();
      comparisons++;
      return symbols.compare(a, b);
    };
  }

  /** Runs {@code work} as a phase, polling {@code done} for its progress. */
  void phase(String name, long total, LongSupplier done, Runnable work) {
    Job.Phase phase = job.phase(name, total);
    reported = 0;
    report =
        () -> {
          long now = done.getAsLong();
          phase.advance(now - reported);
          reported = now;
        };
    work.run();
    report.run();
    report = job::checkpoint;
  }

  /** A new array. Clearing a large one takes a while, so each is a checkpoint. */
  int[] ints(int length) {
    job.checkpoint();
    return new int[length];
  }

  void step() {
    if ((++steps & (STEPS_PER_REPORT - 1)) == 0) {
      report.run();
    }
  }

  long steps() {
    return steps;
  }

  long comparisons() {
    return comparisons;
  }
}
