package org.sufsel.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.Workspace;

/**
 * What every pass of one call shares: the memory budget, the threads, progress and cancellation.
 *
 * <p>A job belongs to the thread that made it. Interrupting that thread, or a failure in any
 * worker, stops all of them at their next {@link #checkpoint}.
 */
public final class Job implements AutoCloseable {
  /** The loop iterations that {@link #inBlocks} runs between checkpoints. */
  public static final int BLOCK = 1 << 10;

  private final Thread caller = Thread.currentThread();
  private final SplittableRandom random;
  private final LongAdder inspected = new LongAdder();
  private final Workspace workspace;
  private final Reporter reporter;
  private final Map<String, Long> counters = new LinkedHashMap<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private int threads;

  /**
   * A job that owns {@code workspace}. Its seed is the clock, so that no text is always unlucky,
   * unless the property {@code sufsel.seed} fixes it to repeat a run.
   */
  public Job(int threads, Workspace workspace, Reporter reporter) {
    this(threads, workspace, reporter, Long.getLong("sufsel.seed", System.nanoTime()));
  }

  /** A job whose random choices, which change only the time it takes, follow from {@code seed}. */
  public Job(int threads, Workspace workspace, Reporter reporter, long seed) {
    this.random = new SplittableRandom(seed);
    this.threads = threads;
    this.workspace = workspace;
    this.reporter = reporter;
  }

  /** A named part of the work, whose progress is reported. Its total is 0 if that is unknown. */
  public final class Phase {
    private final String name;
    private final long total;
    private long done;

    private Phase(String name, long total) {
      this.name = name;
      this.total = total;
    }

    /** Reports {@code amount} more units done. It is a checkpoint too. */
    public void advance(long amount) {
      checkpoint();
      synchronized (Job.this) {
        done = total == 0 ? done + amount : Math.min(total, done + amount);
        reporter.progress(name, done, total);
      }
    }
  }

  public int threads() {
    return threads;
  }

  /** How many of the threads can run at once. The others gain nothing. */
  public int cores() {
    return Math.min(threads, Runtime.getRuntime().availableProcessors());
  }

  /** Uses at most {@code most} threads from now on, but at least one. */
  public void limitThreads(long most) {
    threads = Math.clamp(most, 1, threads);
  }

  /** Returns a generator for one thread. */
  public synchronized SplittableRandom random() {
    return random.split();
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Starts a phase of {@code total} units. Its name is a participle, such as "scanning". */
  public Phase phase(String name, long total) {
    Phase phase = new Phase(name, total);
    phase.advance(0);
    return phase;
  }

  /** Throws {@link CancellationException} if the job is to stop. Long loops call it often. */
  public void checkpoint() {
    if (caller.isInterrupted() || failure.get() != null) {
      throw new CancellationException("interrupted");
    }
  }

  /** A {@link #checkpoint} at every 65,536th step, for loops whose steps are tiny. */
  public void checkpoint(long step) {
    if ((step & 0xffff) == 0) {
      checkpoint();
    }
  }

  /** Lets the job go on after a worker's failure that the caller has caught. No worker may run. */
  public void clearFailure() {
    failure.set(null);
  }

  /** Takes the steps {@code [from, from + count)} of a loop. */
  @FunctionalInterface
  public interface Steps {
    void take(long from, int count);
  }

  /**
   * Runs a loop of {@code length} tiny steps on this thread, with a checkpoint between blocks. The
   * JIT lifts the checks on off-heap memory out of a loop only if that has no checkpoint in it.
   */
  public void inBlocks(long length, Steps steps) {
    for (long from = 0; from < length; from += BLOCK) {
      checkpoint();
      steps.take(from, (int) Math.min(BLOCK, length - from));
    }
  }

  /** Reports a statistic at once. */
  public synchronized void note(String name, Object value) {
    reporter.statistic(name, value.toString());
  }

  /** Adds to a statistic that {@link #reportCounters} reports. */
  public synchronized void count(String name, long amount) {
    counters.put(name, counter(name) + amount);
  }

  /** Counts a pass over {@code bytes} bytes of text. */
  public void countPass(long bytes) {
    count("passes", 1);
    count("bytes-scanned", bytes);
  }

  /** Counts symbols that were read, in passes, keys or comparisons. */
  public void inspected(long symbols) {
    inspected.add(symbols);
  }

  public long inspected() {
    return inspected.sum();
  }

  public synchronized long counter(String name) {
    return counters.getOrDefault(name, 0L);
  }

  public synchronized void reportCounters() {
    for (Map.Entry<String, Long> counter : counters.entrySet()) {
      note(counter.getKey(), counter.getValue());
    }
    if (inspected() > 0) {
      note("symbols-inspected", inspected());
    }
    note("peak-memory-bytes", workspace.peak());
    note("scratch-bytes", workspace.scratchBytes());
  }

  /**
   * Runs the tasks {@code [0, tasks)}, started in order, on the job's threads, this one included.
   * Each thread takes one worker from {@code workers}, which can hold its buffers.
   *
   * @return the workers, for their results
   */
  public <W extends LongConsumer> List<W> forEach(long tasks, Supplier<W> workers) {
    return forEach(tasks, threads, workers);
  }

  /** As {@link #forEach(long, Supplier)}, on at most {@code most} of the threads. */
  public <W extends LongConsumer> List<W> forEach(long tasks, int most, Supplier<W> workers) {
    List<W> started = new ArrayList<>();
    for (long i = Math.min(Math.min(threads, most), tasks); i > 0; i--) {
      started.add(workers.get());
    }
    AtomicLong nextTask = new AtomicLong();
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < started.size(); i++) {
        W worker = started.get(i);
        helpers.add(
            Thread.ofPlatform().daemon().name("sufsel").start(() -> work(worker, nextTask, tasks)));
      }
      if (!started.isEmpty()) {
        work(started.getFirst(), nextTask, tasks);
      }
    } finally {
      joinAll(helpers);
    }
    Throwable failed = failure.get();
    if (failed instanceof Error error) {
      throw error;
    } else if (failed != null) {
      throw failed instanceof RuntimeException e ? e : new IllegalStateException(failed);
    }
    return started;
  }

  /**
   * Runs both at once if there are two threads, and otherwise {@code helper} last. So {@code main}
   * must never wait for {@code helper}.
   */
  public void alongside(Runnable main, Runnable helper) {
    forEach(2, () -> task -> (task == 0 ? main : helper).run());
  }

  @Override
  public void close() {
    workspace.close();
  }

  private void work(LongConsumer worker, AtomicLong nextTask, long tasks) {
    try {
      for (long task; (task = nextTask.getAndIncrement()) < tasks; ) {
        checkpoint();
        worker.accept(task);
      }
    } catch (Throwable e) {
      failure.compareAndSet(null, e);
    }
  }

  /** Helpers use the workspace, so they are waited for even after an interrupt. */
  private void joinAll(List<Thread> helpers) {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
