package org.sufsel.sort;

import org.sufsel.text.Symbols;

/**
 * Keys that order suffixes by where they leave one of them, the pivot. In ascending order:
 *
 * <pre>
 *   below the pivot         MIN + (common prefix, next 16 bits)     the shortest match first
 *   the same to their end   position − pivot                        as their terminators sort
 *   above the pivot         MAX − (common prefix, ~next 16 bits)    the longest match first
 * </pre>
 *
 * A suffix that is still level with the pivot when the comparison is cut off gets {@link #LEVEL}.
 */
final class PivotKeys {
  static final long LEVEL = 0;

  private static final int NEXT_BITS = 16;
  private static final long NEXT_MASK = (1 << NEXT_BITS) - 1;

  private PivotKeys() {}

  /** The key of a suffix that shares exactly {@code common} symbols with the pivot. */
  static long of(Symbols text, long position, long pivot, long common) {
    long rest = text.key(position + common);
    long pivotRest = text.key(pivot + common);
    boolean below = rest < pivotRest;
    if (rest == pivotRest) { // So one of them ends here.
      long symbol = text.symbol(position + common);
      long pivotSymbol = text.symbol(pivot + common);
      if (symbol < 0 && pivotSymbol < 0) {
        return position - pivot;
      }
      below = symbol < pivotSymbol;
    }
    long packed = common << NEXT_BITS | (rest ^ Long.MIN_VALUE) >>> (Long.SIZE - NEXT_BITS);
    return below ? Long.MIN_VALUE + packed : Long.MAX_VALUE - (packed ^ NEXT_MASK);
  }

  /** The common prefix that went into a key which several suffixes have, other than LEVEL. */
  static long commonPrefix(long key) {
    return (key < 0 ? key - Long.MIN_VALUE : Long.MAX_VALUE - key) >>> NEXT_BITS;
  }
}
