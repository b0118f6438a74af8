package org.sufsel.index;

import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.text.Symbols;

/**
 * The stored rows of a text's suffix array. An <em>entry</em> is a row's place in the stored array,
 * which in a whole array is its rank.
 *
 * <p>The array is not trusted: each position is checked before it is used. So a wrong array gives
 * an error or a wrong answer, and nothing worse.
 *
 * @param rowCount the rows of the whole array: the text's length, and one more with a sentinel
 * @param ranks the ranks of the stored rows
 * @param byteOrdered whether entries are byte offsets and symbols compare low byte first, as in the
 *     table of infini-gram. It is false for symbols of one byte
 */
public record StoredRows(
    Symbols text, long rowCount, Entries entries, RankSet ranks, boolean byteOrdered) {

  /** {@link #checkSample} reads this many pairs of rows, which cost three pages each. */
  private static final int SAMPLED_PAIRS = 16;

  /** It takes suffixes that share this many symbols to be in order. */
  private static final int SAMPLED_SYMBOLS = 256;

  long size() {
    return entries.size();
  }

  boolean isWhole() {
    return size() == rowCount;
  }

  /** The rank of an entry. Entry −1 has rank −1, and entry {@link #size} the row count. */
  long rank(long entry) {
    return entry < 0 || isWhole() ? entry : entry == size() ? rowCount : ranks.member(entry);
  }

  /** The entry that holds a rank, which must be stored. */
  long entry(long rank) {
    return isWhole() ? rank : ranks.count(0, rank);
  }

  long position(long entry) {
    return checkedPosition(entry, entries.get(entry));
  }

  /** The position for which the array holds {@code value} at an entry. */
  long checkedPosition(long entry, long value) {
    // Rotating moves the remainder of an offset within a symbol to the top, and so out of range.
    long position = byteOrdered ? Long.rotateRight(value, symbolShift()) : value;
    if (position < 0 || position >= rowCount) {
      throw ArrayFault.mismatch(
          "row %d holds %s, where no suffix starts"
              .formatted(rank(entry), Long.toUnsignedString(value)));
    }
    return position;
  }

  /** The base-2 logarithm of the symbol width. */
  int symbolShift() {
    return Integer.numberOfTrailingZeros(text.width());
  }

  /** The symbol at {@code depth} in an entry's suffix. All terminators have one value. */
  long symbol(long entry, long depth) {
    return Math.max(RowBatch.TERMINATOR, text.symbol(position(entry) + depth));
  }

  /** A number that orders as the array orders this {@link Symbols#symbol}. */
  long sortKey(long symbol) {
    return byteOrdered && symbol >= 0
        ? Long.reverseBytes(symbol) >>> (Long.SIZE - Byte.SIZE * text.width())
        : symbol;
  }

  /**
   * Checks the number of entries, and the order of some pairs of adjacent rows: evenly spaced ones,
   * and those where two parts meet. Adjacent suffixes have long common prefixes, so the array of an
   * unrelated text almost never passes.
   */
  void checkSample() {
    long expected = ranks.count(0, rowCount);
    if (size() != expected) {
      throw ArrayFault.mismatch("it has %d entries for %d rows".formatted(size(), expected));
    }
    long previous = 0;
    for (int pair = 0; pair < SAMPLED_PAIRS && size() > 1; pair++) {
      long entry = (size() - 2) * pair / (SAMPLED_PAIRS - 1);
      checkOrder(Math.min(previous, entry), entry);
      checkOrder(entry, entry + 1);
      previous = entry + 1;
    }
    for (int part = 1; part < entries.partCount(); part++) {
      checkOrder(entries.start(part) - 1, entries.start(part));
    }
  }

  private void checkOrder(long first, long second) {
    if (first != second && !mayPrecede(position(first), position(second))) {
      throw ArrayFault.mismatch(
          "rows %d and %d are out of order".formatted(rank(first), rank(second)));
    }
  }

  private boolean mayPrecede(long a, long b) {
    long common = text.match(a, b, SAMPLED_SYMBOLS);
    return a != b
        && (common == SAMPLED_SYMBOLS
            || sortKey(text.symbol(a + common)) < sortKey(text.symbol(b + common)));
  }
}
