package org.sufsel.index;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.PatternSet;
import org.sufsel.rows.RowBatch;

/**
 * Answers from a built suffix array. Any number of threads may call it.
 *
 * <p>A search gives <em>bounds</em>: for pattern i, its first entry at index 2i and the entry after
 * its last at 2i + 1. The methods without a {@link Job} start no thread and allocate little.
 */
public final class IndexEngine {
  /** The patterns that one thread searches for at once. More would not overlap more misses. */
  private static final int GROUP = 64;

  /** The steps that a lone search looks ahead. Each further one doubles the rows that it reads. */
  private static final int LOOKAHEAD = 2;

  /** The patterns that a thread takes at a time. Fewer are not worth starting one. */
  private static final int TASK = 1 << 12;

  private final StoredRows rows;
  private final TopLevels top;
  private final Function<Job, LongBinaryOperator> commonPrefixes;

  /**
   * Checks the size of the array, and a sample of its rows.
   *
   * @param commonPrefixes gives a job the common prefix of any two suffixes, at a bounded cost
   * @throws ArrayFault if the array is not that of the text
   */
  public IndexEngine(StoredRows rows, Function<Job, LongBinaryOperator> commonPrefixes) {
    rows.checkSample();
    this.rows = rows;
    this.top = new TopLevels(rows);
    this.commonPrefixes = commonPrefixes;
  }

  /** Whether the array has every row. */
  public boolean isWhole() {
    return rows.isWhole();
  }

  /**
   * Hands the rows at {@code ranks} to {@code sink} in rank order, in batches that are not empty.
   */
  public void select(Job job, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    job.note("engine", "index");
    RankSet wanted = ranks.prepared(job, rows.rowCount());
    new RowReader(job, rows, wanted, columns, commonPrefixes.apply(job)).run(sink);
  }

  /** Returns the bounds of one pattern. */
  public long[] searchOne(PatternSet pattern) {
    long[] bounds = new long[2];
    new BinarySearch(rows, top, 1, LOOKAHEAD).run(pattern, 0, 1, bounds);
    return bounds;
  }

  /** Returns the bounds of any number of patterns. */
  public long[] search(Job job, PatternSet patterns) {
    job.note("engine", "index");
    int count = patterns.count();
    long packedBytes =
        (PackedPattern.decisiveLength(rows.text(), patterns.longest()) + 2 * Long.BYTES)
            * rows.text().width();
    long boundsBytes = 2L * Long.BYTES * count;
    job.workspace().reserve("searching for " + count + " patterns", boundsBytes + packedBytes);
    long patternsThatFit = 1 + job.workspace().available() / packedBytes;
    job.limitThreads(patternsThatFit / GROUP);
    int group = (int) Math.min(GROUP, patternsThatFit);
    long[] bounds = new long[2 * count];
    Job.Phase phase = job.phase("searching", count);
    job.forEach(
        Math.ceilDiv(count, TASK),
        () ->
            task -> {
              BinarySearch search = new BinarySearch(rows, top, group, 1);
              int end = (int) Math.min(count, (task + 1) * TASK);
              for (int from = (int) task * TASK; from < end; from += group) {
                job.checkpoint();
                search.run(patterns, from, Math.min(end, from + group), bounds);
              }
              phase.advance(end - task * TASK);
            });
    return bounds;
  }

  /** Whether the entries of a whole array are its ranks, so that {@link #toRanks} has no work. */
  public boolean isInRankOrder() {
    return !rows.byteOrdered();
  }

  /** Turns the bounds in a whole array that is not {@link #isInRankOrder} into ranks. */
  public void toRanks(Job job, PatternSet patterns, long[] bounds) {
    Job.Phase phase = job.phase("ranking", patterns.count());
    job.forEach(
        patterns.count(),
        () ->
            task -> {
              int i = (int) task;
              long count = bounds[2 * i + 1] - bounds[2 * i];
              bounds[2 * i] = NumericOrder.countBelow(rows, patterns, i);
              bounds[2 * i + 1] = bounds[2 * i] + count;
              phase.advance(1);
            });
  }

  /** The fewest rows that can match, if the entries {@code [from, to)} do: those that they span. */
  public long leastCount(long from, long to) {
    return from == to ? 0 : rows.rank(to - 1) - rows.rank(from) + 1;
  }

  /** The most rows that can match: all between the nearest two entries that do not. */
  public long greatestCount(long from, long to) {
    return rows.rank(to) - rows.rank(from - 1) - 1;
  }

  /** The symbols that follow a pattern of {@code length} in its entries of a whole array. */
  public Branches branches(long from, long to, long length) {
    return new Branches(from, to, entry -> rows.symbol(entry, length));
  }
}
