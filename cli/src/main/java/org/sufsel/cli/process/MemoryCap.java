package org.sufsel.cli.process;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cap on the whole process's own memory, and how much of it is left for the work. */
public record MemoryCap(long bytes) {
  private static final long MEGABYTE = 1 << 20;
  private static final long GIGABYTE = 1 << 30;

  /**
   * What the JVM takes for itself under the launcher's settings: up to 40M outside the heap, mostly
   * while it compiles, and the 24M of heap that short-lived objects cycle through.
   */
  private static final long JVM_ALLOWANCE = 64 * MEGABYTE;

  /**
   * Of a cap's part above this, one byte in 32 is set aside too. A long run under a large cap
   * leaves more garbage in the old generation, and the collector's tables grow with the heap.
   */
  private static final long LARGE = 256 * MEGABYTE;

  private static final int LARGE_SHARE = 32;

  private static final long MIN_BYTES = JVM_ALLOWANCE + 8 * MEGABYTE;

  /** The launcher reserves address space for a heap of the cap's size, and has the same limit. */
  private static final long MAX_BYTES = 16384 * GIGABYTE;

  private static final String UNITS = "KMGT";
  private static final Pattern SIZE =
      Pattern.compile("([0-9]+)(?:\\.([0-9]+))?(?:([KMGT])(?:I?B)?)?");

  /** Without {@code --memory}, the launcher lets the heap reach half the machine or container. */
  static MemoryCap ofMachine() {
    return new MemoryCap(Math.clamp(Runtime.getRuntime().maxMemory(), MIN_BYTES, MAX_BYTES));
  }

  /** Reads a size such as {@code 128M} or {@code 1.5G}, whose units are powers of 1,024. */
  static MemoryCap parse(String text) {
    Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new CommandException("malformed --memory '" + text + "': write it like 128M or 2G");
    }
    String unit = size.group(3);
    long unitBytes = unit == null ? 1 : 1L << (10 * (UNITS.indexOf(unit) + 1)); // 1024^k
    String decimals = size.group(2) == null ? "" : size.group(2);
    BigInteger bytes =
        new BigInteger(size.group(1) + decimals)
            .multiply(BigInteger.valueOf(unitBytes))
            .divide(BigInteger.TEN.pow(decimals.length()));
    if (bytes.compareTo(BigInteger.valueOf(MAX_BYTES)) > 0) {
      throw new CommandException(
          "--memory " + text + " is too large: the most is " + new MemoryCap(MAX_BYTES));
    }
    if (bytes.longValue() < MIN_BYTES) {
      throw new CommandException(
          "--memory "
              + text
              + " is too small: the least that works is "
              + new MemoryCap(MIN_BYTES));
    }
    return new MemoryCap(bytes.longValue());
  }

  /** The smallest cap that leaves {@code budget} bytes for the work. */
  public static MemoryCap toHold(long budget) {
    long bytes = Math.max(MIN_BYTES, Math.min(budget, Long.MAX_VALUE / 2) + JVM_ALLOWANCE);
    return new MemoryCap(bytes + Math.max(0, bytes - LARGE - 1) / (LARGE_SHARE - 1));
  }

  /** The bytes that are left for the work. */
  long budget() {
    return bytes - JVM_ALLOWANCE - Math.max(0, bytes - LARGE) / LARGE_SHARE;
  }

  /** A value for {@code --memory}, rounded up. */
  @Override
  public String toString() {
    return bytes < 10 * GIGABYTE
        ? Math.ceilDiv(bytes, MEGABYTE) + "M"
        : Math.ceilDiv(bytes, GIGABYTE) + "G";
  }
}
