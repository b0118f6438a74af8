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
 * @param bits the bits per symbol of the {@link AdaptiveCoder}
 * @param entropies the bits per symbol of each order from 0
 */
public record Measurements(
    long rows,
    int windows,
    ConfidenceInterval runs,
    double bits,
    List<Double> entropies,
    Whole whole) {

  /**
   * The ranks {@code [from, to)}, a suffix from their middle, and the bits a symbol takes there.
   */
  public record Stretch(long from, long to, long position, double bits) {}

  /** The measurements that need the whole array. They are empty in a profile of chosen ranks. */
  public record Whole(
      SortedMap<Long, ConfidenceInterval> repeated,
      SortedMap<Long, ConfidenceInterval> distinct,
      SortedMap<Long, ConfidenceInterval> duplicated,
      double delta,
      List<SortedMap<Long, ConfidenceInterval>> parts,
      List<Repeat> topRepeats,
      List<Stretch> stretches) {

    static final Whole UNKNOWN =
        new Whole(
            Collections.emptySortedMap(),
            Collections.emptySortedMap(),
            Collections.emptySortedMap(),
            Double.NaN,
            List.of(),
            List.of(),
            List.of());
  }
}
