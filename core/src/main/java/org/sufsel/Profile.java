package org.sufsel;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.sufsel.profile.Findings;
import org.sufsel.profile.Interval;
import org.sufsel.profile.TopRepeats;

/**
 * What a {@link Profiler} found. It is immutable, and does not refer to its text.
 *
 * <p>A {@link Share} is measured, and has a confidence interval. A {@link Figure} rests on a model,
 * and has none. A profile of chosen ranks has only runs, bits and entropies: the rest is empty.
 */
public final class Profile {
  /** With fewer windows, the coder is still learning when they end. */
  private static final int WINDOWS_FOR_MODELS = 256;

  /** Below this share of the rows that one window stands for, a few rows would decide delta. */
  private static final double DELTA_PER_STRATUM = 0.25;

  private static final int FM_SAMPLING = 32;

  private final Findings findings;
  private final Findings.Whole whole;
  private final int symbolBits;

  Profile(Findings findings, int width) {
    this.findings = findings;
    this.whole = findings.whole();
    this.symbolBits = Byte.SIZE * width;
  }

  /**
   * A proportion of rows.
   *
   * @param value the estimate, from 0 to 1
   * @param low the lower end of its 95% confidence interval, which is the value if that is exact
   * @param high the upper end
   * @param supported false if the sample is too small to give more than these bounds
   */
  public record Share(double value, double low, double high, boolean supported) {}

  /**
   * A model's figure.
   *
   * @param value what the model gives
   * @param supported false if the sample is too small for it
   */
  public record Figure(double value, boolean supported) {}

  /** A kind of index whose size is estimated. */
  public enum IndexKind {
    /** A position for every row. */
    SUFFIX_ARRAY,
    /** A compressed BWT, with sampled positions. */
    FM_INDEX,
    /** The runs of the BWT, with positions at their ends. */
    RUN_LENGTH_INDEX
  }

  /**
   * The size to expect of an index.
   *
   * @param kind which index
   * @param bytes its size
   * @param formula how that follows from the n rows, r runs and b bits per symbol
   */
  public record IndexSize(IndexKind kind, Figure bytes, String formula) {}

  /**
   * A long substring that occurs often.
   *
   * @param length its symbols. A run such as NNN… is represented by a short piece
   * @param count the exact number of its occurrences, overlapping ones included
   * @param positions where two or three of them start, in ascending order
   * @param truncated whether it is the first 16,384 symbols of what may be a longer repeat
   */
  public record Repeat(long length, long count, List<Long> positions, boolean truncated) {
    /** Copies the list. */
    public Repeat {
      positions = List.copyOf(positions);
    }
  }

  /**
   * A stretch of the BWT.
   *
   * @param from its first rank
   * @param to the rank after its last
   * @param position where a suffix from its middle starts, which shows the contexts that it holds
   * @param bitsPerSymbol what the coder takes there
   */
  public record Stretch(long from, long to, long position, double bitsPerSymbol) {}

  /** Returns the number of rows that the profile describes. */
  public long rows() {
    return findings.rows();
  }

  /** Returns whether every one of those rows was read. */
  public boolean isExact() {
    return samples() == 0;
  }

  /** Returns the number of windows that were sampled, or 0 if the profile is exact. */
  public int samples() {
    return findings.windows();
  }

  /** Returns the share of rows that start a run in the BWT. Terminators count as one symbol. */
  public Share runsPerSymbol() {
    return share(findings.runs(), Interval::supportsCount);
  }

  /** Returns what an adaptive coder takes for a symbol of the BWT. */
  public Figure bitsPerSymbol() {
    return figure(findings.bits(), runsPerSymbol().supported());
  }

  /**
   * Returns the exact empirical entropy of each order k from 0, in bits: that of a symbol, given
   * the k that follow it. An exact profile goes up to order 8. A sampled one goes up to order 2 for
   * at most 256 distinct symbols, 1 for 4,119, and 0 for 2^20.
   */
  public List<Double> entropies() {
    return findings.entropies();
  }

  /** Returns, by length, the share of positions that start a repeat at least that long. */
  public SortedMap<Long, Share> repeatShares() {
    return shares(whole.repeated(), Interval::supportsShare);
  }

  /** Returns, by length, the number of distinct substrings divided by {@link #rows}. */
  public SortedMap<Long, Share> distinctShares() {
    return shares(whole.distinct(), Interval::supportsCount);
  }

  /** Returns the {@link #repeatShares} of each of {@linkplain Profiler#withParts the parts}. */
  public List<SortedMap<Long, Share>> partRepeatShares() {
    return whole.parts().stream().map(part -> shares(part, Interval::supportsShare)).toList();
  }

  /**
   * Returns the substring complexity δ: the largest number of distinct substrings of length k,
   * divided by k, for k up to 4,096.
   */
  public Optional<Figure> delta() {
    boolean resolved = whole.delta() * samples() >= DELTA_PER_STRATUM * rows();
    return isWhole() ? Optional.of(figure(whole.delta(), resolved)) : Optional.empty();
  }

  /**
   * Returns up to ten repeats of at least 32 bytes or 16 wider symbols, first those whose copies
   * take up the most text. Their counts are exact, but they are picked by a heuristic.
   */
  public List<Repeat> topRepeats() {
    return whole.topRepeats().stream()
        .map(
            r -> new Repeat(r.length(), r.count(), r.positions(), r.length() == TopRepeats.LONGEST))
        .toList();
  }

  /** Returns up to 32 equal stretches that together are the whole BWT. */
  public List<Stretch> stretches() {
    return whole.stretches().stream()
        .map(s -> new Stretch(s.from(), s.to(), s.position(), s.bits()))
        .toList();
  }

  /** Returns the sizes to expect of a suffix array, an FM-index and a run-length index. */
  public List<IndexSize> indexSizes() {
    if (!isWhole()) {
      return List.of();
    }
    double n = (double) rows();
    double r = Math.max(1, n * findings.runs().value());
    int entry = rows() <= Integer.MAX_VALUE ? Integer.BYTES : Long.BYTES;
    double fmBits = n * (findings.bits() + log2(n) / FM_SAMPLING);
    double runBits = r * (2 * log2(n) + log2(n / r) + symbolBits + 2);
    boolean supported = runsPerSymbol().supported();
    return List.of(
        new IndexSize(IndexKind.SUFFIX_ARRAY, new Figure(n * entry, true), entry + " n"),
        new IndexSize(
            IndexKind.FM_INDEX,
            figure(Math.ceil(fmBits / Byte.SIZE), supported),
            "n (b + log2(n) / " + FM_SAMPLING + ") / 8"),
        new IndexSize(
            IndexKind.RUN_LENGTH_INDEX,
            figure(Math.ceil(runBits / Byte.SIZE), supported),
            "r (2 log2(n) + log2(n / r) + " + (symbolBits + 2) + ") / 8"));
  }

  private boolean isWhole() {
    return !whole.stretches().isEmpty();
  }

  private Figure figure(double value, boolean resolved) {
    return new Figure(value, isExact() || (resolved && samples() >= WINDOWS_FOR_MODELS));
  }

  private static Share share(Interval interval, Predicate<Interval> support) {
    return new Share(interval.value(), interval.low(), interval.high(), support.test(interval));
  }

  private static SortedMap<Long, Share> shares(
      SortedMap<Long, Interval> intervals, Predicate<Interval> support) {
    SortedMap<Long, Share> shares = new TreeMap<>();
    intervals.forEach((length, interval) -> shares.put(length, share(interval, support)));
    return Collections.unmodifiableSortedMap(shares);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
