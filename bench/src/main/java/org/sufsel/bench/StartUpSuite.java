package org.sufsel.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** A command that has almost nothing to do, against an empty Java program. */
final class StartUpSuite {
  private static final int START_UPS = 21;

  private StartUpSuite() {}

  /** The sides take turns, so that both meet the same disturbances. */
  static void run(Lab unused) throws IOException {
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
