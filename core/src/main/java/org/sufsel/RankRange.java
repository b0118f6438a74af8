package org.sufsel;

/**
 * The ranks {@code [from, to)} of the suffixes that start with a pattern. If there are none, both
 * are the number of suffixes that sort before it.
 */
public record RankRange(long from, long to) {
  /** Returns the number of occurrences, overlapping ones included. */
  public long count() {
    return to - from;
  }

  /** Returns the ranks, whose rows are the occurrences in suffix order. */
  public Ranks ranks() {
    return Ranks.range(from, to);
  }
}
