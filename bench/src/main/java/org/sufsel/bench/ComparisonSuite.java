package org.sufsel.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.sufsel.Monitor;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.bench.Chart.Point;

/**
 * The comparison engine on random longs: one rank against a full suffix sort, and comparisons
 * against B + N as the ranks grow from one to all. The benchmark's own comparator does the
 * counting.
 */
final class ComparisonSuite implements Comparator<Long>, Monitor {
  private static final int LENGTH = 4_000_000;

  private final List<Long> text = new SplittableRandom(1).longs(LENGTH).boxed().toList();
  private final Suffixes suffixes = Suffixes.of(text, this).withMonitor(this);
  private int[] suffixArray = {};
  private long comparisons;
  private long bound;

  private ComparisonSuite() {}

  /** The comparisons that a selection made, and its B + N. */
  private record Cost(double comparisons, double bound) {}

  static void oneRank() {
    new ComparisonSuite().timeOneRank();
  }

  static void curve() throws IOException {
    new ComparisonSuite().drawCurve();
  }

  @Override
  public int compare(Long a, Long b) {
    comparisons++;
    return Long.compare(a, b);
  }

  @Override
  public void progress(String phase, long done, long total) {}

  @Override
  public void statistic(String name, String value) {
    if (name.equals("bound")) {
      bound = Long.parseLong(value);
    }
  }

  private void timeOneRank() {
    double sortSeconds = Stopwatch.median(3, this::sortAll);
    long sortComparisons = comparisons;
    double selectSeconds = Stopwatch.median(9, () -> select(suffixes, Ranks.of(LENGTH / 2)));
    Table table = new Table("4 million random longs", "Task", "Comparisons", "Seconds");
    table.row("Full suffix sort, by merging", (double) sortComparisons, sortSeconds);
    table.row("The median suffix, with its lcp", (double) comparisons, selectSeconds);
    table.row("Share", (double) comparisons / sortComparisons, selectSeconds / sortSeconds);
  }

  private void drawCurve() throws IOException {
    sortAll();
    Table table =
        new Table(
            "Comparisons for K ranks of 4 million random longs",
            "K",
            "Spaced",
            "B + N",
            "Consecutive",
            "B + N");
    List<Point> spaced = new ArrayList<>();
    List<Point> spacedBound = new ArrayList<>();
    List<Point> consecutive = new ArrayList<>();
    List<Point> consecutiveBound = new ArrayList<>();
    Suffixes positionsOnly = suffixes.withColumns();
    for (int power = 1; power < 4 * LENGTH; power *= 4) {
      int count = Math.min(power, LENGTH);
      Cost apart =
          select(positionsOnly, count == LENGTH ? Ranks.all() : Ranks.quantiles(count + 1));
      Cost together = select(positionsOnly, Ranks.window((LENGTH - count) / 2, count));
      table.row(count, apart.comparisons, apart.bound, together.comparisons, together.bound);
      spaced.add(new Point(count, apart.comparisons));
      spacedBound.add(new Point(count, apart.bound));
      consecutive.add(new Point(count, together.comparisons));
      consecutiveBound.add(new Point(count, together.bound));
    }
    new Chart("Comparisons follow B + N (4 million random longs)", "ranks wanted, K", "comparisons")
        .line("evenly spaced", spaced)
        .line("consecutive", consecutive)
        .baseline("B + N, spaced", spacedBound)
        .baseline("B + N, consecutive", consecutiveBound)
        .write(Lab.ROOT.resolve("docs/img/comparisons.svg"));
  }

  private void sortAll() {
    comparisons = 0;
    suffixArray = ComparisonSuffixSort.suffixArray(text, this);
  }

  /** Selects rows, and checks them against the full sort. */
  private Cost select(Suffixes source, Ranks ranks) {
    comparisons = 0;
    Rows rows = source.select(ranks);
    for (int row = 0; row < rows.size(); row++) {
      int rank = (int) rows.rank(row);
      Reference.expect("the position", rank, suffixArray[rank], rows.position(row));
    }
    return new Cost((double) comparisons, (double) bound);
  }
}
