package org.sufsel.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.sufsel.Monitor;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.bench.Chart.Point;

/**
 * Time against the number of rows, from one to all, on two threads with enough memory. Like the
 * peer, it finds positions alone. The first text's curve is drawn for the README.
 */
final class CurveSuite {
  private CurveSuite() {}

  private record Timing(double seconds, String strategy) {}

  static void run(Lab lab) throws IOException {
    List<String> names = lab.texts("english");
    for (String name : names) {
      try (Text text = Text.map(lab.file(name))) {
        Chart chart = measure(lab, name, text);
        if (name.equals(names.getFirst())) {
          chart.write(Lab.ROOT.resolve("docs/img/time-against-rows.svg"));
        }
      }
    }
  }

  private static Chart measure(Lab lab, String name, Text text) throws IOException {
    Reference reference = lab.reference(name);
    double libsais = lab.libsaisSeconds(name);
    long rows = text.length();
    Table table =
        new Table(
            "K rows of " + name + ", as a share of libsais's time",
            "K",
            "Scattered",
            "Strategy",
            "Consecutive",
            "Strategy");
    List<Point> scattered = new ArrayList<>();
    List<Point> consecutive = new ArrayList<>();
    for (long power = 1; power < 4 * rows; power *= 4) {
      long count = Math.min(power, rows);
      Timing spread =
          time(text, reference, count == rows ? Ranks.all() : Ranks.quantiles(count + 1), count);
      Timing window = time(text, reference, Ranks.window((rows - count) / 2, count), count);
      scattered.add(new Point(count, spread.seconds));
      consecutive.add(new Point(count, window.seconds));
      table.row(
          count,
          spread.seconds / libsais,
          spread.strategy,
          window.seconds / libsais,
          window.strategy);
    }
    Chart chart =
        new Chart(
                "K rows of the suffix array of %s (%d MB)".formatted(name, Math.round(rows / 1e6)),
                "rows wanted, K",
                "seconds")
            .line("sufsel, scattered", scattered)
            .line("sufsel, consecutive", consecutive);
    return Double.isNaN(libsais) ? chart : chart.baseline("libsais", flat(libsais, rows));
  }

  private static List<Point> flat(double seconds, long rows) {
    return List.of(new Point(1, seconds), new Point(rows, seconds));
  }

  /**
   * The best of three runs, or of as many as fit a second. Checking the rows is part of the time.
   */
  private static Timing time(Text text, Reference reference, Ranks ranks, long count) {
    AtomicReference<String> strategy = new AtomicReference<>("");
    Suffixes suffixes =
        Suffixes.of(text)
            .withThreads(2)
            .withColumns()
            .withMonitor(
                new Monitor() {
                  @Override
                  public void progress(String phase, long done, long total) {}

                  @Override
                  public void statistic(String name, String value) {
                    if (name.equals("strategy")) {
                      strategy.set(value);
                    }
                  }
                });
    double best = Double.POSITIVE_INFINITY;
    long start = System.nanoTime();
    for (int run = 0; run < 3 || (run < 10 && Stopwatch.since(start) < 1); run++) {
      AtomicLong seen = new AtomicLong();
      best =
          Math.min(
              best,
              Stopwatch.time(
                  () ->
                      suffixes.stream(
                          ranks,
                          rows -> {
                            reference.checkPositions(rows);
                            seen.addAndGet(rows.size());
                          })));
      Reference.expect("the number of rows", 0, count, seen.get());
    }
    return new Timing(best, String.valueOf(strategy.get()));
  }
}
