package org.sufsel.profile;

import java.util.List;

/**
 * A substring that occurs more than once.
 *
 * @param positions some of the places where it starts
 * @param period the distance at which it overlaps itself, if it is part of a run, or else its
 *     length
 * @param count its occurrences, or before the exact count those seen in the sample
 */
public record Repeat(List<Long> positions, int length, int period, long count) {
  long start() {
    return positions.getFirst();
  }

  boolean isRun() {
    return period < length;
  }

  /** About how many symbols its further copies take up. Those in a run overlap. */
  long coverage() {
    return (count - 1) * period;
  }
}
