package org.sufsel.profile;

import java.util.Arrays;
import java.util.List;
import org.sufsel.memory.Workspace;

/**
 * The empirical entropies of BWT symbols that arrive in rank order.
 *
 * <p>Rows that share k symbols with one another form a context of order k, and the entropy of that
 * order is the mean of the contexts' own. Contexts nest. So a symbol is counted only in the deepest
 * one, and when a context ends its counts are added to those of the enclosing one.
 */
final class ContextEntropies implements AutoCloseable {
  /** The highest order that is taken from rows. */
  static final int MAX_ORDER = 8;

  /** The memory that it starts with, at that order. */
  static final long FIRST_BYTES = (MAX_ORDER + 1) * SymbolCounts.FIRST_BYTES;

  private final SymbolCounts[] open;
  private final double[] nats;
  private long rows;

  ContextEntropies(Workspace workspace, int maxOrder) {
    this.open = new SymbolCounts[maxOrder + 1];
    this.nats = new double[maxOrder + 1];
    Arrays.setAll(open, _ -> new SymbolCounts(workspace));
  }

  /**
   * Adds {@code count} rows of one context and BWT {@code symbol}. The first has {@code shared}
   * symbols in common with the previous row.
   */
  void add(long shared, long symbol, long count) {
    endContextsAbove(shared);
    open[open.length - 1].add(symbol, count);
    rows += count;
  }

  /** The bits per symbol of each order from 0, once all rows are in. */
  List<Double> finish() {
    endContextsAbove(-1);
    return Arrays.stream(nats).mapToObj(sum -> sum / Math.log(2) / rows).toList();
  }

  @Override
  public void close() {
    for (SymbolCounts context : open) {
      context.close();
    }
  }

  private void endContextsAbove(long shared) {
    for (int order = open.length - 1; order > shared; order--) {
      SymbolCounts context = open[order];
      nats[order] += context.size() > 1 ? information(context) : 0;
      for (long entry = 0; order > 0 && entry < context.size(); entry++) {
        open[order - 1].add(context.symbol(entry), context.count(entry));
      }
      context.clear();
    }
  }

  /** A context's zero-order entropy times its size n, in nats: n ln n − Σ c ln c. */
  private static double information(SymbolCounts context) {
    long total = 0;
    double sum = 0;
    for (long entry = 0; entry < context.size(); entry++) {
      long count = context.count(entry);
      total += count;
      sum += count == 1 ? 0 : count * Math.log((double) count);
    }
    return total * Math.log((double) total) - sum;
  }
}
