package org.sufsel;

import org.sufsel.scan.Estimate;

/**
 * What a call is expected to take, on an ordinary text. Long repeats add one index, and a full sort
 * of a nearly random text more counters, in what is left of the memory or else in scratch files. It
 * is immutable.
 */
public final class Plan {
  private final Estimate estimate;

  Plan(Estimate estimate) {
    this.estimate = estimate;
  }

  /** Returns the name of the method, for people to read. */
  public String strategy() {
    return estimate.strategy().label();
  }

  /** Returns the most bytes held at once, which is within the cap. */
  public long memory() {
    return estimate.memory();
  }

  /** Returns the most bytes in scratch files at once. */
  public long temporaryDisk() {
    return estimate.disk();
  }

  /** Returns how often the text is read from end to end. */
  public long passes() {
    return estimate.passes();
  }

  @Override
  public String toString() {
    return "Plan[strategy=%s, memory=%s, temporaryDisk=%s, passes=%s]"
        .formatted(strategy(), memory(), temporaryDisk(), passes());
  }
}
