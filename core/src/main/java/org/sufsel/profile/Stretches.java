package org.sufsel.profile;

import java.util.List;
import java.util.stream.IntStream;

/** What the BWT costs to code, in all and in each of a few equal stretches of the ranks. */
final class Stretches {
  private static final int MOST = 32;

  /** Fewer windows than this would show mostly noise. */
  private static final int LEAST_WINDOWS = 16;

  private final Draw draw;
  private final int count;
  private final double[] bits;
  private final long[] rows;
  private final long[] positions;

  Stretches(Draw draw) {
    this.draw = draw;
    this.count = Math.clamp(draw.windows() / LEAST_WINDOWS, 1, MOST);
    this.bits = new double[count];
    this.rows = new long[count];
    this.positions = new long[count];
  }

  /** Adds a window that took so many bits, and holds the suffix at {@code position}. */
  void add(int window, double windowBits, long position) {
    int stretch = window * count / draw.windows();
    bits[stretch] += windowBits * draw.weight(window);
    rows[stretch] += (draw.to(window) - draw.from(window)) * draw.weight(window);
    if (window == (firstWindow(stretch) + firstWindow(stretch + 1)) / 2) {
      positions[stretch] = position;
    }
  }

  double bitsPerSymbol() {
    return IntStream.range(0, count).mapToDouble(i -> bits[i]).sum()
        / IntStream.range(0, count).mapToLong(i -> rows[i]).sum();
  }

  List<Findings.Stretch> list() {
    return IntStream.range(0, count)
        .mapToObj(
            i -> new Findings.Stretch(start(i), start(i + 1), positions[i], bits[i] / rows[i]))
        .toList();
  }

  private long start(int stretch) {
    return draw.stratumStart(firstWindow(stretch));
  }

  private int firstWindow(int stretch) {
    return Math.ceilDiv(stretch * draw.windows(), count);
  }
}
