package org.sufsel.cli.output;

/** Writes numbers in decimal without making a string. */
public final class Decimals {
  /** The two digits of each number below 100, which halves the divisions. */
  private static final byte[] PAIRS = new byte[200];

  private static final long MILLION = 1_000_000;

  private static final long[] POWERS_OF_TEN = new long[19];

  static {
    for (int i = 0; i < 100; i++) {
      PAIRS[2 * i] = (byte) ('0' + i / 10);
      PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
    }
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private Decimals() {}

  /** Writes a number that is not negative at {@code target[from]}, and returns where it ends. */
  public static int put(long value, byte[] target, int from) {
    assert value >= 0;
    int end = from + digitCount(value);
    int at = end;
    for (; at - from >= 2; value /= 100) {
      int pair = 2 * (int) (value % 100);
      target[--at] = PAIRS[pair + 1];
      target[--at] = PAIRS[pair];
    }
    if (at > from) {
      target[from] = (byte) ('0' + value);
    }
    return end;
  }

  /** A number from 0 to 1 to six places, which is written as 0 or 1 only if it is. */
  public static String fraction(double value) {
    long millionths =
        value == 0 || value == 1
            ? Math.round(value * MILLION)
            : Math.clamp(Math.round(value * MILLION), 1, MILLION - 1);
    return millionths / MILLION + "." + Long.toString(MILLION + millionths % MILLION).substring(1);
  }

  /**
   * Multiplies the bit length by 1233 / 2^12, which is just under log10(2), so the guess is exact
   * or one short. Setting the low bit gives 0 a digit, and changes no other count.
   */
  private static int digitCount(long value) {
    int guess = ((Long.SIZE - Long.numberOfLeadingZeros(value)) * 1233) >> 12;
    return (value | 1) >= POWERS_OF_TEN[guess] ? guess + 1 : guess;
  }
}
