package org.sufsel.scan.sort;

import org.sufsel.text.Symbols;

/**
 * Keys that order suffixes by where they first differ from one of them, the pivot. In ascending
 * order:
 *
 * <pre>
 *   below the pivot         MIN + (common prefix, what follows)     the shortest match first
 *   the same to their end   position − pivot                        as their terminators sort
 *   above the pivot         MAX − (common prefix, ~what follows)    the longest match first
 * </pre>
 *
 * A common prefix under 2^14 leaves room for the 6 bytes that follow. A longer one is flagged, and
 * leaves room for 2. A suffix that is still tied with the pivot when the comparison is cut off gets
 * {@link #TIED}.
 */
final class PivotKeys {
  static final long TIED = 0;

  private static final long LONG_MATCH = 1L << 62;
  private static final int BITS_AFTER_SHORT = 48;
  private static final int BITS_AFTER_LONG = 16;

  private PivotKeys() {}

  /** The key of a suffix that shares exactly {@code common} symbols with the pivot. */
  static long of(Symbols text, long position, long pivot, long common) {
    long rest = text.sortKey(position + common);
    long pivotRest = text.sortKey(pivot + common);
    boolean below = rest < pivotRest;
    if (rest == pivotRest) { // So one of them ends here.
      long symbol = text.symbol(position + common);
      long pivotSymbol = text.symbol(pivot + common);
      if (symbol < 0 && pivotSymbol < 0) {
        return position - pivot;
      }
      below = symbol < pivotSymbol;
    }
    boolean isLong = common >= LONG_MATCH >> BITS_AFTER_SHORT;
    int bits = isLong ? BITS_AFTER_LONG : BITS_AFTER_SHORT;
    long match = (isLong ? LONG_MATCH : 0) | common << bits;
    // Undo the key's sign flip, and keep its top bits: a shift by −bits is one by 64 − bits.
    long following = (rest ^ Long.MIN_VALUE) >>> -bits;
    return below
        ? Long.MIN_VALUE + match + following
        : Long.MAX_VALUE - match - ((1L << bits) - 1 - following);
  }

  /**
   * How many symbols the suffixes that have this key, other than {@link #TIED}, share among
   * themselves.
   */
  static long shared(Symbols text, long key) {
    long packed = key < 0 ? key - Long.MIN_VALUE : Long.MAX_VALUE - key;
    if (packed >= LONG_MATCH) {
      return (packed - LONG_MATCH) >>> BITS_AFTER_LONG;
    }
    int symbolBits = Byte.SIZE * text.width();
    int whole = BITS_AFTER_SHORT / symbolBits;
    // On either side of the pivot, the key's low 48 bits are the symbols that follow. Isolate the
    // last whole one: if it is zero it may be padding, and then none is known to be shared.
    long last = (key >>> (BITS_AFTER_SHORT - whole * symbolBits)) << -symbolBits;
    return (packed >>> BITS_AFTER_SHORT) + (last == 0 ? 0 : whole);
  }
}
