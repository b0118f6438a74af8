package org.sufsel.text;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.Segments;

/**
 * A text of little-endian symbols of 1, 2 or 4 bytes, and the one definition of how its suffixes
 * compare.
 *
 * <p>Every suffix runs up to a <em>terminator</em>: the end of its document, or else position
 * {@link #length}, which is not stored. Terminators sort before all symbols, earlier before later,
 * and match nothing. A stored terminator is a zero. Zero is an ordinary symbol too, so the table of
 * document ends tells the two apart, and is needed only where a zero is met.
 */
public final class Symbols {
  /** A position fits in this many bits, which leaves 18 for what is packed beside it. */
  public static final int POSITION_BITS = 46;

  private static final ValueLayout.OfShort U16 =
      ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(LITTLE_ENDIAN);
  private static final ValueLayout.OfInt U32 =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(LITTLE_ENDIAN);
  private static final ValueLayout.OfLong WORD =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(LITTLE_ENDIAN);

  private static final int SHORT_MATCH_WORDS = 48;

  /** A long match is read this many bytes at a time. */
  private static final int STRIDE = 4 * Long.BYTES;

  /** Documents are short if they have fewer symbols than this on average. */
  private static final int SHORT_DOCUMENT = 512;

  private final MemorySegment bytes;

  /** The base-2 logarithm of the symbol width. */
  private final int shift;

  private final long length;
  private final @Nullable Documents documents;
  private final boolean shortDocuments;

  /** The lowest bit of each symbol in a word: 0x0101... for bytes. */
  private final long lowBits;

  /**
   * The highest bit of each symbol in a word, or 0 for a plain text, which stores no terminator.
   */
  private final long highBits;

  /**
   * Wraps symbols of {@code width} bytes. They form a collection if there are documents. Names that
   * the builder makes may take 8 bytes: those have no keys.
   */
  public Symbols(MemorySegment bytes, int width, @Nullable Documents documents) {
    this.bytes = Segments.uniform(bytes);
    this.shift = Integer.numberOfTrailingZeros(width);
    this.length = bytes.byteSize() >> shift;
    this.documents = documents;
    this.shortDocuments = documents != null && documents.count() > length / SHORT_DOCUMENT;
    this.lowBits = Long.divideUnsigned(-1, -1L >>> (Long.SIZE - 8 * width));
    this.highBits = documents == null ? 0 : lowBits << (8 * width - 1);
  }

  /** Copies {@code documents} into a collection, in zeroed bytes from {@code allocator}. */
  public static Symbols ofDocuments(
      List<MemorySegment> documents, int width, LongFunction<MemorySegment> allocator) {
    long size = documents.stream().mapToLong(document -> document.byteSize() + width).sum();
    MemorySegment bytes = allocator.apply(size).asSlice(0, size);
    long[] ends = new long[documents.size()];
    long offset = 0;
    for (int i = 0; i < ends.length; i++) {
      bytes.asSlice(offset).copyFrom(documents.get(i));
      offset += documents.get(i).byteSize() + width;
      ends[i] = offset / width - 1;
    }
    return new Symbols(bytes, width, Documents.checked(MemorySegment.ofArray(ends), size / width));
  }

  /** The number of stored symbols, terminators included. */
  public long length() {
    return length;
  }

  /** The bytes in a symbol. */
  public int width() {
    return 1 << shift;
  }

  public MemorySegment bytes() {
    return bytes;
  }

  public @Nullable Documents documents() {
    return documents;
  }

  /** The terminator that ends the suffix at {@code position}. */
  public long end(long position) {
    return documents == null || position >= length ? length : documents.end(documents.at(position));
  }

  /**
   * A number that orders the symbol at {@code position}: its value, or for a terminator a negative
   * number that grows with the position. Every position past the text counts as a terminator.
   */
  public long symbol(long position) {
    if (position < length) {
      long value = stored(position);
      if (value != 0 || end(position) != position) {
        return value;
      }
    }
    return Long.MIN_VALUE + position;
  }

  /** Fills {@code target} with the {@link #symbol} of each position from {@code start} on. */
  public void copySymbols(long start, long[] target) {
    int stored = Math.clamp(length - start, 0, target.length);
    for (int i = 0; i < stored; i++) {
      target[i] = stored(start + i);
    }
    for (long end = end(start); end < start + stored; end = end(end + 1)) {
      target[(int) (end - start)] = symbol(end);
    }
    for (int i = stored; i < target.length; i++) {
      target[i] = symbol(start + i);
    }
  }

  /** The stored value at {@code position}, which is zero for a terminator. */
  public long stored(long position) {
    return switch (shift) {
      case 0 -> Byte.toUnsignedLong(bytes.get(JAVA_BYTE, position));
      case 1 -> Short.toUnsignedLong(bytes.get(U16, position << 1));
      case 2 -> Integer.toUnsignedLong(bytes.get(U32, position << 2));
      default -> bytes.get(WORD, position << 3);
    };
  }

  /** Reads a byte at or near {@code position} as cheaply as can be, to prefetch it. */
  public int touch(long position) {
    return bytes.get(JAVA_BYTE, Math.min(position << shift, bytes.byteSize() - 1));
  }

  /** The number of symbols in a {@link #key}. */
  public int keyLength() {
    return Long.BYTES >> shift;
  }

  /**
   * The first 8 bytes of a suffix, padded with zeros from its terminator on, as a signed number
   * that orders like them. Suffixes with different keys are in the order of their keys.
   */
  public long key(long position) {
    long word = word(position << shift);
    if (possibleTerminators(word) != 0) {
      long bitsLeft = (end(position) - position) << (shift + 3);
      word &= bitsLeft < Long.SIZE ? (1L << bitsLeft) - 1 : -1;
    }
    return keyOf(word);
  }

  /**
   * As {@link #key}, for comparing within this text only. Among short documents, zeros are common
   * and in most texts terminators. There the padding starts at any zero, which spares a look-up and
   * at worst leaves more keys equal.
   */
  public long sortKey(long position) {
    if (!shortDocuments) {
      return key(position);
    }
    long word = word(position << shift);
    long zeros = possibleTerminators(word);
    // The mask covers the word up to its first zero symbol, or all of it if there is none.
    return keyOf(word & (zeros ^ (zeros - 1)));
  }

  /** A signed number that orders like 8 stored bytes, given as a little-endian word. */
  public long keyOf(long word) {
    return firstSymbolHighest(word) ^ Long.MIN_VALUE; // Makes unsigned order signed.
  }

  /** Whether the key's last symbol is zero, so that its suffix may end within it. */
  public boolean mayBePadded(long key) {
    return key << (Long.SIZE - (8 << shift)) == 0;
  }

  /** Whether suffix {@code a} sorts before suffix {@code b}, given their common prefix. */
  public boolean isLess(long a, long b, long commonPrefix) {
    return symbol(a + commonPrefix) < symbol(b + commonPrefix);
  }

  /**
   * The longest common extension (LCE) of two positions, up to {@code limit}, by direct comparison.
   *
   * <p>{@link MemorySegment#mismatch} is not used: its intrinsic crashes the JVM if a mapped file
   * has shrunk, where a plain read throws.
   */
  public long match(long a, long b, long limit) {
    long left = a << shift;
    long right = b << shift;
    long room = (length - Math.max(a, b)) >> (3 - shift);
    int words = (int) Math.min(Math.min(room, SHORT_MATCH_WORDS), (limit >> (3 - shift)) + 1);
    // Fast path: most matches end within a few words, before any zero that could be a terminator.
    int equal = 0;
    for (; equal < words; equal++) {
      long word = bytes.get(WORD, left + equal * (long) Long.BYTES);
      long difference = word ^ bytes.get(WORD, right + equal * (long) Long.BYTES);
      long zeros = possibleTerminators(word);
      if ((difference | zeros) != 0) {
        int equalBits = Long.numberOfTrailingZeros(difference);
        if (equalBits >= Long.numberOfTrailingZeros(zeros)) {
          break;
        }
        return Math.min(limit, (equal * Long.SIZE + equalBits) >> (3 + shift));
      }
    }
    long common = (long) equal * keyLength();
    return common >= limit ? limit : common + matchToEnds(a + common, b + common, limit - common);
  }

  private long matchToEnds(long a, long b, long limit) {
    long byteCount = Math.min(limit, Math.min(end(a) - a, end(b) - b)) << shift;
    return matchBytes(a << shift, b << shift, byteCount) >> shift;
  }

  /**
   * Copies the stored bytes from {@code position} on into {@code target[0, count)}, zero-padded.
   */
  public void copyBytes(long position, byte[] target, int count) {
    long offset = Math.min(position, length) << shift;
    int stored = (int) Math.min(count, bytes.byteSize() - offset);
    MemorySegment.copy(bytes, JAVA_BYTE, offset, target, 0, stored);
    Arrays.fill(target, stored, count, (byte) 0);
  }

  /**
   * The offset in a suffix of its {@code index}th most significant byte. The XOR reverses the bytes
   * within each little-endian symbol. Read in this order, the bytes of wide symbols sort as the
   * symbols do, so one kernel over bytes serves every width.
   */
  public int byteOffset(int index) {
    return index ^ (width() - 1);
  }

  private long matchBytes(long left, long right, long count) {
    long done = 0;
    while (count - done >= STRIDE) {
      int strides = (int) Math.min((count - done) / STRIDE, 1 << 20);
      int equal = equalStrides(left + done, right + done, strides);
      done += (long) equal * STRIDE;
      if (equal < strides) {
        break;
      }
    }
    for (; done + Long.BYTES <= count; done += Long.BYTES) {
      long difference = difference(left + done, right + done);
      if (difference != 0) {
        return done + (Long.numberOfTrailingZeros(difference) >> 3);
      }
    }
    return Math.min(
        count, done + (Long.numberOfTrailingZeros(word(left + done) ^ word(right + done)) >> 3));
  }

  private int equalStrides(long left, long right, int count) {
    for (int i = 0; i < count; i++) {
      long a = left + (long) i * STRIDE;
      long b = right + (long) i * STRIDE;
      if ((difference(a, b)
              | difference(a + 8, b + 8)
              | difference(a + 16, b + 16)
              | difference(a + 24, b + 24))
          != 0) {
        return i;
      }
    }
    return count;
  }

  /** The 8 bytes at an offset, with zeros for those past the end. */
  private long word(long offset) {
    return offset <= bytes.byteSize() - Long.BYTES ? bytes.get(WORD, offset) : tail(offset);
  }

  /**
   * In a collection, the high bit of the first symbol that is zero, and perhaps of later ones.
   * Subtracting 1 sets a high bit that was clear only in a zero symbol, or through the borrow from
   * one.
   */
  private long possibleTerminators(long word) {
    return (word - lowBits) & ~word & highBits;
  }

  private long difference(long left, long right) {
    return bytes.get(WORD, left) ^ bytes.get(WORD, right);
  }

  private long tail(long offset) {
    long word = 0;
    for (long i = bytes.byteSize() - 1; i >= offset; i--) {
      word = word << 8 | Byte.toUnsignedLong(bytes.get(JAVA_BYTE, i));
    }
    return word;
  }

  /** Reverses the order of the symbols in a word. */
  private long firstSymbolHighest(long word) {
    if (shift == 0) {
      return Long.reverseBytes(word);
    }
    long swapped = Long.rotateLeft(word, 32);
    long evenSymbols = 0x0000_ffff_0000_ffffL;
    return shift == 2 ? swapped : (swapped & evenSymbols) << 16 | (swapped >>> 16 & evenSymbols);
  }
}
