package org.sufsel.bucket;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.memory.Numbers;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.Scan;

/** One thread's part in the pass that counts the suffixes in every bucket. */
final class Census implements LongConsumer {
  private final Scan scan;
  private final Walker walker;
  private final Job.Phase phase;
  private final Numbers totals;

  /** Narrow counters stay in the cache. They are added to the totals before they can overflow. */
  private final int[] counts;

  private long counted;

  private Census(Scan scan, Classifier classifier, Job.Phase phase, Numbers totals) {
    this.scan = scan;
    this.walker = new Walker(scan, classifier);
    this.phase = phase;
    this.totals = totals;
    this.counts = new int[classifier.buckets()];
  }

  /** Returns the first rank of each bucket, and then the number of suffixes. */
  static Numbers firstRanks(Scan scan, Classifier classifier) {
    Job job = scan.job();
    Numbers ranks = job.workspace().numbers(classifier.buckets() + 1, scan.text().length());
    Job.Phase phase = scan.pass("counting");
    long perThread = Walker.HEAP_BYTES + (long) Integer.BYTES * classifier.buckets();
    try (Workspace.Lease _ = job.workspace().account(job.threads() * perThread)) {
      job.forEach(Walker.blockCount(scan.text()), () -> new Census(scan, classifier, phase, ranks))
          .forEach(Census::flush);
    }
    ranks.accumulate();
    return ranks;
  }

  @Override
  public void accept(long block) {
    int count = walker.classify(block * Walker.blockLength(scan.text()));
    if (counted + count > Integer.MAX_VALUE) {
      flush();
    }
    tally(walker.buckets(), count, counts);
    counted += count;
    phase.advance(count);
  }

  private static void tally(int[] buckets, int count, int[] counts) {
    for (int i = 0; i < count; i++) {
      counts[buckets[i]]++;
    }
  }

  private void flush() {
    synchronized (totals) {
      for (int bucket = 0; bucket < counts.length; bucket++) {
        totals.getAndAdd(bucket + 1, counts[bucket]);
      }
    }
    Arrays.fill(counts, 0);
    counted = 0;
  }
}
