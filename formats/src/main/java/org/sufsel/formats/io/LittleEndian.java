package org.sufsel.formats.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** The numbers of stored files, at any alignment. */
public final class LittleEndian {
  public static final ValueLayout.OfShort SHORT =
      ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(LITTLE_ENDIAN);
  public static final ValueLayout.OfInt INT =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(LITTLE_ENDIAN);
  public static final ValueLayout.OfLong LONG =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(LITTLE_ENDIAN);

  private LittleEndian() {}

  /** The unsigned number of {@code width} bytes at {@code offset}. */
  public static long unsigned(byte[] bytes, int offset, int width) {
    long value = 0;
    for (int i = width - 1; i >= 0; i--) {
      value = value << 8 | Byte.toUnsignedInt(bytes[offset + i]);
    }
    return value;
  }

  /** Entry {@code index} of an array of unsigned numbers of 1, 2 or 4 bytes. */
  public static long unsignedAtIndex(MemorySegment array, long index, int width) {
    return switch (width) {
      case 1 -> Byte.toUnsignedLong(array.get(ValueLayout.JAVA_BYTE, index));
      case 2 -> Short.toUnsignedLong(array.getAtIndex(SHORT, index));
      default -> Integer.toUnsignedLong(array.getAtIndex(INT, index));
    };
  }

  /** Stores the low {@code width} bytes of {@code value} at {@code offset}. */
  public static void put(byte[] bytes, int offset, int width, long value) {
    for (int i = 0; i < width; i++) {
      bytes[offset + i] = (byte) (value >>> (8 * i));
    }
  }
}
