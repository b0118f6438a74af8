package org.sufsel.cli.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
  /** The peak size of a selected row with every column, plus copies of its rank. */
  private static final int BYTES_PER_ROW = 128;

  /** Up to this many rows are cheaper to list one by one than as a range. */
  private static final int MAX_LISTED = 16;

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
        if (bytes > room / 4) {
          // The heap would grow past the garbage of the search and of earlier batches.
          System.gc();
        }
        printBatch(from, to, suffixes, printer);
      }
    }
  }

  private void printBatch(int from, int to, Suffixes suffixes, RowPrinter printer) {
    Rows rows = suffixes.select(ranksOf(from, to));
    long[] ranks = rows.ranks();
    for (int pattern : found(from, to).toArray()) {
      int first = Arrays.binarySearch(ranks, shown(pattern).from());
      printer.startPattern(patterns.cell(pattern));
      printer.print(rows, first, first + (int) shown(pattern).count());
    }
  }

  private Ranks ranksOf(int from, int to) {
    List<Ranks> parts = new ArrayList<>();
    LongStream.Builder listed = LongStream.builder();
    found(from, to)
        .mapToObj(this::shown)
        .forEach(
            range -> {
              if (range.count() > MAX_LISTED) {
                parts.add(range.ranks());
              } else {
                LongStream.range(range.from(), range.to()).forEach(listed);
              }
            });
    parts.add(Ranks.of(listed.build().toArray()));
    return Ranks.union(parts);
  }

  private IntStream found(int from, int to) {
    return IntStream.range(from, to).filter(pattern -> shown(pattern).count() > 0);
  }

  private long cost(int pattern) {
    long count = shown(pattern).count();
    return (count > MAX_LISTED ? BYTES_PER_RANGE : 0) + count * BYTES_PER_ROW;
  }

  private RankRange shown(int pattern) {
    RankRange range = ranges.get(pattern);
    return new RankRange(range.from(), range.from() + Math.min(limit, range.count()));
  }
}
