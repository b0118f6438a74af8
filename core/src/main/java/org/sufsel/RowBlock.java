package org.sufsel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows of a suffix array, on loan from {@link Suffixes#sortAll}. It is valid only
 * during the call that it is passed to.
 *
 * <p>The accessors take an index from 0 to {@code size() - 1}, and mean what those of {@link Rows}
 * do. Asking for a column that was left out throws {@link IllegalStateException}.
 */
public final class RowBlock {
  private final long firstRank;
  private final int size;
  private final long[] positions;
  private final long @Nullable [] lcps;
  private final long @Nullable [] bwt;

  RowBlock(
      long firstRank, int size, long[] positions, long @Nullable [] lcps, long @Nullable [] bwt) {
    this.firstRank = firstRank;
    this.size = size;
    this.positions = positions;
    this.lcps = lcps;
    this.bwt = bwt;
  }

  /** Returns the rank of the row with index 0. */
  public long firstRank() {
    return firstRank;
  }

  /** Returns the number of rows, which is at least 1. */
  public int size() {
    return size;
  }

  /** Returns where this row's suffix starts. */
  public long position(int index) {
    return positions[Objects.checkIndex(index, size)];
  }

  /** Returns the length of the common prefix with the row above. */
  public long lcp(int index) {
    return Rows.present(lcps, "LCP")[Objects.checkIndex(index, size)];
  }

  /** Returns the symbol before this row's suffix, as {@link Rows#bwt} does. */
  public long bwt(int index) {
    return Rows.present(bwt, "BWT")[Objects.checkIndex(index, size)];
  }
}
