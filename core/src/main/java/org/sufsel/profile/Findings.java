package org.sufsel.profile;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * What a profile found.
 *
 * @param rows the rows that it describes
 * @param windows the windows that were sampled, or 0 if every row was read
 * @param runs the share of rows that start a BWT run
 * @param bits what the {@link Coder} takes for a symbol
 * @param entropies the bits per symbol of each order from 0
 */
public record Findings(
    long rows, int windows, Interval runs, double bits, List<Double> entropies, Whole whole) {

  /**
   * The ranks {@code [from, to)}, a suffix from their middle, and the bits a symbol takes there.
   */
  public record Stretch(long from, long to, long position, double bits) {}

  /** What only the whole array can tell, and a choice of its rows cannot. */
  public record Whole(
      SortedMap<Long, Interval> repeated,
      SortedMap<Long, Interval> distinct,
      double delta,
      List<SortedMap<Long, Interval>> parts,
      List<Repeat> topRepeats,
      List<Stretch> stretches) {

    static final Whole UNKNOWN =
        new Whole(
            Collections.emptySortedMap(),
            Collections.emptySortedMap(),
            Double.NaN,
            List.of(),
            List.of(),
            List.of());
  }
}
