package org.sufsel.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sufsel.job.Job;

/** For each part of a text, the share of its positions that start a repeat, found anywhere. */
final class PartShares {
  /** A {@link Proportion}, and the results that are made from it. */
  private static final int BYTES_PER_SHARE = 512;

  private final Draw draw;
  private final long[] starts;
  private final long[] lengths;
  private final Proportion[] proportions;

  /** For the parts that begin at the ascending {@code starts}. */
  PartShares(Job job, Draw draw, long[] starts, long[] lengths) {
    long count = (long) starts.length * lengths.length;
    job.workspace().reserve("profiling " + starts.length + " parts", count * BYTES_PER_SHARE);
    this.draw = draw;
    this.starts = starts;
    this.lengths = lengths;
    this.proportions = new Proportion[Math.toIntExact(count)];
    Arrays.setAll(proportions, _ -> new Proportion());
  }

  /** Adds a suffix whose first {@code repeated} symbols occur elsewhere too. */
  void add(int window, long weight, long position, long repeated) {
    int found = Arrays.binarySearch(starts, position);
    int part = found >= 0 ? found : -found - 2;
    for (int i = 0; part >= 0 && i < lengths.length; i++) {
      proportions[part * lengths.length + i].add(
          window, weight, lengths[i] <= repeated ? weight : 0);
    }
  }

  List<SortedMap<Long, Interval>> intervals() {
    List<SortedMap<Long, Interval>> parts = new ArrayList<>();
    for (int part = 0; part < starts.length; part++) {
      SortedMap<Long, Interval> shares = new TreeMap<>();
      for (int i = 0; i < lengths.length; i++) {
        shares.put(lengths[i], proportions[part * lengths.length + i].interval(draw));
      }
      parts.add(shares);
    }
    return parts;
  }
}
