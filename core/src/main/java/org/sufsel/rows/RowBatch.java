package org.sufsel.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rows in rank order, as columns of equal length. A column that was not asked for is null. */
@SuppressWarnings("ArrayRecordComponent") // Plain data: never compared, never changed once made.
public record RowBatch(
    long @Nullable [] ranks,
    long[] positions,
    long @Nullable [] lcps,
    long @Nullable [] shared,
    long @Nullable [] bwt) {

  /** The BWT symbol of a row that follows a terminator or the sentinel. */
  public static final long TERMINATOR = -1;

  /** The most rows that an engine emits at once, which keeps batches cheap to garbage-collect. */
  public static final int MAX_ROWS = 1 << 12;

  /** Rows that are all zeros, for an engine to fill. */
  public static RowBatch blank(int size, boolean ranked, Columns columns) {
    return new RowBatch(
        ranked ? new long[size] : null,
        new long[size],
        columns.lcp() ? new long[size] : null,
        columns.shared() ? new long[size] : null,
        columns.bwt() ? new long[size] : null);
  }

  /** One or more batches with the same columns, end to end. */
  public static RowBatch join(List<RowBatch> batches) {
    if (batches.size() == 1) {
      return batches.getFirst();
    }
    RowBatch first = batches.getFirst();
    return new RowBatch(
        first.ranks == null ? null : join(batches, RowBatch::ranks),
        join(batches, RowBatch::positions),
        first.lcps == null ? null : join(batches, RowBatch::lcps),
        first.shared == null ? null : join(batches, RowBatch::shared),
        first.bwt == null ? null : join(batches, RowBatch::bwt));
  }

  public int size() {
    return positions.length;
  }

  /** Fills a row. Values for absent columns are ignored. */
  public void set(int row, long rank, long position, long lcp, long sharedLength, long bwtSymbol) {
    positions[row] = position;
    store(ranks, row, rank);
    store(lcps, row, lcp);
    store(shared, row, sharedLength);
    store(bwt, row, bwtSymbol);
  }

  /**
   * Fills {@code count} rows, starting at {@code row}, from the arrays' entries at {@code from}
   * onward. Each rank is {@code found[i] + offset}. The rows must be adjacent among the selected
   * ones, since {@code commonPrefixes} serves as both the LCP and the shared column.
   */
  public void setAll(
      int row,
      long[] found,
      int offset,
      long[] starts,
      long[] commonPrefixes,
      long[] symbols,
      int from,
      int count) {
    for (int i = 0; ranks != null && i < count; i++) {
      ranks[row + i] = found[from + i] + offset;
    }
    copy(starts, from, positions, row, count);
    copy(commonPrefixes, from, lcps, row, count);
    copy(commonPrefixes, from, shared, row, count);
    copy(symbols, from, bwt, row, count);
  }

  public RowBatch firstRows(int count) {
    return slice(0, count);
  }

  /** A copy of the rows {@code [from, to)}. */
  public RowBatch slice(int from, int to) {
    return new RowBatch(
        cut(ranks, from, to),
        Arrays.copyOfRange(positions, from, to),
        cut(lcps, from, to),
        cut(shared, from, to),
        cut(bwt, from, to));
  }

  /** The same rows without the rank column, for a sparse suffix array. */
  public RowBatch withoutRanks() {
    return new RowBatch(null, positions, lcps, shared, bwt);
  }

  /** An entry of a column, or 0 if there is no such column. */
  static long cell(long @Nullable [] column, int row) {
    return column == null ? 0 : column[row];
  }

  private static void copy(long[] values, int from, long @Nullable [] column, int row, int count) {
    if (column != null) {
      System.arraycopy(values, from, column, row, count);
    }
  }

  private static void store(long @Nullable [] column, int row, long value) {
    if (column != null) {
      column[row] = value;
    }
  }

  private static long @Nullable [] cut(long @Nullable [] column, int from, int to) {
    return column == null ? null : Arrays.copyOfRange(column, from, to);
  }

  private static long[] join(List<RowBatch> batches, Function<RowBatch, long @Nullable []> column) {
    long[] joined = new long[batches.stream().mapToInt(RowBatch::size).sum()];
    int filled = 0;
    for (RowBatch batch : batches) {
      System.arraycopy(column.apply(batch), 0, joined, filled, batch.size());
      filled += batch.size();
    }
    return joined;
  }
}
