package org.sufsel.bwt;

import java.util.function.LongUnaryOperator;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * The LF mapping, taken row by row. Suffixes that start with the same symbol are in the order of
 * what follows it. So LF maps the row of the kth c in the BWT to the kth row that starts with c.
 */
public final class LfMapping implements AutoCloseable {
  private static final int BLOCK = 1 << 16;

  private final DenseAlphabet alphabet;

  /** Per symbol, the next row that starts with it. Terminators take the rows before them all. */
  private final OffHeapArray nextRows;

  private final long terminators;

  /**
   * Counts the {@code symbols} at {@code [0, rows)}, which may come in any order. They have {@code
   * width} bytes, and a negative one is a terminator.
   */
  public LfMapping(Job job, LongUnaryOperator symbols, long rows, int width) {
    this.alphabet = new DenseAlphabet(job, symbols, rows, width);
    this.nextRows = job.workspace().numbers(alphabet.count() + 1, rows + 1);
    Job.Phase phase = job.phase("counting symbols", rows);
    for (long from = 0; from < rows; from += BLOCK) {
      int size = (int) Math.min(BLOCK, rows - from);
      count(symbols, from, size);
      phase.advance(size);
    }
    this.terminators = nextRows.get(0);
    nextRows.accumulate();
  }

  public long terminators() {
    return terminators;
  }

  /**
   * Takes the BWT symbols of the next {@code count} rows, and replaces each by LF of its row. A
   * terminator stays negative.
   */
  public void advance(long[] symbols, int count) {
    for (int i = 0; i < count; i++) {
      if (symbols[i] >= 0) {
        symbols[i] = nextRows.getAndAdd(alphabet.of(symbols[i]), 1);
      }
    }
  }

  @Override
  public void close() {
    nextRows.close();
    alphabet.close();
  }

  private void count(LongUnaryOperator symbols, long from, int size) {
    for (int i = 0; i < size; i++) {
      long symbol = symbols.applyAsLong(from + i);
      nextRows.getAndAdd(symbol < 0 ? 0 : alphabet.of(symbol) + 1, 1);
    }
  }
}
