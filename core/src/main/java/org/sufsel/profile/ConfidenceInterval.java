package org.sufsel.profile;

/** A proportion with its 95% confidence interval, which is a point if it is exact. */
public record ConfidenceInterval(double value, double low, double high) {
  private static final double WIDEST_USEFUL = 0.2;

  static ConfidenceInterval exactly(double value) {
    return new ConfidenceInterval(value, value, value);
  }

  /** Whether it is narrow enough to be read as a share. */
  public boolean supportsShare() {
    return high - low <= WIDEST_USEFUL;
  }

  /** Whether it also gives the number of rows to within a factor of two. */
  public boolean supportsCount() {
    return supportsShare() && high <= 2 * value && value <= 2 * low;
  }
}
