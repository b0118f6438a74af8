package org.sufsel.scan;

import java.util.function.Consumer;
import org.sufsel.rows.Columns;
import org.sufsel.rows.PositionFilter;
import org.sufsel.rows.RowBatch;
import org.sufsel.sais.RowPicker;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.text.Symbols;

/** Picks the rows at chosen positions out of a whole sort. */
final class ChosenRows implements RowPicker {
  private final Symbols text;
  private final boolean sentinel;
  private final PositionFilter filter;
  private final Columns columns;
  private final Consumer<RowBatch> sink;
  private boolean started;

  ChosenRows(
      Symbols text,
      boolean sentinel,
      PositionFilter filter,
      Columns columns,
      Consumer<RowBatch> sink) {
    this.text = text;
    this.sentinel = sentinel;
    this.filter = filter;
    this.columns = columns;
    this.sink = sink;
  }

  @Override
  public int pick(long rank, int count, long[] positions, long[] ranks) {
    int picked = 0;
    for (int i = 0; i < count; i++) {
      if (filter.isChosen(positions[i])) {
        ranks[picked++] = rank + i;
      }
    }
    return picked;
  }

  @Override
  public void accept(
      int count, long[] ranks, long[] positions, long[] lcps, long[] shared, long[] bwt) {
    if (!started && sentinel && filter.isChosen(text.length())) {
      RowBatch first = RowBatch.blank(1, true, columns);
      first.set(0, 0, text.length(), 0, 0, RowAssembler.bwt(text, true, text.length()));
      sink.accept(first);
    }
    started = true;
    for (int from = 0; from < count; from += RowBatch.MAX_ROWS) {
      RowBatch batch = RowBatch.blank(Math.min(RowBatch.MAX_ROWS, count - from), true, columns);
      for (int row = 0, i = from; row < batch.size(); row++, i++) {
        batch.set(
            row,
            sentinel ? ranks[i] + 1 : ranks[i],
            positions[i],
            columns.lcp() ? lcps[i] : 0,
            columns.shared() ? shared[i] : 0,
            columns.bwt() ? bwtOf(positions[i], bwt[i]) : 0);
      }
      sink.accept(batch);
    }
  }

  private long bwtOf(long position, long sorted) {
    return sorted < 0 ? RowAssembler.bwt(text, sentinel, position) : sorted;
  }
}
