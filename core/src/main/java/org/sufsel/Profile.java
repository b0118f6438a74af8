package org.sufsel;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.sufsel.profile.ConfidenceInterval;
import org.sufsel.profile.Measurements;
import org.sufsel.profile.TopRepeats;

/**
 * What a {@link Profiler} found. It is immutable, and does not refer to its text.
 *
 * <p>A {@link Share} is measured, and has a confidence interval. A {@link Figure} rests on a model,
 * and has none. A profile of chosen ranks has only runs, bits and entropies: the rest is empty. The
 * nested types are immutable too, and equal if their parts are.
 */
public final class Profile {
  /** With fewer windows, the coder is still learning when they end. */
  private static final int WINDOWS_FOR_MODELS = 256;

  /** A delta below this fraction of a stratum's rows would be decided by a few sampled rows. */
  private static final double DELTA_PER_STRATUM = 0.25;

  private static final int FM_SAMPLING = 32;

  private final Measurements measurements;
  private final Measurements.Whole whole;
  private final int symbolBits;

  Profile(Measurements measurements, int width) {
    this.measurements = measurements;
    this.whole = measurements.whole();
    this.symbolBits = Byte.SIZE * width;
  }

  /** A proportion of rows or of symbols. */
  public static final class Share extends Value {
    private final double value;
    private final double low;
    private final double high;
    private final boolean supported;

    private Share(double value, double low, double high, boolean supported) {
      this.value = value;
      this.low = low;
      this.high = high;
      this.supported = supported;
    }

    /** Returns the estimate, from 0 to 1. */
    public double value() {
      return value;
    }

    /**
     * Returns the lower end of its 95% confidence interval, which is the value if that is exact.
     */
    public double low() {
      return low;
    }

    /** Returns the upper end of that interval. */
    public double high() {
      return high;
    }

    /** Returns false if the sample is too small to give more than these bounds. */
    public boolean supported() {
      return supported;
    }

    @Override
    public String toString() {
      return "Share[value=%s, low=%s, high=%s, supported=%s]"
          .formatted(value, low, high, supported);
    }

    @Override
    List<Object> parts() {
      return List.of(value, low, high, supported);
    }
  }

  /** A model's figure. */
  public static final class Figure extends Value {
    private final double value;
    private final boolean supported;

    private Figure(double value, boolean supported) {
      this.value = value;
      this.supported = supported;
    }

    /** Returns what the model gives. */
    public double value() {
      return value;
    }

    /** Returns false if the sample is too small for it. */
    public boolean supported() {
      return supported;
    }

    @Override
    public String toString() {
      return "Figure[value=%s, supported=%s]".formatted(value, supported);
    }

    @Override
    List<Object> parts() {
      return List.of(value, supported);
    }
  }

  /** A kind of index whose size is estimated. */
  public enum IndexKind {
    /** A position for every row. */
    SUFFIX_ARRAY,
    /** A compressed BWT, with sampled positions. */
    FM_INDEX,
    /** The runs of the BWT, with positions at their ends. */
    RUN_LENGTH_INDEX
  }

  /** The size to expect of an index. */
  public static final class IndexSize extends Value {
    private final IndexKind kind;
    private final Figure bytes;
    private final String formula;

    private IndexSize(IndexKind kind, Figure bytes, String formula) {
      this.kind = kind;
      this.bytes = bytes;
      this.formula = formula;
    }

    /** Returns which index it is. */
    public IndexKind kind() {
      return kind;
    }

    /** Returns its size. */
    public Figure bytes() {
      return bytes;
    }

    /**
     * Returns how that follows from the n rows, r runs and b bits per symbol, for people to read.
     */
    public String formula() {
      return formula;
    }

    @Override
    public String toString() {
      return "IndexSize[kind=%s, bytes=%s, formula=%s]".formatted(kind, bytes, formula);
    }

    @Override
    List<Object> parts() {
      return List.of(kind, bytes, formula);
    }
  }

  /** A long substring that occurs often. */
  public static final class Repeat extends Value {
    private final long length;
    private final long count;
    private final List<Long> positions;
    private final boolean truncated;

    private Repeat(long length, long count, List<Long> positions, boolean truncated) {
      this.length = length;
      this.count = count;
      this.positions = List.copyOf(positions);
      this.truncated = truncated;
    }

    /** Returns the number of its symbols. A run such as NNN… is represented by a short piece. */
    public long length() {
      return length;
    }

    /** Returns the exact number of its occurrences, overlapping ones included. */
    public long count() {
      return count;
    }

    /** Returns where two or three of them start, in ascending order. */
    public List<Long> positions() {
      return positions;
    }

    /** Returns whether it is the first 16,384 symbols of what may be a longer repeat. */
    public boolean truncated() {
      return truncated;
    }

    @Override
    public String toString() {
      return "Repeat[length=%s, count=%s, positions=%s, truncated=%s]"
          .formatted(length, count, positions, truncated);
    }

    @Override
    List<Object> parts() {
      return List.of(length, count, positions, truncated);
    }
  }

  /** A stretch of the BWT. */
  public static final class Stretch extends Value {
    private final long from;
    private final long to;
    private final long position;
    private final double bitsPerSymbol;

    private Stretch(long from, long to, long position, double bitsPerSymbol) {
      this.from = from;
      this.to = to;
      this.position = position;
      this.bitsPerSymbol = bitsPerSymbol;
    }

    /** Returns its first rank. */
    public long from() {
      return from;
    }

    /** Returns the rank after its last. */
    public long to() {
      return to;
    }

    /** Returns where a suffix from its middle starts, which shows the contexts that it holds. */
    public long position() {
      return position;
    }

    /** Returns what the coder takes there. */
    public double bitsPerSymbol() {
      return bitsPerSymbol;
    }

    @Override
    public String toString() {
      return "Stretch[from=%s, to=%s, position=%s, bitsPerSymbol=%s]"
          .formatted(from, to, position, bitsPerSymbol);
    }

    @Override
    List<Object> parts() {
      return List.of(from, to, position, bitsPerSymbol);
    }
  }

  /** Returns the number of rows that the profile describes. */
  public long rows() {
    return measurements.rows();
  }

  /** Returns whether every one of those rows was read. */
  public boolean isExact() {
    return samples() == 0;
  }

  /** Returns the number of windows that were sampled, or 0 if the profile is exact. */
  public int samples() {
    return measurements.windows();
  }

  /** Returns the share of rows that start a run in the BWT. Terminators count as one symbol. */
  public Share runsPerSymbol() {
    return share(measurements.runs(), ConfidenceInterval::supportsCount);
  }

  /** Returns what an adaptive coder takes for a symbol of the BWT. */
  public Figure bitsPerSymbol() {
    return figure(measurements.bits(), runsPerSymbol().supported());
  }

  /**
   * Returns the exact empirical entropy of each order k from 0, in bits: that of a symbol, given
   * the k that follow it. An exact profile goes up to order 8. A sampled one goes up to order 2 for
   * at most 256 distinct symbols, 1 for 4,119, and 0 for 2^20.
   */
  public List<Double> entropies() {
    return measurements.entropies();
  }

  /** Returns, by length, the share of positions that start a repeat at least that long. */
  public SortedMap<Long, Share> repeatShares() {
    return shares(whole.repeated(), ConfidenceInterval::supportsShare);
  }

  /** Returns, by length, the number of distinct substrings divided by {@link #rows}. */
  public SortedMap<Long, Share> distinctShares() {
    return shares(whole.distinct(), ConfidenceInterval::supportsCount);
  }

  /**
   * Returns, for the lengths 50 and 100, the share of the symbols that lie in the spans of {@link
   * Duplicates}, which keeps the first copy. Unless the profile is exact, it is estimated from
   * 4,096 positions of the text.
   */
  public SortedMap<Long, Share> duplicateShares() {
    return shares(whole.duplicated(), ConfidenceInterval::supportsShare);
  }

  /** Returns the {@link #repeatShares} of each of {@linkplain Profiler#withParts the parts}. */
  public List<SortedMap<Long, Share>> partRepeatShares() {
    return whole.parts().stream()
        .map(part -> shares(part, ConfidenceInterval::supportsShare))
        .toList();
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
    double r = Math.max(1, n * measurements.runs().value());
    int entry = rows() <= Integer.MAX_VALUE ? Integer.BYTES : Long.BYTES;
    double fmBits = n * (measurements.bits() + log2(n) / FM_SAMPLING);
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

  private static Share share(ConfidenceInterval interval, Predicate<ConfidenceInterval> support) {
    return new Share(interval.value(), interval.low(), interval.high(), support.test(interval));
  }

  private static SortedMap<Long, Share> shares(
      SortedMap<Long, ConfidenceInterval> intervals, Predicate<ConfidenceInterval> support) {
    SortedMap<Long, Share> shares = new TreeMap<>();
    intervals.forEach((length, interval) -> shares.put(length, share(interval, support)));
    return Collections.unmodifiableSortedMap(shares);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
