package org.sufsel.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** A window as a user gets it: the whole command, the start of the JVM included. */
final class CommandSuite {
  private static final int START_UPS = 21;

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
      lab.forgetIfLarge(name);
    }
  }

  /** The sides take turns, so that both meet the same disturbances. */
  static void startUp(Lab unused) throws IOException {
    Run.sufsel("--version");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path").split(File.pathSeparator, -1)[0];
    double[] empty = new double[START_UPS];
    double[] ours = new double[START_UPS];
    for (int i = 0; i < START_UPS; i++) {
      empty[i] = Run.of(java, "-cp", classes, Empty.class.getName()).seconds();
      ours[i] = Run.sufsel("select", "-r", "50%+10", Lab.ROOT.resolve("LICENSE")).seconds();
    }
    new Table(
            "sufsel select -r 50%+10 LICENSE, the whole command",
            "Seconds", "An empty Java program, s", "Of that time")
        .row(
            Stopwatch.median(ours),
            Stopwatch.median(empty),
            Table.times(Stopwatch.median(ours) / Stopwatch.median(empty)));
  }

  /** The least that a Java program can do. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }
}
