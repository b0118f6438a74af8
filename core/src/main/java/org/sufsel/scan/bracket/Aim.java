package org.sufsel.scan.bracket;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.scan.lce.Matcher;
import org.sufsel.scan.pass.Scan;
import org.sufsel.scan.sort.Records;
import org.sufsel.scan.sort.Sorter;
import org.sufsel.text.Symbols;

/**
 * Chooses brackets from a sample of the suffixes, as Floyd and Rivest's selection does.
 *
 * <p>Of m random suffixes, about fm sort before the row at the fraction f of all rows, with a
 * standard deviation of at most √(m f (1 − f)). The sampled suffixes that stand a few deviations to
 * either side enclose that row with high probability, and only O(N/√m) rows besides.
 */
final class Aim {
  private final Scan scan;
  private final Symbols text;
  private final long size;
  private final double deviations;

  private Aim(Scan scan, long size, double deviations) {
    this.scan = scan;
    this.text = scan.text();
    this.size = size;
    this.deviations = deviations;
  }

  /** Returns a bracket for each window, from a fresh sample of {@code size} suffixes. */
  static List<Bracket> at(Scan scan, List<Window> windows, long size, double deviations) {
    Aim aim = new Aim(scan, size, deviations);
    RankSetBuilder pivots = new RankSetBuilder();
    for (Window window : windows) {
      pivots.add(Math.max(0, aim.indexBelow(window))).add(aim.indexAbove(window));
    }
    try (Records sample = aim.draw();
        Matcher matcher = scan.guard().matcher()) {
      new Sorter(scan.job(), scan.text(), matcher, sample, pivots.build()).sort(size);
      List<Bracket> brackets = new ArrayList<>();
      for (Window window : windows) {
        brackets.add(aim.bracket(window, sample, matcher));
      }
      return brackets;
    }
  }

  /**
   * One suffix from each equal stretch: this only lowers the variance, and reads the text in order.
   */
  private Records draw() {
    Records sample = new Records(scan.job().workspace(), size);
    SplittableRandom random = scan.job().random();
    Job.Phase phase = scan.job().phase("sampling", size);
    long[] positions = new long[Job.BLOCK];
    for (long from = 0; from < size; from += Job.BLOCK) {
      int count = (int) Math.min(Job.BLOCK, size - from);
      drawPositions(positions, from, count, random);
      sample.positions().write(from, positions, 0, count);
      phase.advance(count);
    }
    return sample;
  }

  private void drawPositions(long[] positions, long from, int count, SplittableRandom random) {
    double stretch = (double) text.length() / size;
    long start = (long) (from * stretch);
    for (int i = 0; i < count; i++) {
      long end = Math.min(text.length(), (long) ((from + i + 1) * stretch));
      positions[i] = start + Math.unsignedMultiplyHigh(random.nextLong(), end - start);
      start = end;
    }
  }

  private Bracket bracket(Window window, Records sample, Matcher matcher) {
    long below = indexBelow(window);
    long above = indexAbove(window);
    Bound low = below < 0 ? null : Bound.suffix(text, sample.position(below));
    Bound high = above == size ? null : Bound.suffix(text, sample.position(above));
    long depth =
        low == null || high == null ? 0 : matcher.commonPrefix(low.position(), high.position());
    double sampled = above - below;
    double expected =
        (sampled + scan.tuning().headroom() * (Math.sqrt(sampled) + 1)) * text.length() / size;
    return new Bracket(window, low, high, depth, Math.clamp((long) expected, 0, text.length()));
  }

  private long indexBelow(Window window) {
    return Math.max(-1, (long) Math.floor(index(window.from(), -deviations)) - 1);
  }

  private long indexAbove(Window window) {
    return Math.min(size, (long) Math.ceil(index(window.to(), deviations)));
  }

  private double index(long rank, double offBy) {
    double fraction = (double) rank / text.length();
    return fraction * size + offBy * (Math.sqrt(size * fraction * (1 - fraction)) + 1);
  }
}
