package org.sufsel.scan.pass;

import org.jspecify.annotations.Nullable;

/**
 * The scan engine's constants. None of them changes a result. Tests shrink them, so that short
 * texts take the paths that long ones do.
 *
 * @param tau the τ of the LCE index: a multiple of 3, and at least 12
 * @param readFactor the LCE index is built once long comparisons have read this many times N
 *     symbols
 * @param deviations how far a lone bracket reaches past its ranks, in standard deviations of the
 *     sample
 * @param headroom how much more than expected a bracket can hold, in standard deviations
 * @param snippetBytes the longest splitter of the classifier
 * @param sliceRows the most suffixes that are sorted together, unless one bucket has more
 * @param kernel the kernel to use, or null for the fastest
 */
public record Tuning(
    int tau,
    int readFactor,
    double deviations,
    double headroom,
    int snippetBytes,
    int sliceRows,
    @Nullable ByteKernel kernel) {

  /** At 2.2 deviations under one bracket in 35 misses, which costs one more pass. */
  public static final Tuning DEFAULT = new Tuning(510, 16, 2.2, 4.5, 127, 1 << 19, null);

  /** The deviations at which one of so many brackets misses about as seldom as a lone one does. */
  public double deviations(int brackets) {
    return deviations * Math.pow(brackets, 0.1);
  }

  /** The read factor for another τ. A smaller τ makes the index dearer, so it is put off longer. */
  public int readFactor(int otherTau) {
    return readFactor * (tau / otherTau);
  }
}
