package org.sufsel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.BudgetException;
import org.sufsel.memory.Workspace;

/** The resources that a call may use, and the way into a {@link Job} that has them. */
record Settings(int threads, long memory, Path tempDirectory, @Nullable Monitor monitor) {
  /** The JVM's own limit follows the machine or container, and also limits off-heap memory. */
  static Settings defaults() {
    Runtime runtime = Runtime.getRuntime();
    Path tempDirectory = Path.of(System.getProperty("java.io.tmpdir"));
    return new Settings(
        runtime.availableProcessors(), runtime.maxMemory() / 4 * 3, tempDirectory, null);
  }

  Settings withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + count);
    }
    return new Settings(count, memory, tempDirectory, monitor);
  }

  Settings withMemory(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("memory cannot be negative: " + bytes);
    }
    return new Settings(threads, bytes, tempDirectory, monitor);
  }

  Settings withTempDirectory(Path directory) {
    return new Settings(threads, memory, Objects.requireNonNull(directory), monitor);
  }

  Settings withMonitor(Monitor listener) {
    return new Settings(threads, memory, tempDirectory, Objects.requireNonNull(listener));
  }

  /** Runs {@code work} in a job of its own, and turns internal failures into the public ones. */
  <T> T run(Function<Job, T> work) {
    try (Job job = new Job(threads, new Workspace(memory, tempDirectory), reporter())) {
      job.checkpoint();
      T result = work.apply(job);
      job.reportCounters();
      return result;
    } catch (BudgetException e) {
      throw new InsufficientMemoryException(String.valueOf(e.getMessage()), e.required());
    } catch (InternalError e) {
      if (!String.valueOf(e.getMessage()).contains("unsafe memory access")) {
        throw e;
      }
      String message = "the input shrank or became unreadable while it was in use";
      throw new UncheckedIOException(message, new IOException(message, e));
    }
  }

  private Reporter reporter() {
    Monitor listener = monitor;
    if (listener == null) {
      return Reporter.SILENT;
    }
    return new Reporter() {
      @Override
      public void progress(String phase, long done, long total) {
        listener.progress(phase, done, total);
      }

      @Override
      public void statistic(String name, String value) {
        listener.statistic(name, value);
      }
    };
  }
}
