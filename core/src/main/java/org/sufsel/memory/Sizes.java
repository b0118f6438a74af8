package org.sufsel.memory;

/** Writes byte counts for messages, in the form that a memory cap is given in: 96M, 20G. */
public final class Sizes {
  private static final String UNITS = "KMGTPE";

  private Sizes() {}

  /** Formats an amount that is required. */
  public static String roundedUp(long bytes) {
    int unit = unit(bytes);
    return Math.ceilDiv(bytes, 1L << (10 * unit + 10)) + UNITS.substring(unit, unit + 1);
  }

  /** Formats an amount that is available. */
  public static String roundedDown(long bytes) {
    int unit = unit(bytes);
    return (bytes >> (10 * unit + 10)) + UNITS.substring(unit, unit + 1);
  }

  /** The index of the largest unit in which {@code bytes} is a whole number, or at least 10. */
  private static int unit(long bytes) {
    int unit = 0;
    for (long next = 1 << 20; unit < UNITS.length() - 1; next <<= 10, unit++) {
      if (bytes < next || (bytes / next < 10 && bytes % next != 0)) {
        break;
      }
    }
    return unit;
  }
}
