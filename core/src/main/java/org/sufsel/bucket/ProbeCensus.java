package org.sufsel.bucket;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.sufsel.guard.Matcher;
import org.sufsel.job.Job;
import org.sufsel.scan.Scan;
import org.sufsel.search.Probes;

/**
 * One thread's part in a pass that counts the suffixes in each <em>gap</em> between sorted probes.
 *
 * <p>Most buckets hold no probe, so all their suffixes are in one gap. A suffix of any other bucket
 * searches among that bucket's probes. In a run, it takes the gap of the suffix a period before.
 */
public final class ProbeCensus implements LongConsumer {
  /** A run with a longer period is searched suffix by suffix. */
  private static final int MAX_PERIOD = 256;

  /** The number of buckets whose last suffix is remembered. */
  private static final int SLOTS = 64;

  private final int blockLength;
  private final SortedProbes probes;
  private final Job.Phase phase;
  private final Walker walker;
  private final Matcher matcher;
  private final long[] counts;
  private final int[] hits;
  private final Run[] runs = new Run[SLOTS];

  /** The last suffix of a bucket, and how far the text repeats itself at the distance before it. */
  private static final class Run {
    int bucket = -1;
    int gap;
    long position;
    long period;
    long end;
  }

  private ProbeCensus(Scan scan, Classifier classifier, SortedProbes probes, Job.Phase phase) {
    this.blockLength = Walker.blockLength(scan.text());
    this.probes = probes;
    this.phase = phase;
    this.walker = new Walker(scan, classifier);
    this.matcher = scan.guard().matcher();
    this.counts = new long[probes.count() + 1];
    this.hits = new int[blockLength];
    Arrays.setAll(runs, _ -> new Run());
  }

  /** Returns the number of suffixes below each probe, using about {@code bucketCount} buckets. */
  public static long[] below(Scan scan, Probes probes, int bucketCount) {
    Job job = scan.job();
    try (Classifier classifier = new Classifier(scan, bucketCount);
        SortedProbes sorted = new SortedProbes(scan, classifier, probes)) {
      long perThread = 2L * Walker.HEAP_BYTES + (long) Long.BYTES * probes.count();
      job.limitThreads(1 + job.workspace().available() / perThread);
      Job.Phase phase = scan.pass("counting");
      List<ProbeCensus> workers;
      try (var _ = job.workspace().account((job.threads() - 1) * perThread)) {
        workers =
            job.forEach(
                Walker.blockCount(scan.text()),
                () -> new ProbeCensus(scan, classifier, sorted, phase));
      }
      long[] below = new long[probes.count()];
      long total = 0;
      for (int gap = 0; gap < below.length; gap++) {
        for (ProbeCensus worker : workers) {
          total += worker.counts[gap];
        }
        below[sorted.probe(gap)] = total;
      }
      workers.forEach(worker -> worker.matcher.close());
      return below;
    }
  }

  @Override
  public void accept(long block) {
    long start = block * blockLength;
    int count = walker.classify(start);
    int[] buckets = walker.buckets();
    for (int hit = 0, hitCount = countMisses(count); hit < hitCount; hit++) {
      counts[gap(start + hits[hit], buckets[hits[hit]])]++;
    }
    phase.advance(count);
  }

  /** Counts the suffixes of buckets with no probe, and lists the others, without a branch. */
  private int countMisses(int count) {
    int[] buckets = walker.buckets();
    int[] firstGaps = probes.firstGaps;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int gap = firstGaps[buckets[i]];
      int isHit = (gap - firstGaps[buckets[i] + 1]) >>> 31;
      counts[gap] += 1 - isHit;
      hits[found] = i;
      found += isHit;
    }
    return found;
  }

  private int gap(long position, int bucket) {
    Run run = runs[bucket % SLOTS];
    if (run.bucket != bucket || !repeatsLast(run, position)) {
      run.bucket = bucket;
      run.gap = probes.gap(position, bucket, matcher);
    }
    run.position = position;
    return run.gap;
  }

  /** Whether a suffix shares too much with the last for any probe to lie between them. */
  private boolean repeatsLast(Run run, long position) {
    long distance = position - run.position;
    if (distance != run.period || position >= run.end) {
      run.period = distance;
      run.end =
          position + (distance > MAX_PERIOD ? 0 : matcher.commonPrefix(run.position, position));
    }
    return run.end - position >= probes.longest();
  }
}
