package org.sufsel.index;

import java.lang.foreign.MemorySegment;
import org.sufsel.rows.PatternSet;
import org.sufsel.text.Symbols;

/**
 * A pattern in the text's symbol width, to be compared with suffixes 8 bytes at a time.
 *
 * <p>A <em>comparison</em> is the length of the common prefix of a suffix and the pattern,
 * complemented if the suffix sorts before the pattern.
 */
final class PackedPattern {
  /** What {@link #compareWord} returns if the word does not decide. */
  static final long TIE = Long.MAX_VALUE;

  private final Symbols text;

  /** The base-2 logarithm of the symbol width. */
  private final int shift;

  /** The bits that compare as one number: those of a symbol, or in a byte-ordered array 8. */
  private final int digitBits;

  /** The symbols, and then enough zeros for a word to be read from any of them. */
  private final long[] words;

  private final long length;

  /**
   * The comparison of a suffix that starts with all that was packed. It is negative if the pattern
   * goes on with a symbol too wide for the text, and so sorts after all such suffixes.
   */
  private final long whenExhausted;

  /** Whether a stored terminator, which is a zero, could be taken for one of its symbols. */
  private final boolean resemblesTerminator;

  PackedPattern(StoredRows rows, PatternSet patterns, int index) {
    this.text = rows.text();
    this.shift = rows.symbolShift();
    this.digitBits = rows.byteOrdered() ? Byte.SIZE : Byte.SIZE << shift;
    long wanted = decisiveLength(text, patterns.length(index));
    this.words = new long[Math.toIntExact((wanted << shift) / Long.BYTES + 2)];
    this.length = pack(patterns.symbols(), patterns.start(index), wanted);
    this.whenExhausted = length < wanted ? ~length : length;
    this.resemblesTerminator = text.documents() != null && hasZero();
  }

  /** No suffix matches more than the whole text, so one more symbol decides. */
  static long decisiveLength(Symbols text, long patternLength) {
    return Math.min(patternLength, text.length() + 1);
  }

  /** Whether a comparison means that the suffix starts with the pattern. */
  boolean isMatch(long comparison) {
    return comparison == length;
  }

  /** Compares a suffix with the pattern, of which it is known to share {@code known} symbols. */
  long compare(long position, long known) {
    MemorySegment bytes = text.bytes();
    long available = (resemblesTerminator ? text.end(position) : text.length()) - position;
    for (long at = known; ; at += Long.BYTES >> shift) {
      long comparison = compareWord(Entries.word(bytes, (position + at) << shift), at);
      if (comparison != TIE) {
        long common = comparison ^ (comparison >> 63); // Undoes any complement.
        return common >= available && available < length ? ~available : comparison;
      }
      if (at >= available) {
        return ~available;
      }
    }
  }

  /** Compares a suffix that shares {@code at} symbols, given its 8 bytes from there on. */
  long compareWord(long word, long at) {
    long own = wordAt(at);
    int bit = Long.numberOfTrailingZeros(word ^ own);
    long common = at + (bit >>> (shift + 3));
    if (common >= length) {
      return whenExhausted;
    }
    if (bit == Long.SIZE) {
      return TIE;
    }
    int digit = bit & -digitBits;
    long mask = (1L << digitBits) - 1;
    // Without a branch: the word's digit is smaller ? ~common : common.
    return common ^ (((word >>> digit & mask) - (own >>> digit & mask)) >> 63);
  }

  private long wordAt(long at) {
    long bit = at << (shift + 3);
    int i = (int) (bit >>> 6);
    // The second word moves left by 64 - bit % 64, in two shifts since Java's stop at 63.
    return words[i] >>> bit | words[i + 1] << 1 << ~bit;
  }

  /** Copies symbols up to the first that is too wide for the text, and returns their number. */
  private long pack(Symbols source, long start, long count) {
    if (source.width() == text.width()) {
      MemorySegment.copy(
          source.bytes(), start << shift, MemorySegment.ofArray(words), 0, count << shift);
      return count;
    }
    for (long i = 0; i < count; i++) {
      long symbol = source.stored(start + i);
      if (symbol >>> (Byte.SIZE << shift) != 0) {
        return i;
      }
      long bit = i << (shift + 3);
      words[(int) (bit >>> 6)] |= symbol << bit;
    }
    return count;
  }

  private boolean hasZero() {
    for (long at = 0; at < length; at++) {
      if (wordAt(at) << (Long.SIZE - (Byte.SIZE << shift)) == 0) {
        return true;
      }
    }
    return false;
  }
}
