package org.sufsel.index;

import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongSupplier;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.text.Prefetcher;
import org.sufsel.text.Symbols;

/** One selection from a stored array: reads the positions, and works out the other columns. */
final class RowReader {
  private final Job job;
  private final StoredRows rows;
  private final Symbols text;
  private final RankSet wanted;

  /** The wanted ranks, and for the LCP column the one before each. */
  private final RankSet needed;

  private final Columns columns;
  private final LongBinaryOperator commonPrefix;
  private final Prefetcher prefetcher;

  /** The rank and position of the last row that was read, and of the last that was wanted. */
  private long lastRank = -1;

  private long lastPosition = -1;
  private long lastWantedPosition = -1;

  RowReader(
      Job job, StoredRows rows, RankSet wanted, Columns columns, LongBinaryOperator commonPrefix) {
    this.job = job;
    this.rows = rows;
    this.text = rows.text();
    this.wanted = wanted;
    this.needed = columns.lcp() ? wanted.withPredecessors() : wanted;
    this.columns = columns;
    this.commonPrefix =
        (a, b) -> Math.max(a, b) >= text.length() ? 0 : commonPrefix.applyAsLong(a, b);
    this.prefetcher = new Prefetcher(text);
  }

  void run(Consumer<RowBatch> sink) {
    if (!rows.isWhole()) {
      checkStored();
    }
    LongSupplier walk = new NumericOrder.Walk(job, rows, needed, commonPrefix)::next;
    Job.Phase phase = job.phase("reading rows", needed.sizeBound());
    long[] ranks = new long[Math.clamp(needed.sizeBound(), 1, Job.BLOCK)];
    long[] positions = new long[ranks.length];
    for (int count; (count = needed.list(lastRank + 1, RankSet.NONE, ranks, ranks.length)) > 0; ) {
      for (int i = 0; i < count; i++) {
        positions[i] = rows.byteOrdered() ? walk.getAsLong() : rows.position(rows.entry(ranks[i]));
      }
      RowBatch batch = assemble(ranks, positions, count);
      if (batch.size() > 0) {
        sink.accept(batch);
      }
      phase.advance(count);
    }
  }

  /** Refuses a rank that a partial array lacks, before any row is emitted. */
  private void checkStored() {
    if (rows.byteOrdered()) {
      throw new ArrayFault(
          "a part of a table in the order of bytes does not tell the true ranks: give all of it");
    }
    long steps = 0;
    for (long rank = needed.next(0); rank != RankSet.NONE; ) {
      job.checkpoint(steps++);
      if (rows.ranks().next(rank) != rank) {
        throw new ArrayFault(
            "the partial suffix array lacks row %d%s: ask only for rows that it holds"
                .formatted(
                    rank, wanted.next(rank) == rank ? "" : ", which the next row's LCP needs"));
      }
      rank = needed.next(rows.ranks().runEnd(rank));
    }
  }

  private RowBatch assemble(long[] ranks, long[] positions, int count) {
    if ((columns.needCommonPrefixes() || columns.bwt()) && text.length() > 0) {
      for (int i = 0; i < count; i++) {
        prefetcher.add(Math.max(0, positions[i] - 1), 2);
      }
      prefetcher.flush();
    }
    RowBatch batch = RowBatch.blank(count, true, columns);
    int filled = 0;
    for (int i = 0; i < count; i++) {
      long rank = ranks[i];
      long position = positions[i];
      if (!columns.lcp() || wanted.next(rank) == rank) {
        long lcp = columns.lcp() ? commonWith(lastPosition, position) : 0;
        boolean isLcp = columns.lcp() && lastWantedPosition == lastPosition;
        long shared = isLcp || !columns.shared() ? lcp : commonWith(lastWantedPosition, position);
        batch.set(filled++, rank, position, lcp, shared, columns.bwt() ? bwt(position) : 0);
        lastWantedPosition = position;
      }
      lastRank = rank;
      lastPosition = position;
    }
    return filled == count ? batch : batch.firstRows(filled);
  }

  private long commonWith(long earlier, long position) {
    return earlier < 0 ? 0 : commonPrefix.applyAsLong(earlier, position);
  }

  private long bwt(long position) {
    long before = (position == 0 ? rows.rowCount() : position) - 1;
    return Math.max(RowBatch.TERMINATOR, text.symbol(before));
  }
}
