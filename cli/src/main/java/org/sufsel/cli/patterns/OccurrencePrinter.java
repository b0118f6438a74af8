package org.sufsel.cli.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sufsel.RankRange;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.cli.table.RowPrinter;

/**
 * Prints the rows of each pattern in turn. Consecutive patterns are batched into one selection
 * while their rows fit in memory. A batch of one pattern is streamed.
 *
 * @param limit the most rows for one pattern
 */
public record OccurrencePrinter(Patterns patterns, List<RankRange> ranges, long limit) {
  /** The peak size of a selected row with every column, plus a copy of its rank. */
  private static final int BYTES_PER_ROW = 96;

  private static final int BYTES_PER_RANGE = 512;
  private static final int MAX_BATCH_ROWS = 1 << 30;

  /** The number of rows that will be printed. */
  public long count() {
    return IntStream.range(0, ranges.size()).mapToLong(pattern -> shown(pattern).count()).sum();
  }

  /** Prints them all, and holds no more than half of {@code budget} bytes. */
  public void print(Suffixes suffixes, long budget, RowPrinter printer) {
    long room = Math.min(budget / 2, (long) MAX_BATCH_ROWS * BYTES_PER_ROW);
    for (int from = 0, to; from < patterns.size(); from = to) {
      long bytes = cost(from);
      for (to = from + 1; to < patterns.size() && bytes + cost(to) <= room; to++) {
        bytes += cost(to);
      }
      if (to == from + 1) {
        printer.startPattern(patterns.cell(from));
        suffixes.stream(shown(from).ranks(), printer);
      } else {
        printBatch(from, to, suffixes, printer);
      }
    }
  }

  private void printBatch(int from, int to, Suffixes suffixes, RowPrinter printer) {
    List<Ranks> parts = found(from, to).mapToObj(pattern -> shown(pattern).ranks()).toList();
    Rows rows = suffixes.select(Ranks.union(parts));
    long[] ranks = rows.ranks();
    for (int pattern : found(from, to).toArray()) {
      int first = Arrays.binarySearch(ranks, shown(pattern).from());
      printer.startPattern(patterns.cell(pattern));
      printer.print(rows, first, first + (int) shown(pattern).count());
    }
  }

  private IntStream found(int from, int to) {
    return IntStream.range(from, to).filter(pattern -> shown(pattern).count() > 0);
  }

  private long cost(int pattern) {
    long count = shown(pattern).count();
    return count == 0 ? 0 : BYTES_PER_RANGE + count * BYTES_PER_ROW;
  }

  private RankRange shown(int pattern) {
    RankRange range = ranges.get(pattern);
    return new RankRange(range.from(), range.from() + Math.min(limit, range.count()));
  }
}
