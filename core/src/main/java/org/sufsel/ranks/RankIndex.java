package org.sufsel.ranks;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A rank as it was written, before the number of rows is known. It holds no {@link BigDecimal},
 * whose class takes a tenth of a short run to initialise.
 *
 * @param digits a whole number or a percentage without its point, not negative
 * @param decimals how many of the digits follow the point
 * @param fromEnd whether it counts back from the number of rows
 */
record RankIndex(BigInteger digits, int decimals, boolean percent, boolean fromEnd) {
  /** Far past any text, and far from overflow. */
  private static final BigInteger MAX_DISTANCE = BigInteger.valueOf(1L << 61);

  static RankIndex of(long rank) {
    return new RankIndex(BigInteger.valueOf(rank), 0, false, false);
  }

  /** The rank meant, which may lie outside the text. */
  long resolve(long rows) {
    BigInteger exact =
        percent ? digits.multiply(BigInteger.valueOf(rows)).divide(hundredPercent()) : digits;
    long distance = exact.min(MAX_DISTANCE).longValueExact();
    return fromEnd ? rows - distance : distance;
  }

  boolean isHundredPercent() {
    return percent && !fromEnd && digits.equals(hundredPercent());
  }

  @Override
  public String toString() {
    String amount = new BigDecimal(digits, decimals).toPlainString();
    return (fromEnd ? "-" : "") + amount + (percent ? "%" : "");
  }

  /** The digits of 100%. */
  private BigInteger hundredPercent() {
    return BigInteger.TEN.pow(2 + decimals);
  }
}
