package org.sufsel.comparison;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.PositionFilter;
import org.sufsel.rows.Probes;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.text.Symbols;

/**
 * The engine that only compares symbols: runs a {@link SuffixSelector}, and makes rows of what it
 * finds.
 *
 * <p>The selector always has an endmarker. Without the sentinel that row is hidden, so the
 * selector's ranks are one higher than the caller's.
 *
 * @param order the order of the symbols at the positions {@code [0, length)}
 * @param values the symbols as numbers, if they are numbers
 */
public record ComparisonEngine(long length, Order order, @Nullable Symbols values)
    implements RowEngine {

  /** The engine for a text of integers, whose terminators are symbols that equal no other. */
  public static ComparisonEngine of(Symbols text) {
    return new ComparisonEngine(
        text.length(), (a, b) -> Long.compare(text.symbol(a), text.symbol(b)), text);
  }

  @Override
  public void select(
      Job job, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    run(job, sentinel, ranks, columns, false, sink);
  }

  @Override
  public void rank(
      Job job, boolean sentinel, RankSet positions, Columns columns, Consumer<RowBatch> sink) {
    if (RankCounter.areFew(positions.sizeBound(), length)) {
      select(job, sentinel, new RankCounter(this, job).ranks(sentinel, positions), columns, sink);
    } else {
      long rows = length + 1 - hiddenRows(sentinel);
      PositionFilter filter = new PositionFilter(job, positions, rows, columns, sink);
      select(job, sentinel, RankSet.range(0, rows), columns, filter);
    }
  }

  @Override
  public void sort(
      Job job, boolean sentinel, RankSet positions, Columns columns, Consumer<RowBatch> sink) {
    SparseSort sparse = new SparseSort(this, job, positions);
    if (sparse.isWasteful()) {
      rank(job, sentinel, positions, columns, batch -> sink.accept(batch.withoutRanks()));
    } else {
      sparse.run(sentinel, columns, sink);
    }
  }

  @Override
  public long bytesToCount(long probes, long longest) {
    long suffixes = length + 1;
    long sorting =
        Answer.bytes(suffixes, suffixes, false) + suffixes * SuffixSelector.BYTES_PER_SUFFIX;
    return RankCounter.areFew(probes, length) ? Integer.BYTES * Math.min(length, longest) : sorting;
  }

  @Override
  public long[] countBelow(Job job, Probes probes) {
    return new RankCounter(this, job).below(probes);
  }

  /**
   * Does what {@link #select} does, and returns for each position the number of selected suffixes
   * that sort before its own. The array has an entry for the endmarker too.
   */
  public int[] partition(
      Job job, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    int[] gaps = requireNonNull(run(job, sentinel, ranks, columns, true, sink).labels);
    WorkCounter counter = new WorkCounter(job);
    // The selection may have had more ranks than these, for the LCP column.
    WantedRanks asked = new WantedRanks(ranks, hiddenRows(sentinel), gaps.length, counter);
    for (int position = 0; position < gaps.length; position++) {
      counter.step();
      gaps[position] = asked.below(gaps[position]);
    }
    return gaps;
  }

  private Answer run(
      Job job,
      boolean sentinel,
      RankSet ranks,
      Columns columns,
      boolean partition,
      Consumer<RowBatch> sink) {
    RankSet needed = columns.lcp() ? ranks.withPredecessors() : ranks;
    WorkCounter counter = new WorkCounter(job);
    job.note("engine", "comparison");
    Answer answer = solve(job, counter, sentinel, needed, partition);
    long suffixes = length + 1;
    long answerBytes = Answer.bytes(suffixes, answer.positions.length, partition);
    job.count("comparisons", counter.comparisons());
    job.count("bound", OptimalBound.of(ranks, suffixes - hiddenRows(sentinel), counter));
    // The selector's arrays are garbage by now, which leaves room for the common prefixes.
    try (var _ = job.workspace().reserve("the selected suffixes", answerBytes);
        NameLce prefixes = new NameLce(answer.names, job)) {
      emit(job, sentinel, ranks, columns, answer, prefixes, sink);
    }
    return answer;
  }

  /** Finds the suffixes at {@code ranks}. The answer's memory is the caller's to account for. */
  Answer solve(Job job, WorkCounter counter, boolean sentinel, RankSet ranks, boolean partition) {
    long suffixes = length + 1;
    long answerBytes = Answer.bytes(suffixes, Math.min(ranks.sizeBound(), suffixes), partition);
    long selectorBytes = suffixes * SuffixSelector.BYTES_PER_SUFFIX;
    try (var _ = HeapBudget.reserve(job, length, "symbols", answerBytes + selectorBytes)) {
      WantedRanks wanted = new WantedRanks(ranks, hiddenRows(sentinel), (int) suffixes, counter);
      Answer answer = new Answer((int) suffixes, wanted, partition, counter);
      new SuffixSelector((int) length, order, wanted, answer, new IntStack(), counter).select();
      return answer;
    }
  }

  private void emit(
      Job job,
      boolean sentinel,
      RankSet ranks,
      Columns columns,
      Answer answer,
      NameLce prefixes,
      Consumer<RowBatch> sink) {
    long left = ranks.count(0, length + 1);
    Job.Phase phase = job.phase("listing rows", left);
    long rank = -1;
    int previous = (int) length; // The endmarker shares nothing with any row.
    while (left > 0) {
      RowBatch batch = RowBatch.blank((int) Math.min(left, RowBatch.MAX_ROWS), true, columns);

      for (int row = 0; row < batch.size(); row++) {
        rank = ranks.next(rank + 1);
        int label = (int) rank + hiddenRows(sentinel);
        int position = answer.position(label);
        long lcp =
            columns.lcp() && rank > 0 ? prefixes.between(answer.position(label - 1), position) : 0;
        long shared =
            columns.shared() && position != length ? prefixes.between(previous, position) : 0;
        batch.set(
            row, rank, position, lcp, shared, columns.bwt() ? symbolBefore(position, sentinel) : 0);
        previous = position;
      }
      sink.accept(batch);
      left -= batch.size();
      phase.advance(batch.size());
    }
  }

  /** The BWT symbol of the suffix at {@code position}. */
  long symbolBefore(int position, boolean sentinel) {
    long before = position > 0 ? position - 1 : length - hiddenRows(sentinel);
    return Math.max(RowBatch.TERMINATOR, requireNonNull(values).symbol(before));
  }

  private static int hiddenRows(boolean sentinel) {
    return sentinel ? 0 : 1;
  }
}
