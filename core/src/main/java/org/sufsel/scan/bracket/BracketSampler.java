package org.sufsel.scan.bracket;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;
import org.sufsel.text.Prefetcher;
import org.sufsel.text.Symbols;

/**
 * Chooses brackets from a sample of the suffixes, as Floyd and Rivest's selection does.
 *
 * <p>Of m random suffixes, about fm sort before the row at the fraction f of all rows, with a
 * standard deviation of at most √(m f (1 − f)). The sampled suffixes that stand a few deviations to
 * either side enclose that row with high probability, and only O(N/√m) rows besides.
 */
final class BracketSampler {
  private static final int DRAWS_PER_TASK = 16 * Job.BLOCK;

  private final ScanContext scan;
  private final Symbols text;
  private final long size;
  private final double deviations;

  private BracketSampler(ScanContext scan, long size, double deviations) {
    this.scan = scan;
    this.text = scan.text();
    this.size = size;
    this.deviations = deviations;
  }

  /** Returns a bracket for each window, from a fresh sample of {@code size} suffixes. */
  static List<Bracket> at(
      ScanContext scan, List<RankWindow> windows, long size, double deviations) {
    BracketSampler sampler = new BracketSampler(scan, size, deviations);
    RankSetBuilder pivots = new RankSetBuilder();
    for (RankWindow window : windows) {
      pivots.add(Math.max(0, sampler.indexBelow(window))).add(sampler.indexAbove(window));
    }
    try (KeyedSuffixes sample = sampler.draw();
        SuffixComparator comparator = scan.oracle().comparator()) {
      new SuffixSorter(scan.job(), scan.text(), comparator, sample, pivots.build())
          .sortKeyed(size, 0, 0);
      List<Bracket> brackets = new ArrayList<>();
      for (RankWindow window : windows) {
        brackets.add(sampler.bracket(window, sample, comparator));
      }
      return brackets;
    }
  }

  /**
   * Draws a stratified sample, one suffix from each of {@code size} equal stretches. That can only
   * lower the variance, and it reads the text in order.
   */
  private KeyedSuffixes draw() {
    KeyedSuffixes sample = new KeyedSuffixes(scan.job().workspace(), size);
    Job.Phase phase = scan.job().phase("sampling", size);
    long seed = scan.job().random().nextLong();
    scan.job()
        .forEach(Math.ceilDiv(size, DRAWS_PER_TASK), () -> task -> draw(sample, task, seed, phase));
    return sample;
  }

  private void draw(KeyedSuffixes sample, long task, long seed, Job.Phase phase) {
    SplittableRandom random = new SplittableRandom(seed + task);
    Prefetcher prefetcher = new Prefetcher(text);
    long[] block = new long[(int) Math.min(Job.BLOCK, size)];
    long end = Math.min(size, (task + 1) * DRAWS_PER_TASK);
    for (long from = task * DRAWS_PER_TASK; from < end; from += Job.BLOCK) {
      int count = (int) Math.min(Job.BLOCK, end - from);
      drawPositions(block, from, count, random);
      sample.positions().write(from, block, 0, count);
      toKeys(block, count, prefetcher);
      sample.keys().write(from, block, 0, count);
      phase.advance(count);
    }
  }

  private void toKeys(long[] positions, int count, Prefetcher prefetcher) {
    for (int i = 0; i < count; i++) {
      prefetcher.add(positions[i], text.keyLength());
    }
    prefetcher.flush();
    for (int i = 0; i < count; i++) {
      positions[i] = text.sortKey(positions[i]);
    }
  }

  private void drawPositions(long[] positions, long from, int count, SplittableRandom random) {
    double stretch = (double) text.length() / size;
    long start = (long) (from * stretch);
    for (int i = 0; i < count; i++) {
      long end = Math.min(text.length(), (long) ((from + i + 1) * stretch));
      // Uniform in [start, end), with no division.
      positions[i] = start + Math.unsignedMultiplyHigh(random.nextLong(), end - start);
      start = end;
    }
  }

  private Bracket bracket(RankWindow window, KeyedSuffixes sample, SuffixComparator comparator) {
    long below = indexBelow(window);
    long above = indexAbove(window);
    BracketBound low = below < 0 ? null : BracketBound.suffix(text, sample.position(below));
    BracketBound high = above == size ? null : BracketBound.suffix(text, sample.position(above));
    long depth =
        low == null || high == null ? 0 : comparator.commonPrefix(low.position(), high.position());
    double sampled = above - below;
    double expected =
        (sampled + scan.tuning().headroom() * (Math.sqrt(sampled) + 1)) * text.length() / size;
    return new Bracket(window, low, high, depth, Math.clamp((long) expected, 0, text.length()));
  }

  private long indexBelow(RankWindow window) {
    return Math.max(-1, (long) Math.floor(index(window.from(), -deviations)) - 1);
  }

  private long indexAbove(RankWindow window) {
    return Math.min(size, (long) Math.ceil(index(window.to(), deviations)));
  }

  /**
   * The expected index of {@code rank} in the sorted sample, plus {@code offBy} standard
   * deviations.
   */
  private double index(long rank, double offBy) {
    double fraction = (double) rank / text.length();
    return fraction * size + offBy * (Math.sqrt(size * fraction * (1 - fraction)) + 1);
  }
}
