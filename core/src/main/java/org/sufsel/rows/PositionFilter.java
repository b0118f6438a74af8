package org.sufsel.rows;

import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.ranks.RankSet;

/**
 * Passes on only the rows at chosen positions. The {@code shared} value of a row that passes is the
 * minimum over it and the rows dropped since the last one that passed.
 */
public final class PositionFilter implements Consumer<RowBatch> {
  /** The bitmap's bits per chosen position. With 64, few other rows need a search in the set. */
  private static final int MARKS_PER_POSITION = 64;

  private final RankSet positions;
  private final Columns columns;
  private final Consumer<RowBatch> sink;
  private final int blockShift;

  /** A bit for each block of {@code 2^blockShift} positions, set if it holds a chosen one. */
  private final OffHeapArray marks;

  private long shared;

  /** A filter for a text with {@code rows} suffixes. Its bitmap lasts as long as the job. */
  public PositionFilter(
      Job job, RankSet positions, long rows, Columns columns, Consumer<RowBatch> sink) {
    this.positions = positions;
    this.columns = columns;
    this.sink = sink;
    long blockLength = rows / MARKS_PER_POSITION / Math.max(1, positions.sizeBound());
    this.blockShift = Long.SIZE - Long.numberOfLeadingZeros(blockLength);
    this.marks = job.workspace().longs((rows >> blockShift) / Long.SIZE + 1);
    long steps = 0;
    for (long position = positions.next(0); position != RankSet.NONE; ) {
      job.checkpoint(steps++);
      long mark = position >> blockShift;
      marks.set(mark >> 6, marks.get(mark >> 6) | 1L << mark);
      position = positions.next((mark + 1) << blockShift);
    }
  }

  @Override
  public void accept(RowBatch batch) {
    RowBatch kept = null;
    int count = 0;
    for (int row = 0; row < batch.size(); row++) {
      long position = batch.positions()[row];
      shared = Math.min(shared, RowBatch.cell(batch.shared(), row));
      if (isChosen(position)) {
        kept = kept == null ? RowBatch.blank(batch.size() - row, true, columns) : kept;
        long rank = RowBatch.cell(batch.ranks(), row);
        long lcp = RowBatch.cell(batch.lcps(), row);
        kept.set(count++, rank, position, lcp, shared, RowBatch.cell(batch.bwt(), row));
        shared = Long.MAX_VALUE;
      }
    }
    if (kept != null) {
      sink.accept(kept.firstRows(count));
    }
  }

  /** Any thread may ask. */
  public boolean isChosen(long position) {
    long mark = position >> blockShift;
    return (marks.get(mark >> 6) >>> mark & 1) != 0
        && (blockShift == 0 || positions.next(position) == position);
  }
}
