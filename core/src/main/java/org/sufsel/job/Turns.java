package org.sufsel.job;

import java.util.concurrent.CancellationException;

/** Lets the tasks of a {@link Job#forEach}, which run at once, each take one step in order. */
public final class Turns {
  /** A waiting thread looks this often whether the job has failed. */
  private static final long PATIENCE_MILLIS = 20;

  private final Job job;
  private long next;

  public Turns(Job job) {
    this.job = job;
  }

  /** Runs {@code step} once every earlier task has run its own. */
  public synchronized void take(long task, Runnable step) {
    while (next != task) {
      job.checkpoint();
      try {
        wait(PATIENCE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
    }
    step.run();
    next++;
    notifyAll();
  }
}
