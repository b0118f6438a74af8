package org.sufsel.bench;

import java.io.IOException;

/** A window as a user gets it: the whole command, the start of the JVM included. */
final class CommandSuite {
  private CommandSuite() {}

  static void run(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel select -r 50%+1000, the whole command",
            "Text",
            "Threads",
            "Seconds",
            "Peak RssAnon, MiB",
            "Kernel",
            "libdivsufsort, s",
            "Against libdivsufsort");
    for (String name : lab.texts("chrX", "sources", "kernel")) {
      Reference reference = lab.reference(name);
      for (int threads : new int[] {1, Runtime.getRuntime().availableProcessors()}) {
        Run run =
            Run.medianOf(
                    5, "select", "-r", "50%+1000", "--stats", "--threads", threads, lab.file(name))
                .checked(reference, 1000);
        table.row(
            name,
            threads,
            run.seconds(),
            run.peakMebibytes(),
            run.statistic("kernel"),
            reference.seconds(),
            Table.times(reference.seconds() / run.seconds()));
      }
    }
  }
}
