package org.sufsel.profile;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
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
 * extended until the point is known to be removed. The seeds for the short windows usually serve
 * the long ones too. If the scan takes too long, a whole {@link DuplicateSearch} decides the same
 * points, so the estimate depends only on where they are.
 */
final class DuplicateShares {
  /** Enough to hold a share to ±0.016. */
  static final int POINTS = 4096;

  /** The lengths of the windows, ascending. */
  static final int[] LENGTHS = {50, 100};

  private static final int SEEDS_PER_POINT = SeedScan.MAX_SEEDS / POINTS;

  /** Seeds at the very ends of windows cover a point with this many: three short and two long. */
  private static final int FEWEST_SEEDS = 5;

  /** The points and their documents, and the seeds, their copy, their points and their lengths. */
  private static final int BYTES = 32 * POINTS + 21 * SeedScan.MAX_SEEDS;

  /** The memory that an estimate needs, which is enough for a whole search too. */
  static final long LEAST_BYTES = BYTES + SeedScan.bytesPerThread(SeedScan.MAX_SEEDS);

  private final Job job;
  private final Symbols text;
  private final long[] points;

  /** Where each point's document starts and ends. */
  private final long[] documentStarts;

  private final long[] documentEnds;

  /**
   * By length and point. Threads only ever set these, and one that sees a flag late only works a
   * little longer.
   */
  private final boolean[][] removed;

  /** Prepares to decide the ascending {@code points}. */
  DuplicateShares(Job job, Symbols text, long[] points) {
    this.job = job;
    this.text = text;
    this.points = points;
    this.documentStarts = new long[points.length];
    this.documentEnds = new long[points.length];
    this.removed = new boolean[LENGTHS.length][points.length];
    Documents documents = text.documents();
    for (int i = 0; i < points.length; i++) {
      documentStarts[i] = documents == null ? 0 : documents.start(documents.at(points[i]));
      documentEnds[i] = text.end(points[i]);
    }
  }

  /** The exact share at each length. */
  static SortedMap<Long, ConfidenceInterval> exact(Job job, Symbols text) {
    Documents documents = text.documents();
    long symbols = Math.max(1, text.length() - (documents == null ? 0 : documents.count()));
    SortedMap<Long, ConfidenceInterval> shares = new TreeMap<>();
    for (int length : LENGTHS) {
      LongSummaryStatistics spans = new LongSummaryStatistics();
      search(job, text, length, (start, end, _) -> spans.accept(end - start));
      shares.put((long) length, ConfidenceInterval.exactly((double) spans.getSum() / symbols));
    }
    return shares;
  }

  /** An estimate at each length, for a text of at least {@link #POINTS} symbols. */
  static SortedMap<Long, ConfidenceInterval> estimate(
      Job job, Symbols text, SeedChooser chooser, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split(); // Not the windows' numbers.
    long[] points = new long[POINTS];
    Arrays.setAll(points, i -> random.nextLong(stratumStart(text, i), stratumStart(text, i + 1)));
    try (var _ = job.workspace().account(BYTES)) {
      boolean[][] removed = new DuplicateShares(job, text, points).decide(chooser);
      SortedMap<Long, ConfidenceInterval> shares = new TreeMap<>();
      for (int kind = 0; kind < LENGTHS.length; kind++) {
        shares.put((long) LENGTHS[kind], share(text, points, removed[kind]));
      }
      return shares;
    }
  }

  /** Returns for each length and point whether that is removed. */
  boolean[][] decide(SeedChooser chooser) {
    Seeds seeds = new Seeds(chooser);
    if (!new SeedScan(job, text, Arrays.copyOf(seeds.starts, seeds.count))
        .run("extending", () -> seeds)) {
      for (int kind = 0; kind < LENGTHS.length; kind++) {
        boolean[] flags = removed[kind];
        search(job, text, LENGTHS[kind], (start, end, _) -> remove(flags, start, end));
      }
    }
    return removed;
  }

  private void remove(boolean[] flags, long from, long to) {
    int found = Arrays.binarySearch(points, from);
    for (int i = found >= 0 ? found : -found - 1; i < points.length && points[i] < to; i++) {
      flags[i] = true;
    }
  }

  /** Where the first window of this length over a point starts. */
  private long firstWindow(int point, int length) {
    return Math.max(documentStarts[point], points[point] - length + 1);
  }

  private long lastWindow(int point, int length) {
    return Math.min(points[point], documentEnds[point] - length);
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

  /** The seeds of all points. All threads share it. */
  private final class Seeds implements SeedScan.Verifier {
    private final SeedChooser chooser;
    private final long[] starts = new long[SeedScan.MAX_SEEDS];
    private final int[] owners = new int[SeedScan.MAX_SEEDS];

    /** For each seed, the index of the greatest length whose windows rely on it. */
    private final byte[] kinds = new byte[SeedScan.MAX_SEEDS];

    private int count;

    Seeds(SeedChooser chooser) {
      this.chooser = chooser;
      for (int point = 0; point < points.length; point++) {
        job.checkpoint();
        int first = count;
        for (int kind = 0; kind < LENGTHS.length; kind++) {
          cover(point, kind, first);
        }
      }
    }

    /**
     * Takes a seed from the first window that has none. The windows up to its start hold it too.
     * The point's seeds so far are those from {@code first} on.
     */
    private void cover(int point, int kind, int first) {
      int length = LENGTHS[kind];
      for (long window = firstWindow(point, length); window <= lastWindow(point, length); ) {
        long end = window + length;
        int seed = lastRare(first, window, end);
        if (seed < 0) {
          boolean mayChoose = count + FEWEST_SEEDS < (point + 1) * SEEDS_PER_POINT;
          seed = count++;
          starts[seed] = mayChoose ? chooser.rarest(window, end) : end - chooser.seedLength();
          owners[seed] = point;
        }
        kinds[seed] = (byte) kind;
        window = starts[seed] + 1;
      }
    }

    /** Of the seeds from {@code first} on, the last rare one within {@code [from, to)}, or -1. */
    private int lastRare(int first, long from, long to) {
      for (int seed = count - 1; seed >= first; seed--) {
        long start = starts[seed];
        if (from <= start && start + chooser.seedLength() <= to && chooser.isRare(start)) {
          return seed;
        }
      }
      return -1;
    }

    @Override
    public boolean needs(int seed, long position) {
      return position < starts[seed] && !removed[kinds[seed]][owners[seed]];
    }

    /**
     * If any window with the seed has a copy at this distance, then so has the last window that
     * ends within the match to the right. A point that a window removes lies in shorter ones too.
     */
    @Override
    public long verify(int seed, long position) {
      int point = owners[seed];
      long start = starts[seed];
      long distance = start - position;
      int longest = LENGTHS[kinds[seed]];
      long matchEnd = start + text.match(start, position, points[point] + longest - start);
      for (int kind = kinds[seed]; kind >= 0 && !removed[kind][point]; kind--) {
        int length = LENGTHS[kind];
        long window = Math.min(matchEnd - length, points[point]);
        if (window >= Math.max(firstWindow(point, length), distance)
            && text.match(window, window - distance, length) == length) {
          for (int shorter = 0; shorter <= kind; shorter++) {
            removed[shorter][point] = true;
          }
        }
      }
      return 2 * SeedScan.workToRead(longest);
    }
  }
}
