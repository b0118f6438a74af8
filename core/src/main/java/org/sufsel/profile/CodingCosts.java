package org.sufsel.profile;

import java.util.List;
import java.util.stream.IntStream;

/** What the BWT costs to code, in all and in each of a few equal stretches of the ranks. */
final class CodingCosts {
  private static final int MAX_STRETCHES = 32;

  /** Fewer windows than this would show mostly noise. */
  private static final int MIN_WINDOWS = 16;

  private final WindowSample sample;
  private final int count;
  private final double[] bits;
  private final long[] rows;
  private final long[] positions;

  CodingCosts(WindowSample sample) {
    this.sample = sample;
    this.count = Math.clamp(sample.windows() / MIN_WINDOWS, 1, MAX_STRETCHES);
    this.bits = new double[count];
    this.rows = new long[count];
    this.positions = new long[count];
  }

  /**
   * Adds a window that took {@code windowBits} to code, and holds the suffix at {@code position}.
   */
  void add(int window, double windowBits, long position) {
    int stretch = window * count / sample.windows();
    bits[stretch] += windowBits * sample.weight(window);
    rows[stretch] += (sample.to(window) - sample.from(window)) * sample.weight(window);
    if (window == (firstWindow(stretch) + firstWindow(stretch + 1)) / 2) {
      positions[stretch] = position;
    }
  }

  double bitsPerSymbol() {
    return IntStream.range(0, count).mapToDouble(i -> bits[i]).sum()
        / IntStream.range(0, count).mapToLong(i -> rows[i]).sum();
  }

  List<Measurements.Stretch> list() {
    return IntStream.range(0, count)
        .mapToObj(
            i -> new Measurements.Stretch(start(i), start(i + 1), positions[i], bits[i] / rows[i]))
        .toList();
  }

  private long start(int stretch) {
    return sample.stratumStart(firstWindow(stretch));
  }

  private int firstWindow(int stretch) {
    return Math.ceilDiv(stretch * sample.windows(), count);
  }
}
