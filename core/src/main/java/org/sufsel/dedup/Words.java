package org.sufsel.dedup;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import org.sufsel.text.Symbols;

/**
 * Reads a text 8 bytes at a time. It knows no terminators, since a piece lies within one document.
 * Positions and lengths count symbols.
 */
record Words(MemorySegment bytes, long lastWord, int shift) {
  private static final ValueLayout.OfLong WORD =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  static Words of(Symbols text) {
    MemorySegment bytes = text.bytes();
    return new Words(
        bytes, bytes.byteSize() - Long.BYTES, Integer.numberOfTrailingZeros(text.width()));
  }

  long symbol(long position) {
    return word(position << shift) & ((1L << (8 << shift)) - 1);
  }

  /** How many symbols agree from {@code at} here and {@code otherAt} there, up to {@code limit}. */
  int matchRight(long at, Words other, long otherAt, int limit) {
    long a = at << shift;
    long b = otherAt << shift;
    long size = (long) limit << shift;
    long done = 0;
    long difference = 0;
    for (; difference == 0 && done + Long.BYTES < size; done += Long.BYTES) {
      difference = bytes.get(WORD, a + done) ^ other.bytes.get(WORD, b + done);
    }
    if (difference == 0) { // Only the last word can reach outside a text.
      difference = word(a + done) ^ other.word(b + done);
    } else {
      done -= Long.BYTES;
    }
    return (int) (Math.min(size, done + (Long.numberOfTrailingZeros(difference) >> 3)) >> shift);
  }

  /** As {@link #matchRight}, for the symbols before the two positions. */
  int matchLeft(long at, Words other, long otherAt, int limit) {
    long a = (at << shift) - Long.BYTES;
    long b = (otherAt << shift) - Long.BYTES;
    long size = (long) limit << shift;
    long done = 0;
    long difference = 0;
    for (; difference == 0 && done + Long.BYTES < size; done += Long.BYTES) {
      difference = bytes.get(WORD, a - done) ^ other.bytes.get(WORD, b - done);
    }
    if (difference == 0) {
      difference = word(a - done) ^ other.word(b - done);
    } else {
      done -= Long.BYTES;
    }
    return (int) (Math.min(size, done + (Long.numberOfLeadingZeros(difference) >> 3)) >> shift);
  }

  /** A hash of exactly {@code count} symbols. */
  long hash(long seed, long at, int count) {
    long to = (at + count) << shift;
    long sum = 0;
    for (long from = at << shift; from < to; from += 2 * Long.BYTES, seed += Hashes.ODD) {
      sum += Hashes.pair(seed, wordBefore(from, to), wordBefore(from + Long.BYTES, to));
    }
    return Hashes.mix(sum, Hashes.ODD);
  }

  /** Reads a byte at each offset, in a loop so short that its cache misses overlap. */
  int touch(long[] offsets, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += bytes.get(JAVA_BYTE, offsets[i]);
    }
    return sum;
  }

  /** The word at an offset, without its bytes from {@code to} on. */
  private long wordBefore(long offset, long to) {
    long count = to - offset;
    return count >= Long.BYTES ? word(offset) : count > 0 ? word(offset) << (-8 * count) : 0;
  }

  /** The 8 bytes at an offset, with zeros for those outside the text. */
  private long word(long offset) {
    return (offset | (lastWord - offset)) >= 0 ? bytes.get(WORD, offset) : edge(offset);
  }

  private long edge(long offset) {
    long word = 0;
    for (long i = Math.max(0, offset); i < Math.min(offset + Long.BYTES, bytes.byteSize()); i++) {
      word |= Byte.toUnsignedLong(bytes.get(JAVA_BYTE, i)) << (8 * (i - offset));
    }
    return word;
  }
}
