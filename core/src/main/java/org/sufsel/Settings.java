package org.sufsel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sufsel.index.ArrayFault;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.BudgetException;
import org.sufsel.memory.ScratchFailure;
import org.sufsel.memory.Segments;
import org.sufsel.memory.Workspace;

/**
 * What a call may use: threads, memory, a folder for scratch files and a {@link Monitor}. Settings
 * never change a result. They are immutable, and each {@code with} method returns a changed copy.
 *
 * {@snippet :
 * Settings modest = Settings.defaults().withThreads(2).withMemory(128 << 20);
 * Suffixes suffixes = Suffixes.of(text).withSettings(modest);
 * }
 */
public final class Settings {
  private static final Monitor SILENT = (_, _, _) -> {};

  private final int threads;
  private final long memory;
  private final Path tempDirectory;
  private final Monitor monitor;

  private Settings(int threads, long memory, Path tempDirectory, Monitor monitor) {
    this.threads = threads;
    this.memory = memory;
    this.tempDirectory = tempDirectory;
    this.monitor = monitor;
  }

  /**
   * Returns all processors, three quarters of the JVM's maximum heap, {@code java.io.tmpdir}, and a
   * monitor that does nothing.
   */
  public static Settings defaults() {
    Runtime runtime = Runtime.getRuntime();
    Path tempDirectory = Path.of(System.getProperty("java.io.tmpdir"));
    // The JVM's own limit follows the machine or container.
    return new Settings(
        runtime.availableProcessors(), runtime.maxMemory() / 4 * 3, tempDirectory, SILENT);
  }

  /**
   * Uses up to this many threads, the caller's included.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public Settings withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Settings(threads, memory, tempDirectory, monitor);
  }

  /**
   * Caps what one call allocates, on and off the heap. Less memory means more passes or scratch
   * files. The text and mapped scratch files are not counted.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Settings withMemory(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("memory cannot be negative: " + bytes);
    }
    return new Settings(threads, bytes, tempDirectory, monitor);
  }

  /** Keeps scratch files in this folder. They have no name, and so cannot be left behind. */
  public Settings withTempDirectory(Path directory) {
    return new Settings(threads, memory, Objects.requireNonNull(directory), monitor);
  }

  /** Reports progress, statistics and notices to {@code monitor}. */
  public Settings withMonitor(Monitor monitor) {
    return new Settings(threads, memory, tempDirectory, Objects.requireNonNull(monitor));
  }

  /** Returns the maximum number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the cap, in bytes. */
  public long memory() {
    return memory;
  }

  /** Returns the folder for scratch files. */
  public Path tempDirectory() {
    return tempDirectory;
  }

  /** Returns the monitor. */
  public Monitor monitor() {
    return monitor;
  }

  /** Runs {@code work} in a job of its own, and turns internal failures into the public ones. */
  <T> T run(Function<Job, T> work) {
    return translating(
        () -> {
          try (Job job = new Job(threads, new Workspace(memory, tempDirectory), reporter())) {
            T result = work.apply(job);
            job.reportCounters();
            return result;
          }
        });
  }

  /** Runs {@code work} without a job, and turns internal failures into the public ones. */
  static <T> T translating(Supplier<T> work) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    try {
      return work.get();
    } catch (ArrayFault e) {
      throw new SuffixArrayException(e);
    } catch (BudgetException e) {
      throw new InsufficientMemoryException(e.subject(), e.required());
    } catch (OutOfMemoryError e) {
      throw InsufficientMemoryException.ofHeap("the work", e);
    } catch (ScratchFailure e) {
      throw new ScratchFileException(
          String.valueOf(e.getMessage()), e.directory(), Objects.requireNonNull(e.getCause()));
    } catch (InternalError e) {
      if (!Segments.isMappingFault(e)) {
        throw e;
      }
      String message = "the input shrank or became unreadable while it was in use";
      throw new UncheckedIOException(message, new IOException(message, e));
    }
  }

  private Reporter reporter() {
    if (monitor.equals(SILENT)) {
      return Reporter.SILENT;
    }
    return new Reporter() {
      @Override
      public void progress(String phase, long done, long total) {
        monitor.progress(phase, done, total);
      }

      @Override
      public void statistic(String name, String value) {
        monitor.statistic(name, value);
      }
    };
  }
}
