package org.sufsel.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** For each part of a text, the share of its positions that start a repeat, found anywhere. */
final class PartShares {
  /** A {@link ProportionEstimator}, and the results that are made from it. */
  private static final int BYTES_PER_SHARE = 512;

  private final WindowSample sample;
  private final long[] starts;
  private final long[] lengths;
  private final ProportionEstimator[] proportions;

  /** For the parts that begin at the ascending {@code starts}. */
  PartShares(WindowSample sample, long[] starts, long[] lengths) {
    long count = (long) starts.length * lengths.length;
    this.sample = sample;
    this.starts = starts;
    this.lengths = lengths;
    this.proportions = new ProportionEstimator[Math.toIntExact(count)];
    Arrays.setAll(proportions, _ -> new ProportionEstimator());
  }

  /** The heap that this many parts and lengths take. */
  static long bytes(int parts, int lengths) {
    return (long) parts * lengths * BYTES_PER_SHARE;
  }

  /** Adds a suffix whose first {@code repeated} symbols occur elsewhere too. */
  void add(int window, long weight, long position, long repeated) {
    int found = Arrays.binarySearch(starts, position);
    int part = found >= 0 ? found : -found - 2; // The last start before the position.
    for (int i = 0; part >= 0 && i < lengths.length; i++) {
      proportions[part * lengths.length + i].add(
          window, weight, lengths[i] <= repeated ? weight : 0);
    }
  }

  List<SortedMap<Long, ConfidenceInterval>> intervals() {
    List<SortedMap<Long, ConfidenceInterval>> parts = new ArrayList<>();
    for (int part = 0; part < starts.length; part++) {
      SortedMap<Long, ConfidenceInterval> shares = new TreeMap<>();
      for (int i = 0; i < lengths.length; i++) {
        shares.put(lengths[i], proportions[part * lengths.length + i].interval(sample));
      }
      parts.add(shares);
    }
    return parts;
  }
}
