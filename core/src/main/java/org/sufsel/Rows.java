package org.sufsel;

import org.jspecify.annotations.Nullable;
import org.sufsel.rows.RowBatch;

/**
 * Rows of a suffix array in rank order, each once, held as columns of primitives.
 *
 * <p>Rows are immutable, and do not refer to their text. The accessors take an index from 0 to
 * {@code size() - 1}, which is not a rank. Those in the plural return a copy of a whole column.
 * Asking for a column that was left out by {@link Suffixes#withColumns} throws {@link
 * IllegalStateException}.
 */
public final class Rows {
  private final RowBatch batch;

  Rows(RowBatch batch) {
    this.batch = batch;
  }

  /** The columns that cost extra work, and so can be left out. */
  public enum Column {
    /** See {@link Rows#lcp}. */
    LCP,
    /** See {@link Rows#shared}. */
    SHARED,
    /** See {@link Rows#bwt}. */
    BWT
  }

  /** Returns the number of rows. */
  public int size() {
    return batch.size();
  }

  /** Returns the number of suffixes that sort before this row's. */
  public long rank(int index) {
    return present(batch.ranks(), "rank")[index];
  }

  /** Returns where this row's suffix starts. */
  public long position(int index) {
    return batch.positions()[index];
  }

  /** Returns the length of the common prefix with the row of rank − 1, selected or not. */
  public long lcp(int index) {
    return present(batch.lcps(), "LCP")[index];
  }

  /** Returns the length of the common prefix with the previous selected row, or 0 for the first. */
  public long shared(int index) {
    return present(batch.shared(), "SHARED")[index];
  }

  /**
   * Returns the symbol before this row's position, or {@link Text#TERMINATOR}. For position 0 it is
   * the text's last symbol. Rows of a list have no such column: look in the list instead.
   */
  public long bwt(int index) {
    return present(batch.bwt(), "BWT")[index];
  }

  /** Returns every {@link #rank}. */
  public long[] ranks() {
    return present(batch.ranks(), "rank").clone();
  }

  /** Returns every {@link #position}. */
  public long[] positions() {
    return batch.positions().clone();
  }

  /** Returns every {@link #lcp}. */
  public long[] lcps() {
    return present(batch.lcps(), "LCP").clone();
  }

  /** Returns every {@link #shared} prefix length. */
  public long[] sharedLengths() {
    return present(batch.shared(), "SHARED").clone();
  }

  /** Returns every {@link #bwt} symbol. */
  public long[] bwtSymbols() {
    return present(batch.bwt(), "BWT").clone();
  }

  private static long[] present(long @Nullable [] column, String name) {
    if (column == null) {
      throw new IllegalStateException("these rows have no " + name + " column");
    }
    return column;
  }
}
