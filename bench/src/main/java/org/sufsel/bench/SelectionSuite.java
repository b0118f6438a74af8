package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sufsel.Profiler;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/**
 * The headline: a window, quantiles and the profile, warm and as whole commands. In each round
 * libsais sorts the text on one thread, and then sufsel does every task.
 */
final class SelectionSuite {
  private static final int ROUNDS = 3;
  private static final int ROWS = 1000;
  private static final int WARM_UP_SECONDS = 4;
  private static final int[] QUANTILES = {16, 1024, 65_536};
  private static final List<String> TASKS =
      List.of("A window", "16 quantiles", "1,024", "65,536", "profile");

  private SelectionSuite() {}

  static void run(Lab lab) throws IOException {
    Run.sufsel("--version");
    List<String> headings = new ArrayList<>(List.of("Text", "libsais, s", "How"));
    headings.addAll(TASKS);
    Table table =
        new Table("Seconds, and times as fast as libsais", headings.toArray(String[]::new));
    try (Text text = Text.map(lab.file("english"))) {
      for (long start = System.nanoTime(); Stopwatch.since(start) < WARM_UP_SECONDS; ) {
        warm(text);
      }
    }
    for (String name : lab.texts("english", "chrX", "bacteria", "sources")) {
      double[] peer = new double[ROUNDS];
      double[][] warm = new double[ROUNDS][];
      double[][] commands = new double[ROUNDS][];
      try (Text text = Text.map(lab.file(name))) {
        for (int round = 0; round < ROUNDS; round++) {
          try (Reference reference = Reference.of(lab.libsais(), lab.file(name))) {
            peer[round] = reference.seconds();
            commands[round] = commands(lab.file(name), reference);
            reference.checkAll(Suffixes.of(text).select(windows(text)[round]), 10);
            warm[round] = warm(text);
          }
        }
      }
      table.row(cells(name, Stopwatch.median(peer), "Warm", warm));
      table.row(cells(name, Stopwatch.median(peer), "Command", commands));
    }
  }

  /** The windows at 10, 30, 50, 70 and 90% of the rows. */
  static Ranks[] windows(Text text) {
    Ranks[] windows = new Ranks[5];
    Arrays.setAll(windows, i -> Ranks.window(text.length() * (2 * i + 1) / 10, ROWS));
    return windows;
  }

  /** The median window has one thread, and everything else two. */
  private static double[] warm(Text text) {
    Suffixes one = Suffixes.of(text).withThreads(1);
    Suffixes two = one.withThreads(2);
    double[] seconds = new double[TASKS.size()];
    seconds[0] =
        Stopwatch.median(
            Arrays.stream(windows(text))
                .mapToDouble(window -> Stopwatch.time(() -> one.select(window)))
                .toArray());
    for (int i = 0; i < QUANTILES.length; i++) {
      Ranks ranks = Ranks.quantiles(QUANTILES[i]);
      seconds[1 + i] = Stopwatch.time(() -> two.select(ranks));
    }
    seconds[seconds.length - 1] = Stopwatch.time(Profiler.of(two)::profile);
    return seconds;
  }

  private static double[] commands(Path file, Reference reference) throws IOException {
    double[] seconds = new double[TASKS.size()];
    seconds[0] =
        Run.sufsel("select", "-r", "50%+" + ROWS, "--threads", 2, file)
            .checked(reference, ROWS)
            .seconds();
    for (int i = 0; i < QUANTILES.length; i++) {
      seconds[1 + i] =
          Run.sufsel("select", "--quantiles", QUANTILES[i], "--threads", 2, file)
              .checked(reference, QUANTILES[i] - 1)
              .seconds();
    }
    seconds[seconds.length - 1] = Run.sufsel("profile", "--threads", 2, file).seconds();
    return seconds;
  }

  private static Object[] cells(String name, double peer, String how, double[][] rounds) {
    List<Object> cells = new ArrayList<>(List.of(name, peer, how));
    for (int task = 0; task < TASKS.size(); task++) {
      int column = task;
      double ours = Stopwatch.median(Arrays.stream(rounds).mapToDouble(r -> r[column]).toArray());
      cells.add(Table.number(ours) + ", " + Table.times(peer / ours));
    }
    return cells.toArray();
  }
}
