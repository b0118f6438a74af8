package org.sufsel.verify;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/**
 * The arrays to verify against a text, each as a function of the row.
 *
 * @param rows the text's length, and one more with a sentinel
 * @param terminator what the BWT holds for a terminator
 */
public record ArraysToCheck(
    Symbols text,
    long rows,
    LongUnaryOperator positions,
    @Nullable LongUnaryOperator lcps,
    @Nullable LongUnaryOperator bwt,
    long terminator) {
  /** The rows that a thread checks at a time. */
  static final int BLOCK = 1 << 12;

  /** The bytes of each thread's buffers. */
  private static final long THREAD_BYTES = 4L * BLOCK * Long.BYTES;

  /**
   * Returns a fault, or null if there is none. A fault in the suffix array is reported before any
   * other.
   */
  public @Nullable RowFault check(Job job) {
    job.limitThreads(job.workspace().available() / THREAD_BYTES / 4);
    job.workspace().account(job.threads() * THREAD_BYTES);
    RowFault fault = SuffixArrayCheck.run(job, this);
    return fault != null || lcps == null ? fault : LcpCheck.run(job, this, lcps);
  }

  long position(long row) {
    return positions.applyAsLong(row);
  }

  boolean isPosition(long value) {
    return value >= 0 && value < rows;
  }

  long blocks() {
    return Math.ceilDiv(rows, BLOCK);
  }

  /** Reads the positions of a block of rows, and returns their number. */
  int read(long block, long[] target) {
    long from = block * BLOCK;
    int count = (int) Math.min(BLOCK, rows - from);
    for (int i = 0; i < count; i++) {
      target[i] = positions.applyAsLong(from + i);
    }
    return count;
  }
}
