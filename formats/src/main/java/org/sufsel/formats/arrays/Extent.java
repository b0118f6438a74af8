package org.sufsel.formats.arrays;

/**
 * Bytes of a partial file that have been written.
 *
 * @param crc their CRC-32C
 */
record Extent(long offset, int size, long crc) {
  /** CRC-32C's polynomial. Here x^0 is the highest bit of a number, and x^31 the lowest. */
  private static final int POLYNOMIAL = 0x82F63B78;

  private static final int X_TO_THE_8 = 1 << 23;

  /** Whether {@code next} starts where this ends, and one extent can hold both. */
  boolean canJoin(Extent next) {
    return offset + size == next.offset && (long) size + next.size <= Integer.MAX_VALUE;
  }

  /** A CRC is linear: each byte that follows multiplies it by x^8, modulo the polynomial. */
  Extent join(Extent next) {
    int shifted = (int) crc;
    int power = X_TO_THE_8;
    for (int bytes = next.size; bytes > 0; bytes >>= 1) {
      shifted = (bytes & 1) == 0 ? shifted : multiply(shifted, power);
      power = multiply(power, power);
    }
    return new Extent(offset, size + next.size, Integer.toUnsignedLong(shifted) ^ next.crc);
  }

  private static int multiply(int a, int b) {
    int product = 0;
    int term = b;
    for (int rest = a; rest != 0; rest <<= 1) {
      product ^= term & (rest >> (Integer.SIZE - 1));
      term = (term >>> 1) ^ (POLYNOMIAL & -(term & 1));
    }
    return product;
  }
}
