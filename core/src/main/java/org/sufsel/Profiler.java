package org.sufsel;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.sufsel.profile.SelectionProfiler;
import org.sufsel.profile.TextProfiler;
import org.sufsel.profile.WindowSample;
import org.sufsel.ranks.RankSet;
import org.sufsel.text.Symbols;

/**
 * Estimates how well a text will compress, how much of it is duplicated, and what an index of it
 * will cost, from sampled rows of its suffix array.
 *
 * {@snippet :
 * Profile profile = Profiler.of(Suffixes.of(text)).withLengths(100).profile();
 * Profile.Share duplicated = profile.repeatShares().get(100L);
 * }
 *
 * <p>It is immutable, and each {@code with} method returns a changed copy. Threads, memory,
 * progress and failures are those of its {@link Suffixes}. The same seed gives the same profile.
 */
public final class Profiler {
  private static final int MAX_SAMPLES = 1 << 20;
  private static final long MIN_DEFAULT_LENGTH = 8;
  private static final long MAX_DEFAULT_LENGTH = 4096;
  private static final long PART_LENGTH = 64;

  /** The value of {@link #samples} that means every row. */
  private static final int ALL = 0;

  private final Suffixes suffixes;
  private final Symbols text;
  private final long seed;
  private final int samples;
  private final long[] lengths;
  private final long[] partStarts;

  private Profiler(Suffixes suffixes, long seed, int samples, long[] lengths, long[] partStarts) {
    this.suffixes = suffixes;
    this.text = suffixes.text("a profile");
    this.seed = seed;
    this.samples = samples;
    this.lengths = lengths;
    this.partStarts = partStarts;
  }

  /**
   * Returns a profiler of these suffixes.
   *
   * @throws IllegalStateException if they are the suffixes of a list
   */
  public static Profiler of(Suffixes suffixes) {
    return new Profiler(suffixes, 0, WindowSample.DEFAULT_WINDOWS, new long[0], new long[0]);
  }

  /** Draws the sample from this seed. The default is 0. */
  public Profiler withSeed(long seed) {
    return new Profiler(suffixes, seed, samples, lengths, partStarts);
  }

  /**
   * Samples this many windows of 64 rows, from 1 to 2^20. Four times as many halve the intervals.
   * The default is 4,096. A text of up to 2^20 rows, or 640 for each window, is read whole.
   */
  public Profiler withSamples(int windows) {
    if (windows < 1 || windows > MAX_SAMPLES) {
      throw new IllegalArgumentException(
          "samples must be from 1 to " + MAX_SAMPLES + ", not " + windows);
    }
    return new Profiler(suffixes, seed, windows, lengths, partStarts);
  }

  /** Reads every row in place of a sample, so that each proportion is exact. */
  public Profiler withAllRows() {
    return new Profiler(suffixes, seed, ALL, lengths, partStarts);
  }

  /** Measures repeats of these positive lengths, beside the powers of two from 8 to 4,096. */
  public Profiler withLengths(long... lengths) {
    long[] sorted = Arrays.stream(lengths).sorted().distinct().toArray();
    if (sorted.length > 0 && sorted[0] < 1) {
      throw new IllegalArgumentException("a length must be at least 1, not " + sorted[0]);
    }
    return new Profiler(suffixes, seed, samples, sorted, partStarts);
  }

  /**
   * Also gives the repeat shares of each part of the text, such as the files that it came from. A
   * part runs from its start to the next one's. They are measured at the lengths given to {@link
   * #withLengths}, or else at 64, and each share takes 512 bytes.
   *
   * @throws IllegalArgumentException unless the starts are ascending positions
   */
  public Profiler withParts(long... starts) {
    long[] copy = starts.clone();
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] < (i == 0 ? 0 : copy[i - 1] + 1) || copy[i] >= text.length()) {
        throw new IllegalArgumentException(
            "parts must start at ascending positions in the text, but part %d starts at %d"
                .formatted(i, copy[i]));
      }
    }
    return new Profiler(suffixes, seed, samples, lengths, copy);
  }

  /**
   * Profiles the whole text.
   *
   * <p>A sample takes the time of {@link Suffixes#select} for as many scattered ranks as there are
   * windows, and three light passes over the text, or four for wide symbols. All rows take the time
   * to {@link Suffixes#stream} them, and two searches for {@link Duplicates}, which a sample needs
   * only on a text that is extremely repetitive. Either needs up to 7 MiB beside the engine. With
   * little more than that, it makes more passes and uses scratch files.
   *
   * @throws IllegalArgumentException if the text is empty
   */
  public Profile profile() {
    if (text.length() == 0) {
      throw new IllegalArgumentException("the text is empty, so there is nothing to profile");
    }
    long rows = suffixes.rowCount();
    WindowSample sample =
        samples == ALL ? WindowSample.all(rows) : WindowSample.sample(rows, samples, seed);
    LongStream usual =
        LongStream.iterate(MIN_DEFAULT_LENGTH, n -> n <= MAX_DEFAULT_LENGTH, n -> 2 * n);
    long[] all = LongStream.concat(usual, Arrays.stream(lengths)).distinct().toArray();
    long[] ofParts = lengths.length > 0 ? lengths : new long[] {PART_LENGTH};
    return new Profile(
        suffixes
            .settings()
            .run(
                job ->
                    new TextProfiler(job, text, suffixes.engine(), sample, all, partStarts, ofParts)
                        .run(seed)),
        text.width());
  }

  /**
   * Profiles the BWT symbols at these ranks as one string: its runs, bits and entropies, and
   * nothing else. Rows that share k symbols form a context of order k. It takes the time to {@link
   * Suffixes#stream} them, 2 MiB more, and up to 720 bytes for each distinct symbol.
   *
   * @throws IllegalArgumentException if the ranks hold no row
   * @throws OutOfRangeException if a single rank is outside the text
   */
  public Profile profile(Ranks ranks) {
    RankSet wanted = ranks.resolve(suffixes.rowCount());
    if (wanted.next(0) == RankSet.NONE) {
      throw new IllegalArgumentException(
          "the ranks hold none of the %d rows, so there is nothing to profile"
              .formatted(suffixes.rowCount()));
    }
    boolean sentinel = suffixes.rowCount() > text.length();
    return new Profile(
        suffixes
            .settings()
            .run(job -> SelectionProfiler.profile(job, text, suffixes.engine(), sentinel, wanted)),
        text.width());
  }
}
