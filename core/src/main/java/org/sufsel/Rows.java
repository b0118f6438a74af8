package org.sufsel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.rows.RowBatch;
import org.sufsel.text.Symbols;

/**
 * Rows of a suffix array in rank order, each once, held as columns of primitives.
 *
 * <p>Rows are immutable, and do not refer to their text. The accessors take an index from 0 to
 * {@code size() - 1}, which is not a rank. Those in the plural return a copy of a whole column, at
 * 8 bytes a row, and the others take constant time. Asking for a column that was left out by {@link
 * Suffixes#withColumns} throws {@link IllegalStateException}, as does asking the rows of {@link
 * Suffixes#sort} for a rank or an LCP.
 */
public final class Rows {
  private final RowBatch batch;

  /** The number of rows in the whole suffix array, which is where a plain text's suffixes end. */
  private final long rowCount;

  /** In a collection, the position after each row's terminator. Only a tree needs them. */
  private final long @Nullable [] ends;

  Rows(RowBatch batch, long rowCount, @Nullable Symbols text) {
    this.batch = batch;
    this.rowCount = rowCount;
    this.ends =
        text == null || text.documents() == null || batch.shared() == null
            ? null
            : Arrays.stream(batch.positions()).map(position -> text.end(position) + 1).toArray();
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
   * the text's last symbol. Rows of a list have no such column: see {@link #bwtSymbols(List)}.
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

  /**
   * Returns the BWT of these rows in the symbols of the list that they were selected from: for each
   * row the element before its position, or for position 0 the last. The sentinel is null.
   *
   * @throws IllegalArgumentException if the list has another length than that text
   */
  @SuppressWarnings("exports") // Callers do not need JSpecify.
  public <T extends @Nullable Object> List<@Nullable T> bwtSymbols(List<? extends T> text) {
    List<? extends T> indexed = MultiSelection.randomAccess(text);
    if (rowCount != indexed.size() && rowCount != indexed.size() + 1L) {
      throw new IllegalArgumentException(
          "a list of " + indexed.size() + " symbols does not have " + rowCount + " rows");
    }
    List<@Nullable T> symbols = new ArrayList<>(size());
    for (long position : batch.positions()) {
      long before = (position == 0 ? rowCount : position) - 1;
      symbols.add(before == indexed.size() ? null : indexed.get((int) before));
    }
    return Collections.unmodifiableList(symbols);
  }

  boolean hasShared() {
    return batch.shared() != null;
  }

  /** The length of a row's suffix, with its terminator or the sentinel. */
  long suffixLength(int index) {
    return (ends == null ? rowCount : ends[index]) - position(index);
  }

  /** The same arrays as a block, whose first rank is 0 if they have no ranks. */
  RowBlock asBlock() {
    long first = batch.ranks() == null || size() == 0 ? 0 : rank(0);
    return new RowBlock(first, size(), batch.positions(), batch.lcps(), batch.bwt());
  }

  static long[] present(long @Nullable [] column, String name) {
    if (column == null) {
      throw new IllegalStateException("these rows have no " + name + " column");
    }
    return column;
  }
}
