package org.sufsel.sais.naming;

import org.sufsel.sais.level.LevelText;
import org.sufsel.text.Symbols;

/**
 * The order of a text's phrases, and the records that stand for them.
 *
 * <p>Phrases compare by their symbols, and a proper prefix sorts last, because its last position is
 * S-type where the longer phrase's is L-type. A document's last phrase ends with the terminator, so
 * it equals no other, and no comparison of names ever runs past it.
 *
 * <p>A record is four numbers:
 *
 * <pre>
 *   HIGH, LOW   a key of 2 × 63 bits: the first {@link #keySymbols} symbols, then a 6-bit tail
 *   START       the id in its dictionary, above the position of its first occurrence
 *   COUNT       the number of occurrences, above the phrase's length
 * </pre>
 *
 * <p>A key of bytes is padded with ones after the phrase's end. A key of wider symbols goes on with
 * the text instead. Those phrases seldom repeat anyway, and the extra symbols make more names
 * unique, which shortens the next level. The order of the suffixes is respected either way.
 */
final class PhraseOrder {
  static final int HIGH = 0;
  static final int LOW = 1;
  static final int START = 2;
  static final int COUNT = 3;
  static final int FIELDS = 4;

  static final int TAIL_BITS = 6;
  static final int KEY_BITS = 2 * (Long.SIZE - 1);

  /** The tail of a key that holds its whole phrase. It is the only odd one. */
  static final long WHOLE = 63;

  /** The tail of a key that its phrase outruns. */
  static final long CUT = 62;

  /** A key has at most this many symbols, so the tail can count them. */
  static final int MOST_KEY_SYMBOLS = 15;

  final LevelText text;
  final int symbolBits;
  final int keySymbols;
  final int positionBits;
  final long positionMask;
  private final Symbols symbols;

  PhraseOrder(LevelText text, int positionBits) {
    this.text = text;
    this.symbols = text.symbols();
    this.symbolBits =
        text.width() == 1 ? Byte.SIZE : Long.SIZE - Long.numberOfLeadingZeros(text.alphabet());
    this.keySymbols = Math.min(MOST_KEY_SYMBOLS, (KEY_BITS - TAIL_BITS) / symbolBits);
    this.positionBits = positionBits;
    this.positionMask = (1L << positionBits) - 1;
  }

  /** The tail of a key that is padded with zeros, since its document ends after these symbols. */
  static long endsAfter(long symbols) {
    return 2 * symbols;
  }

  static boolean isWhole(long low) {
    return (low & 1) != 0;
  }

  /** Compares the records at two offsets. */
  int compare(long[] records, int a, long[] others, int b) {
    long low = records[a + LOW];
    int order = Long.compare(records[a + HIGH], others[b + HIGH]);
    if (order == 0) {
      order = Long.compare(low, others[b + LOW]);
    }
    return order != 0 || isWhole(low)
        ? order
        : breakTie(
            low, records[a + START], records[a + COUNT], others[b + START], others[b + COUNT]);
  }

  /** Compares two phrases of one key that is not whole, given their START and COUNT fields. */
  int breakTie(long low, long startA, long countA, long startB, long countB) {
    long a = startA & positionMask;
    long b = startB & positionMask;
    if ((low & WHOLE) != CUT || a == b) {
      return Long.compare(a, b); // Both run into terminators, of which the earlier is smaller.
    }
    long lengthA = countA & positionMask;
    long lengthB = countB & positionMask;
    long limit = Math.min(lengthA, lengthB);
    long common = symbols.match(a, b, limit);
    if (common == limit) {
      return Long.compare(lengthB, lengthA);
    }
    return symbols.isLess(a, b, common) ? -1 : 1;
  }

  /** Hashes what a key that is not whole leaves out. Phrases that equal no other are scattered. */
  long hashRest(long low, long start, long length, long multiplier) {
    long end = start + length;
    if ((low & WHOLE) != CUT || symbols.symbol(end - 1) < 0) {
      return start;
    }
    long hash = length;
    for (long at = end; at > start + keySymbols; at -= symbols.keyLength()) {
      hash = Long.rotateLeft((hash ^ wordWithin(start, at)) * multiplier, 29);
    }
    return hash;
  }

  /** The word before {@code at}, less any symbols before {@code start}. */
  private long wordWithin(long start, long at) {
    long outside = Math.max(0, symbols.keyLength() - (at - start));
    return text.wordBefore(at) >>> (outside * text.width() * Byte.SIZE);
  }
}
