package org.sufsel.profile;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The proportions of all rows that start a BWT run, a repeat, and a new substring.
 *
 * <p>A suffix starts a repeat of length L if it shares L symbols with either neighbour. The
 * suffixes that start with one substring are adjacent, so the distinct substrings of length L are
 * as many as the suffixes of at least L symbols that share less with the row before.
 */
public final class RowShares {
  private static final int RUNS = 0;

  private final WindowSample sample;
  private final long[] lengths;

  /** The runs, then the repeats of each length, then the new substrings of each length. */
  private final ProportionEstimator[] proportions;

  /** For each of those, the hits in the current window. */
  private final long[] hits;

  /** Counts for these {@code lengths}. */
  public RowShares(WindowSample sample, long[] lengths) {
    this.sample = sample;
    this.lengths = lengths;
    this.proportions = new ProportionEstimator[1 + 2 * lengths.length];
    this.hits = new long[proportions.length];
    Arrays.setAll(proportions, _ -> new ProportionEstimator());
  }

  /** Adds a suffix of {@code length}, with its common prefixes with the rows before and after. */
  public void add(boolean startsRun, long before, long after, long length) {
    hits[RUNS] += startsRun ? 1 : 0;
    long repeated = Math.max(before, after);
    for (int i = 0; i < lengths.length; i++) {
      hits[repeatsAt(i)] += lengths[i] <= repeated ? 1 : 0;
      hits[distinctAt(i)] += before < lengths[i] && lengths[i] <= length ? 1 : 0;
    }
  }

  /** Declares that all rows of a window have been added. */
  public void endWindow(int window) {
    long weight = sample.weight(window);
    for (int i = 0; i < hits.length; i++) {
      proportions[i].add(
          window, weight * (sample.to(window) - sample.from(window)), weight * hits[i]);
    }
    Arrays.fill(hits, 0);
  }

  public ConfidenceInterval runs() {
    return proportions[RUNS].interval(sample);
  }

  public SortedMap<Long, ConfidenceInterval> repeats() {
    return byLength(repeatsAt(0));
  }

  public SortedMap<Long, ConfidenceInterval> distinct() {
    return byLength(distinctAt(0));
  }

  private static int repeatsAt(int lengthIndex) {
    return 1 + lengthIndex;
  }

  private int distinctAt(int lengthIndex) {
    return 1 + lengths.length + lengthIndex;
  }

  private SortedMap<Long, ConfidenceInterval> byLength(int first) {
    SortedMap<Long, ConfidenceInterval> intervals = new TreeMap<>();
    for (int i = 0; i < lengths.length; i++) {
      intervals.put(lengths[i], proportions[first + i].interval(sample));
    }
    return intervals;
  }
}
