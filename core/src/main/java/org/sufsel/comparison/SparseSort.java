package org.sufsel.comparison;

import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;

/**
 * Sorts suffixes that are chosen by position, by running the selection over {@link BlockSymbols}.
 *
 * <p>The blocks start at the widest even spacing that hits every position: the GCD of their gaps.
 * For M blocks of q symbols that takes O(qM log M + N) comparisons: O(K log K + N) for a segment of
 * K positions, and O(N log(N/q) + N) for every qth.
 */
final class SparseSort {
  private final ComparisonEngine engine;
  private final Job job;
  private final RankSet positions;
  private final int first;
  private final int step;
  private final int count;

  SparseSort(ComparisonEngine engine, Job job, RankSet positions) {
    this.engine = engine;
    this.job = job;
    this.positions = positions;
    HeapBudget.requireIndexable(engine.length(), "symbols", Integer.BYTES * engine.length());
    long start = Math.min(engine.length(), positions.next(0));
    long last = start;
    long spacing = 0;
    for (long at = start; at < engine.length(); at = positions.next(at + 1)) {
      job.checkpoint();
      spacing = gcd(spacing, at - last);
      last = at;
    }
    this.first = (int) start;
    this.step = (int) Math.max(1, spacing);
    this.count = start == engine.length() ? 0 : (int) ((last - start) / step + 1);
  }

  /** Whether the positions are so few and irregular that a pass for each would be cheaper. */
  boolean isWasteful() {
    long wanted = positions.count(0, engine.length());
    return wanted < count
        && wanted * engine.length() < (double) count * step * Math.log(count) / Math.log(2);
  }

  void run(boolean sentinel, Columns columns, Consumer<RowBatch> sink) {
    job.note("engine", "comparison");
    int length = (int) engine.length();
    if (positions.next(length) == length) {
      RowBatch row = RowBatch.blank(1, false, columns);
      row.set(0, 0, length, 0, 0, columns.bwt() ? engine.symbolBefore(length, true) : 0);
      sink.accept(row);
    }
    if (count == 0) {
      return;
    }
    long overlapBytes = Integer.BYTES * Math.min((long) step * count, length);
    WorkCounter counter = new WorkCounter(job);
    try (var _ =
        HeapBudget.reserve(
            job, length, "symbols", overlapBytes + (long) BlockSymbols.BYTES_PER_BLOCK * count)) {
      BlockSymbols blocks =
          new BlockSymbols(length, counter.counting(engine.order()), first, step, count);
      Answer answer =
          new ComparisonEngine(count, blocks, null)
              .solve(job, new WorkCounter(job), false, RankSet.range(0, count), false);
      try (var _ = job.workspace().reserve("the sorted blocks", Answer.bytes(count, count, false));
          NameLce prefixes = new NameLce(answer.names, job)) {
        emit(blocks, answer.positions, prefixes, sentinel, columns, sink);
      }
    }
    job.count("comparisons", counter.comparisons());
  }

  private void emit(
      BlockSymbols blocks,
      int[] order,
      NameLce prefixes,
      boolean sentinel,
      Columns columns,
      Consumer<RowBatch> sink) {
    int previous = -1;
    for (int next = 0; next < count; ) {
      job.checkpoint();
      RowBatch batch = RowBatch.blank(Math.min(count - next, RowBatch.MAX_ROWS), false, columns);
      int filled = 0;
      for (; next < count && filled < batch.size(); next++) {
        int block = order[next];
        int position = blocks.position(block);
        if (positions.next(position) == position) {
          long shared =
              previous < 0 || !columns.shared()
                  ? 0
                  : blocks.commonPrefix(previous, block, (int) prefixes.between(previous, block));
          long bwt = columns.bwt() ? engine.symbolBefore(position, sentinel) : 0;
          batch.set(filled++, 0, position, 0, shared, bwt);
          previous = block;
        }
      }
      if (filled > 0) {
        sink.accept(batch.firstRows(filled));
      }
    }
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
