package org.sufsel.ranks;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A rank as it was written, before the number of rows is known.
 *
 * @param amount a whole number or a percentage, not negative
 * @param fromEnd whether it counts back from the number of rows
 */
record Place(BigDecimal amount, boolean percent, boolean fromEnd) {
  /** Far past any text, and far from overflow. */
  private static final BigDecimal HUGE = BigDecimal.valueOf(1L << 61);

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  static Place of(long rank) {
    return new Place(BigDecimal.valueOf(rank), false, false);
  }

  /** The rank meant, which may lie outside the text. */
  long resolve(long rows) {
    BigDecimal exact =
        percent ? amount.multiply(BigDecimal.valueOf(rows)).movePointLeft(2) : amount;
    long distance = exact.min(HUGE).setScale(0, RoundingMode.FLOOR).longValueExact();
    return fromEnd ? rows - distance : distance;
  }

  boolean isHundredPercent() {
    return percent && !fromEnd && amount.compareTo(HUNDRED) == 0;
  }

  @Override
  public String toString() {
    return (fromEnd ? "-" : "") + amount.toPlainString() + (percent ? "%" : "");
  }
}
