package org.sufsel.induce;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_CHAR_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import org.sufsel.memory.OffHeapArray;

/** A string to be sorted whole: letters in {@code [0, alphabet)}, of 1, 2, 4 or 8 bytes each. */
public final class Letters {
  private static final ValueLayout.OfLong WORD =
      JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  private final MemorySegment bytes;
  private final int width;
  private final long alphabet;

  /** Whether two letters are read as one number, which lets more cache misses overlap. */
  private final boolean readsPairs;

  /** Wraps letters in the machine's byte order. Sorting takes two counters per possible letter. */
  public Letters(MemorySegment bytes, int width, long alphabet) {
    this.bytes = bytes;
    this.width = width;
    this.alphabet = alphabet;
    this.readsPairs =
        (width == 1 || width == Integer.BYTES)
            && bytes.byteSize() > width
            && ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);
  }

  public Letters(OffHeapArray letters, long alphabet) {
    this(letters.bytes(), letters.width(), alphabet);
  }

  public long length() {
    return bytes.byteSize() >> Integer.numberOfTrailingZeros(width);
  }

  long byteSize() {
    return bytes.byteSize();
  }

  long alphabet() {
    return alphabet;
  }

  /**
   * Reads the letters at {@code count} places, in a loop so short that its cache misses overlap.
   */
  void gather(long[] indices, int count, long[] letters) {
    if (width == 1) {
      gatherBytes(indices, count, letters);
    } else {
      gatherWide(indices, count, letters);
    }
  }

  /** As {@link #gather}, with the letter before each place too. At place 0 that is the same one. */
  void gatherPairs(long[] indices, int count, long[] letters, long[] previous) {
    if (!readsPairs) {
      gatherApart(indices, count, letters, previous);
      return;
    }
    if (width == 1) {
      gatherBytePairs(indices, count, letters);
    } else {
      gatherIntPairs(indices, count, letters);
    }
    int bits = width * Byte.SIZE;
    long mask = (1L << bits) - 1;
    for (int i = 0; i < count; i++) {
      previous[i] = letters[i] & mask;
      letters[i] = letters[i] >>> (bits & -indices[i] >> 63) & mask;
    }
  }

  /** Reads {@code count} consecutive letters. */
  void read(long from, int count, long[] letters) {
    if (width == 1) {
      readBytes(from, count, letters);
    } else {
      readWide(from, count, letters);
    }
  }

  /** The common prefix of two suffixes, up to {@code limit}, which neither is shorter than. */
  long match(long a, long b, long limit) {
    int shift = Integer.numberOfTrailingZeros(width);
    long lastWord = bytes.byteSize() - Long.BYTES - (Math.max(a, b) << shift);
    long done = 0;
    for (; done <= lastWord && done < limit << shift; done += Long.BYTES) {
      long difference = bytes.get(WORD, (a << shift) + done) ^ bytes.get(WORD, (b << shift) + done);
      if (difference != 0) {
        return Math.min(limit, (done + (Long.numberOfTrailingZeros(difference) >> 3)) >> shift);
      }
    }
    long common = Math.min(limit, done >> shift);
    while (common < limit && get(a + common) == get(b + common)) {
      common++;
    }
    return common;
  }

  /**
   * Sums up {@code count} letters. If they take under 8 bytes it is exact, and positive. Otherwise
   * it is a hash, and negative.
   */
  long fingerprint(long from, long count) {
    long start = from * width;
    long size = count * width;
    if (size < Long.BYTES) {
      long word = 0;
      if (start + Long.BYTES <= bytes.byteSize()) {
        word = bytes.get(WORD, start) & ~(-1L << (size * Byte.SIZE));
      } else {
        for (long i = size - 1; i >= 0; i--) {
          word = word << Byte.SIZE | Byte.toUnsignedLong(bytes.get(JAVA_BYTE, start + i));
        }
      }
      return word | size << 56;
    }
    long hash = size;
    for (long done = 0; done < size; done += Long.BYTES) {
      hash =
          Long.rotateLeft(hash * 0xff51afd7ed558ccdL, 29)
              ^ bytes.get(WORD, start + Math.min(done, size - Long.BYTES));
    }
    return hash | Long.MIN_VALUE;
  }

  long get(long index) {
    return width == 1 ? Byte.toUnsignedLong(bytes.get(JAVA_BYTE, index)) : getWide(index);
  }

  // One sort meets several widths, one after another. Each loop has a method to itself, or the JIT
  // would compile it along with its twin, before it has ever run, and inline nothing in it.

  private void gatherBytes(long[] indices, int count, long[] letters) {
    for (int i = 0; i < count; i++) {
      letters[i] = Byte.toUnsignedLong(bytes.get(JAVA_BYTE, indices[i]));
    }
  }

  private void gatherWide(long[] indices, int count, long[] letters) {
    for (int i = 0; i < count; i++) {
      letters[i] = getWide(indices[i]);
    }
  }

  private void gatherApart(long[] indices, int count, long[] letters, long[] previous) {
    for (int i = 0; i < count; i++) {
      letters[i] = get(indices[i]);
      previous[i] = get(before(indices[i]));
    }
  }

  private void gatherBytePairs(long[] indices, int count, long[] pairs) {
    for (int i = 0; i < count; i++) {
      pairs[i] = bytes.get(JAVA_CHAR_UNALIGNED, before(indices[i]));
    }
  }

  private void gatherIntPairs(long[] indices, int count, long[] pairs) {
    for (int i = 0; i < count; i++) {
      pairs[i] = bytes.get(JAVA_LONG_UNALIGNED, before(indices[i]) << 2);
    }
  }

  private void readBytes(long from, int count, long[] letters) {
    for (int i = 0; i < count; i++) {
      letters[i] = Byte.toUnsignedLong(bytes.get(JAVA_BYTE, from + i));
    }
  }

  private void readWide(long from, int count, long[] letters) {
    for (int i = 0; i < count; i++) {
      letters[i] = getWide(from + i);
    }
  }

  private static long before(long index) {
    return index - (-index >>> 63);
  }

  private long getWide(long index) {
    return switch (width) {
      case 2 -> bytes.get(JAVA_CHAR_UNALIGNED, index << 1);
      case 4 -> bytes.get(JAVA_INT_UNALIGNED, index << 2);
      default -> bytes.get(JAVA_LONG_UNALIGNED, index << 3);
    };
  }
}
