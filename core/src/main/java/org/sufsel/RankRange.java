package org.sufsel;

/**
 * Consecutive ranks, such as those of a pattern's occurrences.
 *
 * @param from the first
 * @param to the rank after the last
 */
public record RankRange(long from, long to) {
  /**
   * Checks the bounds.
   *
   * @throws IllegalArgumentException unless {@code 0 <= from <= to}
   */
  public RankRange {
    if (from < 0 || from > to) {
      throw new IllegalArgumentException("[" + from + ", " + to + ") is no range of ranks");
    }
  }

  /** Returns the number of ranks. */
  public long count() {
    return to - from;
  }

  /** Returns the ranks, to select their rows. */
  public Ranks ranks() {
    return Ranks.range(from, to);
  }
}
