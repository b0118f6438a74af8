package org.sufsel.verify;

import org.jspecify.annotations.Nullable;

/**
 * Keeps the fault that a sequential check would meet first, so that the result does not depend on
 * the threads.
 */
final class FirstFault {
  private volatile long row = Long.MAX_VALUE;
  private volatile @Nullable RowFault fault;

  /**
   * Offers a fault that was found while checking {@code row}. The fault itself may name another
   * row.
   */
  synchronized void offer(long row, RowFault fault) {
    if (row < this.row) {
      this.row = row;
      this.fault = fault;
    }
  }

  /** Whether a fault was found before {@code row}, so that later rows can be skipped. */
  boolean isBefore(long row) {
    return this.row < row;
  }

  @Nullable RowFault get() {
    return fault;
  }
}
