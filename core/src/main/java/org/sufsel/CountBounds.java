package org.sufsel;

import java.util.List;

/** What some rows of a suffix array prove about the number of a pattern's occurrences. */
public final class CountBounds extends Value {
  private final long low;
  private final long high;

  CountBounds(long low, long high) {
    this.low = low;
    this.high = high;
  }

  /** Returns the least that the count can be. */
  public long low() {
    return low;
  }

  /** Returns the most that the count can be. It equals {@link #low} if the count is known. */
  public long high() {
    return high;
  }

  @Override
  List<Object> parts() {
    return List.of(low, high);
  }

  @Override
  public String toString() {
    return "CountBounds[low=" + low + ", high=" + high + "]";
  }
}
