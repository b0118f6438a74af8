package org.sufsel.sais.level;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/** The text of one level: the input at level 0, and below it the names of the level above. */
public final class LevelText {
  private static final ValueLayout.OfLong WORD =
      JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  private final Symbols symbols;
  private final MemorySegment bytes;
  private final long alphabet;
  private final int shift;

  /** Wraps symbols that are all below {@code alphabet}. */
  public LevelText(Symbols symbols, long alphabet) {
    this.symbols = symbols;
    this.bytes = symbols.bytes();
    this.alphabet = alphabet;
    this.shift = Integer.numberOfTrailingZeros(symbols.width());
  }

  public Symbols symbols() {
    return symbols;
  }

  public long length() {
    return symbols.length();
  }

  public long alphabet() {
    return alphabet;
  }

  /** The bytes in a symbol: 1, 2, 4 or 8. */
  public int width() {
    return 1 << shift;
  }

  /** The number of stored terminators, whose rows come before all others. */
  public long terminators() {
    Documents documents = symbols.documents();
    return documents == null ? 0 : documents.count();
  }

  /** The first position of the document that holds {@code position}. */
  public long start(long position) {
    Documents documents = symbols.documents();
    return documents == null || position >= length() ? 0 : documents.start(documents.at(position));
  }

  /** Copies {@code count} stored symbols, from {@code position} on, to the front of an array. */
  public void copy(long position, byte[] target, int count) {
    MemorySegment.copy(bytes, JAVA_BYTE, position << shift, target, 0, count << shift);
  }

  /** The 8 bytes before a position as a little-endian word, so the nearest symbol is highest. */
  public long wordBefore(long position) {
    long end = position << shift;
    return end >= Long.BYTES ? bytes.get(WORD, end - Long.BYTES) : firstBytes((int) end);
  }

  /**
   * Reads the {@link #wordBefore} each of the {@code positions[from, to)}, which are masked first,
   * into {@code words}, which may be the same array.
   */
  public void gatherWords(long[] positions, long mask, int from, int to, long[] words) {
    long signs = 0;
    for (int i = from; i < to; i++) {
      words[i] = ((positions[i] & mask) << shift) - Long.BYTES;
      signs |= words[i];
    }
    if (signs >= 0) {
      readWords(bytes, words, from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      words[i] = wordBefore((words[i] + Long.BYTES) >> shift);
    }
  }

  /** As {@link #gatherWords}, for the words that end with the symbols at those positions. */
  public void gatherWordsAt(long[] positions, int from, int to, long[] words) {
    long last = length() - 1;
    for (int i = from; i < to; i++) {
      long beyond = (last - positions[i]) >> (Long.SIZE - 1); // The empty suffix has no symbol.
      words[i] = positions[i] + 1 + beyond;
    }
    gatherWords(words, -1, from, to, words);
  }

  /** As {@link #gatherWords}, into another array, for the {@link #codeBefore} each position. */
  public void gatherCodes(long[] positions, long mask, int from, int to, long[] codes) {
    gatherWords(positions, mask, from, to, codes);
    int unusedBits = Long.SIZE - (Byte.SIZE << shift);
    long signs = 0;
    for (int i = from; i < to; i++) {
      codes[i] = (codes[i] >>> unusedBits) + 1;
      signs |= codes[i] - 2;
    }
    for (int i = signs < 0 ? nextOne(codes, from, to) : to; i < to; i = nextOne(codes, i + 1, to)) {
      codes[i] = codeBefore(positions[i] & mask, 0);
    }
  }

  private static int nextOne(long[] codes, int from, int to) {
    int i = from;
    while (i < to && codes[i] != 1) {
      i++;
    }
    return i;
  }

  /**
   * The shorter this loop, the more of its cache misses overlap: one more test doubles its time.
   */
  private static void readWords(MemorySegment bytes, long[] offsets, int from, int to) {
    for (int i = from; i < to; i++) {
      offsets[i] = bytes.get(WORD, offsets[i]);
    }
  }

  /** The symbol before a position plus one, or 0 at a document's start, given its word. */
  public long codeBefore(long position, long word) {
    long symbol = word >>> (Long.SIZE - (Byte.SIZE << shift));
    return symbol == 0 && start(position) == position ? 0 : symbol + 1;
  }

  private long firstBytes(int count) {
    long word = 0;
    for (int i = 0; i < count; i++) {
      word = word >>> Byte.SIZE | (long) bytes.get(JAVA_BYTE, i) << (Long.SIZE - Byte.SIZE);
    }
    return word;
  }
}
