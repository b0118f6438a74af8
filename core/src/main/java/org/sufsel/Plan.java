package org.sufsel;

import org.sufsel.engine.Estimate;

/**
 * What a call is expected to take, on a text without long repeats. Those add one index, in what is
 * left of the memory or else in scratch files.
 *
 * @param strategy the name of the method, for people to read
 * @param memory the most bytes held at once, which is within the cap
 * @param temporaryDisk the most bytes in scratch files at once
 * @param passes how often the text is read from end to end
 */
public record Plan(String strategy, long memory, long temporaryDisk, long passes) {
  static Plan of(Estimate estimate) {
    return new Plan(
        estimate.strategy().label(), estimate.memory(), estimate.disk(), estimate.passes());
  }
}
