package org.sufsel;

import org.sufsel.dedup.Cost;
import org.sufsel.scan.Estimate;

/**
 * What a call is expected to take, on an ordinary text. Long repeats add one index, and a full sort
 * of a nearly random text more counters, in what is left of the memory or else in scratch files. It
 * is immutable.
 */
public final class Plan {
  private final String strategy;
  private final long memory;
  private final long temporaryDisk;
  private final long passes;

  Plan(Estimate estimate) {
    this(estimate.strategy().label(), estimate.memory(), estimate.disk(), estimate.passes());
  }

  private Plan(String strategy, long memory, long temporaryDisk, long passes) {
    this.strategy = strategy;
    this.memory = memory;
    this.temporaryDisk = temporaryDisk;
    this.passes = passes;
  }

  static Plan of(Cost cost) {
    return new Plan("anchors", cost.memory(), cost.disk(), cost.passes());
  }

  /** Returns the name of the method, for people to read. */
  public String strategy() {
    return strategy;
  }

  /** Returns the most bytes held at once, which is within the cap. */
  public long memory() {
    return memory;
  }

  /** Returns the most bytes in scratch files at once. */
  public long temporaryDisk() {
    return temporaryDisk;
  }

  /** Returns how often the text is read from end to end. */
  public long passes() {
    return passes;
  }

  @Override
  public String toString() {
    return "Plan[strategy=%s, memory=%s, temporaryDisk=%s, passes=%s]"
        .formatted(strategy(), memory(), temporaryDisk(), passes());
  }
}
