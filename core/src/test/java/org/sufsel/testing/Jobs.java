package org.sufsel.testing;

import java.nio.file.Path;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;

/** Jobs for tests of the internals. */
public final class Jobs {
  private Jobs() {}

  public static Job ample() {
    return of(1, 1L << 30);
  }

  public static Job of(int threads, long memory) {
    return of(threads, memory, 0);
  }

  public static Job of(int threads, long memory, long seed) {
    return new Job(
        threads,
        new Workspace(memory, Path.of(System.getProperty("java.io.tmpdir"))),
        Reporter.SILENT,
        seed);
  }
}
