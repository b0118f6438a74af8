package org.sufsel;

import java.util.Arrays;
import java.util.StringJoiner;
import org.sufsel.index.Branches;

/**
 * What follows the occurrences of a pattern: each symbol once, with its count. The most frequent
 * come first, and among those the smallest.
 *
 * <p>All ends of documents, or the end of a plain text, count as {@link Text#TERMINATOR}. So the
 * counts add up to the pattern's own. It is immutable.
 */
public final class NextSymbols {
  /** A symbol plus one, which makes the terminator 0, fits in this many bits. */
  private static final int SYMBOL_BITS = Integer.SIZE + 1;

  private final long[] symbols;
  private final long[] counts;

  /**
   * A count and a symbol do not fit one number to sort by, but the count's place among all does.
   */
  NextSymbols(Branches branches) {
    int size = branches.size();
    long[] negatedCounts = new long[size];
    for (int i = 0; i < size; i++) {
      negatedCounts[i] = -branches.count(i);
    }
    Arrays.sort(negatedCounts);
    this.symbols = new long[size];
    for (int i = 0; i < size; i++) {
      long place = Arrays.binarySearch(negatedCounts, -branches.count(i));
      symbols[i] = place << SYMBOL_BITS | (branches.symbol(i) + 1);
    }
    Arrays.sort(symbols);
    this.counts = negatedCounts;
    for (int i = 0; i < size; i++) {
      symbols[i] = (symbols[i] & ((1L << SYMBOL_BITS) - 1)) - 1;
      counts[i] = -counts[i];
    }
  }

  /** Returns the number of different symbols, which is 0 if the pattern does not occur. */
  public int size() {
    return symbols.length;
  }

  /** Returns a symbol, or {@link Text#TERMINATOR}, by its index from 0 to {@code size() - 1}. */
  public long symbol(int index) {
    return symbols[index];
  }

  /** Returns how often the symbol at an index follows the pattern. */
  public long count(int index) {
    return counts[index];
  }

  /** Returns a copy of every {@link #symbol}. */
  public long[] symbols() {
    return symbols.clone();
  }

  /** Returns a copy of every {@link #count}. */
  public long[] counts() {
    return counts.clone();
  }

  @Override
  public String toString() {
    StringJoiner pairs = new StringJoiner(", ", "NextSymbols[", "]");
    for (int i = 0; i < size(); i++) {
      pairs.add(symbols[i] + "=" + counts[i]);
    }
    return pairs.toString();
  }
}
