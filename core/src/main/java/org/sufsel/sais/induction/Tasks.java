package org.sufsel.sais.induction;

import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.sufsel.job.Job;

/**
 * The work that the inducing thread hands to the others: reading the text, and reading and writing
 * arrays. While it waits for a task it runs tasks itself, so no core idles.
 *
 * <p>A task takes tens of microseconds, less than waking a thread does. So nobody is woken: an idle
 * helper spins for a while, and then looks again after each short nap.
 */
final class Tasks {
  /** A task that there is no need to wait for. */
  static final Task DONE = new Task(() -> {});

  private static final int SPINS = 1 << 10;
  private static final long NAP_NANOS = 50_000;

  static {
    DONE.tryRun();
  }

  private final Job job;
  private final int threads;
  private final ConcurrentLinkedQueue<Task> waiting = new ConcurrentLinkedQueue<>();
  private volatile boolean finished;

  static final class Task {
    private final AtomicBoolean started = new AtomicBoolean();
    private final Runnable work;
    private volatile boolean done;

    private Task(Runnable work) {
      this.work = work;
    }

    private void tryRun() {
      if (started.compareAndSet(false, true)) {
        work.run();
        done = true;
      }
    }
  }

  Tasks(Job job, int threads) {
    this.job = job;
    this.threads = threads;
  }

  /** Runs {@code main}, which may submit tasks and must await them all. */
  void run(Runnable main) {
    finished = false;
    job.forEach(
        threads,
        () ->
            thread -> {
              if (thread == 0) {
                try {
                  main.run();
                } finally {
                  finished = true;
                }
              } else {
                help();
              }
            });
  }

  Task submit(Runnable work) {
    if (threads == 1) {
      job.checkpoint();
      work.run();
      return DONE;
    }
    Task task = new Task(work);
    waiting.add(task);
    return task;
  }

  /** Returns once the task is done. If a task has failed, the job's checkpoint throws. */
  void await(Task task) {
    task.tryRun();
    for (int idle = 0; !task.done; ) {
      idle = runOrRest(idle);
    }
  }

  private void help() {
    for (int idle = 0; !finished; ) {
      idle = runOrRest(idle);
    }
  }

  /** Returns how many times in a row there has been nothing to run. */
  private int runOrRest(int idle) {
    job.checkpoint();
    Task task = waiting.poll();
    if (task != null) {
      task.tryRun();
      return 0;
    }
    if (idle < SPINS) {
      Thread.onSpinWait();
      return idle + 1;
    }
    LockSupport.parkNanos(NAP_NANOS);
    return idle;
  }
}
