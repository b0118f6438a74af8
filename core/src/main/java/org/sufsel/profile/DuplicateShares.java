package org.sufsel.profile;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.sufsel.dedup.DuplicateSearch;
import org.sufsel.dedup.SpanSink;
import org.sufsel.job.Job;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * The share of the symbols that deduplication removes: those in a window of L symbols that also
 * starts earlier. Rows tell how many windows repeat but not how far they overlap, so this samples
 * <em>points</em> of the text, one from each equal stratum, and decides each of them exactly.
 *
 * <p>Idea: a few seeds are chosen so that each window over a point holds one. An earlier copy of
 * the window holds an earlier copy of that seed. So a {@link SeedScan} finds those, and each is
 * extended until the point is known to be removed. If that takes too long, a whole {@link
 * DuplicateSearch} decides the same points, so the estimate depends only on where they are.
 */
final class DuplicateShares {
  /** Enough to hold a share to ±0.016. */
  static final int POINTS = 4096;

  private static final int[] LENGTHS = {50, 100};

  /** A point's first seeds are rare ones. After this many, three more cover all its windows. */
  private static final int CHOSEN_SEEDS = SeedScan.MAX_SEEDS / POINTS - 3;

  /** The points and their windows, and the seeds, their copy and their points. */
  private static final int BYTES = 32 * POINTS + 20 * SeedScan.MAX_SEEDS;

  /** The memory that an estimate needs, which is enough for a whole search too. */
  static final long LEAST_BYTES = BYTES + SeedScan.bytesPerThread(SeedScan.MAX_SEEDS);

  private final Job job;
  private final Symbols text;
  private final int length;
  private final long[] points;

  /** Where the first and the last window over each point start. */
  private final long[] firstWindows;

  private final long[] lastWindows;

  /** Threads only ever set these, and one that sees a flag late only works a little longer. */
  private final boolean[] removed;

  /** Prepares to decide the ascending {@code points}, for windows of 50 or more symbols. */
  DuplicateShares(Job job, Symbols text, int length, long[] points) {
    this.job = job;
    this.text = text;
    this.length = length;
    this.points = points;
    this.firstWindows = new long[points.length];
    this.lastWindows = new long[points.length];
    this.removed = new boolean[points.length];
    Documents documents = text.documents();
    for (int i = 0; i < points.length; i++) {
      long start = documents == null ? 0 : documents.start(documents.at(points[i]));
      firstWindows[i] = Math.max(start, points[i] - length + 1);
      lastWindows[i] = Math.min(points[i], text.end(points[i]) - length);
    }
  }

  /** The exact share at each usual length. */
  static SortedMap<Long, ConfidenceInterval> exact(Job job, Symbols text) {
    Documents documents = text.documents();
    long symbols = text.length() - (documents == null ? 0 : documents.count());
    return byLength(
        length -> {
          LongSummaryStatistics spans = new LongSummaryStatistics();
          search(job, text, length, (start, end, _) -> spans.accept(end - start));
          return ConfidenceInterval.exactly((double) spans.getSum() / Math.max(1, symbols));
        });
  }

  /** An estimate at each usual length, for a text of at least {@link #POINTS} symbols. */
  static SortedMap<Long, ConfidenceInterval> estimate(
      Job job, Symbols text, SeedChooser chooser, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split(); // Not the windows' numbers.
    long[] points = new long[POINTS];
    Arrays.setAll(points, i -> random.nextLong(stratumStart(text, i), stratumStart(text, i + 1)));
    try (var _ = job.workspace().account(BYTES)) {
      return byLength(
          length ->
              share(text, points, new DuplicateShares(job, text, length, points).decide(chooser)));
    }
  }

  /** Returns for each point whether it is removed. */
  boolean[] decide(SeedChooser chooser) {
    Seeds seeds = new Seeds(chooser);
    if (!new SeedScan(job, text, Arrays.copyOf(seeds.starts, seeds.count))
        .run("extending", () -> seeds)) {
      search(job, text, length, (start, end, _) -> remove(start, end));
    }
    return removed;
  }

  private void remove(long from, long to) {
    int found = Arrays.binarySearch(points, from);
    for (int i = found >= 0 ? found : -found - 1; i < points.length && points[i] < to; i++) {
      removed[i] = true;
    }
  }

  private static void search(Job job, Symbols text, int length, SpanSink spans) {
    job.phase("deduplicating", 0); // The command frees the heap's garbage when it sees this.
    job.workspace()
        .scoped(
            () -> {
              new DuplicateSearch(job, text, length).run(false, false, spans);
              return true;
            });
  }

  /** Terminators are no symbols, so a point on one counts for nothing. */
  private static ConfidenceInterval share(Symbols text, long[] points, boolean[] removed) {
    ProportionEstimator share = new ProportionEstimator();
    for (int i = 0; i < POINTS; i++) {
      long weight =
          text.end(points[i]) == points[i] ? 0 : stratumStart(text, i + 1) - stratumStart(text, i);
      share.add(i, weight, removed[i] ? weight : 0);
    }
    return share.interval(POINTS);
  }

  private static long stratumStart(Symbols text, int point) {
    return text.length() * point / POINTS;
  }

  private static SortedMap<Long, ConfidenceInterval> byLength(
      IntFunction<ConfidenceInterval> share) {
    SortedMap<Long, ConfidenceInterval> shares = new TreeMap<>();
    for (int length : LENGTHS) {
      shares.put((long) length, share.apply(length));
    }
    return shares;
  }

  /** The seeds of all points. All threads share it. */
  private final class Seeds implements SeedScan.Verifier {
    private final long[] starts = new long[SeedScan.MAX_SEEDS];
    private final int[] owners = new int[SeedScan.MAX_SEEDS];
    private int count;

    Seeds(SeedChooser chooser) {
      for (int point = 0; point < points.length; point++) {
        job.checkpoint();
        cover(point, chooser);
      }
    }

    /**
     * Takes a seed from the first window that has none. The windows up to its start hold it too.
     */
    private void cover(int point, SeedChooser chooser) {
      long window = firstWindows[point];
      for (int taken = 0; window <= lastWindows[point]; taken++) {
        long end = window + length;
        long start =
            taken < CHOSEN_SEEDS ? chooser.rarest(window, end) : end - chooser.seedLength();
        starts[count] = start;
        owners[count++] = point;
        window = start + 1;
      }
    }

    @Override
    public boolean needs(int seed, long position) {
      return position < starts[seed] && !removed[owners[seed]];
    }

    /**
     * If any window with the seed has a copy at this distance, then so has the last window that
     * ends within the match to the right.
     */
    @Override
    public long verify(int seed, long position) {
      int point = owners[seed];
      long start = starts[seed];
      long distance = start - position;
      long matchEnd = start + text.match(start, position, lastWindows[point] + length - start);
      long window = matchEnd - length;
      if (window >= Math.max(firstWindows[point], distance)
          && text.match(window, window - distance, length) == length) {
        removed[point] = true;
      }
      return 2 * SeedScan.workToRead(length);
    }
  }
}
