package org.sufsel.job;

import java.util.concurrent.CancellationException;

/**
 * Runs one step of each task of a {@link Job#forEach} in task order. The rest of each task runs in
 * parallel.
 */
public final class Turns {
  /** How often a waiting thread checks whether the job has failed. */
  private static final long POLL_MILLIS = 20;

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
        wait(POLL_MILLIS);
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
