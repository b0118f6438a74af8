package org.sufsel.index;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * The symbols that follow a common prefix in some consecutive rows, each with its run of rows: the
 * branches of a node of the suffix tree.
 *
 * <p>Equal symbols are adjacent, so an interval whose ends agree is never looked into. For d
 * different symbols in k rows, that leaves O(d log(k/d) + d) rows to read.
 */
public final class Branches {
  /** The most heap that a branch takes, while its arrays grow and it is sorted. */
  public static final int BYTES = 8 * Long.BYTES;

  private final LongUnaryOperator symbolAt;
  private long[] symbols = new long[8];

  /** The first row of each branch, and then the end of the last. */
  private long[] starts = new long[symbols.length + 1];

  private int size;

  /** Finds the branches of the rows {@code [from, to)}, given the next symbol of each row. */
  Branches(long from, long to, LongUnaryOperator symbolAt) {
    this.symbolAt = symbolAt;
    if (from < to) {
      long first = symbolAt.applyAsLong(from);
      add(first, from);
      split(from, first, to - 1, symbolAt.applyAsLong(to - 1));
    }
    starts[size] = to;
  }

  public int size() {
    return size;
  }

  /** A branch's symbol, which is −1 for all the ends of documents. */
  public long symbol(int branch) {
    return symbols[branch];
  }

  public long count(int branch) {
    return starts[branch + 1] - starts[branch];
  }

  long start(int branch) {
    return starts[branch];
  }

  /** Adds the branches that start in {@code (low, high]}, from left to right. */
  private void split(long low, long lowSymbol, long high, long highSymbol) {
    if (lowSymbol == highSymbol) {
      return;
    }
    if (high - low == 1) {
      add(highSymbol, high);
      return;
    }
    long middle = (low + high) >>> 1;
    long symbol = symbolAt.applyAsLong(middle);
    split(low, lowSymbol, middle, symbol);
    split(middle, symbol, high, highSymbol);
  }

  private void add(long symbol, long start) {
    if (size == symbols.length) {
      symbols = Arrays.copyOf(symbols, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size + 1);
    }
    symbols[size] = symbol;
    starts[size++] = start;
  }
}
