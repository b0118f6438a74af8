package org.sufsel.scan.bucket;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Probes;
import org.sufsel.scan.lce.Matcher;
import org.sufsel.scan.lce.ProbeMatcher;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.Scan;
import org.sufsel.scan.sort.Records;
import org.sufsel.scan.sort.Sorter;
import org.sufsel.text.Symbols;

/**
 * Many strings to count suffixes below, sorted and put into the buckets of a {@link Classifier}.
 * They are suffixes themselves, or probes. A suffix's <em>gap</em> is the number of fences that are
 * not above it.
 */
public final class Fences implements AutoCloseable {
  private static final int SAMPLES = 256;

  /** A comparison that reads this many symbols costs more than a suffix's share of a full sort. */
  private static final int LONG_TIE = 256;

  /** Runs with a period up to this are cheap, however long their ties. */
  private static final int SHORT_PERIOD = 32;

  final Classifier classifier;

  /** Per bucket, the number of fences in the buckets before it. */
  final int[] firstGaps;

  private final Scan scan;
  private final Symbols text;
  private final Comparison comparison;
  private final Workspace.Lease lease;

  /** Each fence's start, with its key after the symbols that its whole bucket shares. */
  private final Records records;

  @FunctionalInterface
  private interface Comparison {
    boolean isBelow(long suffix, long start, Matcher matcher);
  }

  /**
   * Takes over the {@code records}, which hold the fences' starts in the text of {@code source}.
   */
  private Fences(Scan scan, int bucketCount, Scan source, Records records, Comparison comparison) {
    this.scan = scan;
    this.text = scan.text();
    this.comparison = comparison;
    this.records = records;
    this.classifier = new Classifier(scan, bucketCount);
    this.firstGaps = new int[classifier.buckets() + 1];
    this.lease =
        scan.job()
            .workspace()
            .account(classifier.bytes() + (long) Integer.BYTES * firstGaps.length);
    sortIntoBuckets(source);
  }

  /** The suffixes at {@code count} positions, among about {@code bucketCount} buckets. */
  public static Fences of(Scan scan, RankSet positions, int count, int bucketCount) {
    return new Fences(
        scan,
        bucketCount,
        scan,
        scan.suffixesAt(positions, count),
        (suffix, start, matcher) -> matcher.isLess(suffix, start));
  }

  /** Returns the number of suffixes below each probe, using about {@code bucketCount} buckets. */
  public static long[] countBelow(Scan scan, Probes probes, int bucketCount) {
    Records starts = new Records(scan.job().workspace(), probes.count());
    for (int probe = 0; probe < probes.count(); probe++) {
      starts.setPosition(probe, probes.start(probe));
    }
    Scan source = new Scan(scan.job(), probes.symbols(), scan.tuning());
    ProbeMatcher matcher = new ProbeMatcher(scan.text(), probes);
    try (Fences fences = new Fences(scan, bucketCount, source, starts, matcher::isBelow)) {
      long[] ascending = fences.countBelow();
      long[] below = new long[probes.count()];
      for (int fence = 0; fence < below.length; fence++) {
        below[probes.at(starts.position(fence))] = ascending[fence];
      }
      return below;
    }
  }

  /** Returns the number of suffixes below each fence, in ascending order, from one pass. */
  public long[] countBelow() {
    return GapCensus.below(scan, this, null);
  }

  /** What a pass found: the rank of each fence, and the census that a {@link BucketScan} needs. */
  public final class Counts {
    private final long[] sizes;
    private final long[] below;

    private Counts() {
      sizes = new long[classifier.buckets()];
      below = GapCensus.below(scan, Fences.this, sizes);
    }

    /** The number of suffixes below each fence, in ascending order. */
    public long[] below() {
      return below;
    }

    /** Goes on as {@link BucketScan#run} does after its first pass. The fences must be open. */
    public boolean select(long limit, RowAssembler rows) {
      records.close(); // Collecting has more use for their memory.
      return BucketScan.afterCensus(scan, classifier, sizes, limit, rows);
    }
  }

  /** As {@link #countBelow()}, but counts the buckets too, so that any rows take one more pass. */
  public Counts countAll() {
    return new Counts();
  }

  /** Estimates the share of all suffixes that have a long tie with a fence, which is a suffix. */
  public double tiedShare() {
    SplittableRandom random = scan.job().random();
    int tied = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      long suffix = random.nextLong(text.length());
      int bucket = classifier.bucketOf(text, suffix);
      if (firstGaps[bucket] < firstGaps[bucket + 1]) {
        long fence = records.position(random.nextInt(firstGaps[bucket], firstGaps[bucket + 1]));
        tied += areTied(suffix, fence) && !isInRun(suffix) ? 1 : 0;
      }
    }
    return (double) tied / SAMPLES;
  }

  int count() {
    return (int) records.capacity();
  }

  /** Whether a suffix sorts before a fence. Past either end there is one that no suffix crosses. */
  boolean isBelow(long suffix, int fence, Matcher matcher) {
    return fence == count()
        || (fence >= 0 && comparison.isBelow(suffix, records.position(fence), matcher));
  }

  /** The gap of a suffix that is in {@code bucket}. */
  int gap(long suffix, int bucket, Matcher matcher) {
    long key = text.key(suffix + classifier.depth(bucket));
    int from = firstGaps[bucket];
    for (int to = firstGaps[bucket + 1]; from < to; ) {
      int middle = (from + to) >>> 1;
      long fenceKey = records.key(middle);
      if (key == fenceKey ? isBelow(suffix, middle, matcher) : key < fenceKey) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }

  @Override
  public void close() {
    records.close();
    lease.close();
  }

  private boolean areTied(long a, long b) {
    return text.match(a, b, LONG_TIE) == LONG_TIE;
  }

  private boolean isInRun(long suffix) {
    return IntStream.rangeClosed(1, SHORT_PERIOD)
        .anyMatch(period -> areTied(suffix, suffix + period));
  }

  private void sortIntoBuckets(Scan source) {
    Job job = scan.job();
    Symbols strings = source.text();
    try (Matcher matcher = source.guard().matcher()) {
      new Sorter(job, strings, matcher, records, RankSet.range(0, count())).sort(count());
    }
    for (int fence = 0; fence < count(); fence++) {
      job.checkpoint();
      long start = records.position(fence);
      int bucket = classifier.bucketOf(strings, start);
      records.setKey(fence, strings.key(start + classifier.depth(bucket)));
      firstGaps[bucket + 1]++;
    }
    for (int bucket = 1; bucket < firstGaps.length; bucket++) {
      firstGaps[bucket] += firstGaps[bucket - 1];
    }
  }
}
