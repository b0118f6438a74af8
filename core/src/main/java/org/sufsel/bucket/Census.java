package org.sufsel.bucket;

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
  private final BucketCounts counts;

  private Census(Scan scan, Classifier classifier, Job.Phase phase, Numbers totals) {
    this.scan = scan;
    this.walker = new Walker(scan, classifier);
    this.phase = phase;
    this.counts = new BucketCounts(totals);
  }

  /** Returns the first rank of each bucket, and then the number of suffixes. */
  static Numbers firstRanks(Scan scan, Classifier classifier) {
    Job job = scan.job();
    Numbers ranks = job.workspace().numbers(classifier.buckets() + 1, scan.text().length());
    Job.Phase phase = scan.pass("counting");
    long perThread = Walker.HEAP_BYTES + (long) Integer.BYTES * classifier.buckets();
    try (Workspace.Lease _ = job.workspace().account(job.threads() * perThread)) {
      job.forEach(Walker.blockCount(scan.text()), () -> new Census(scan, classifier, phase, ranks))
          .forEach(worker -> worker.counts.flush());
    }
    ranks.accumulate();
    return ranks;
  }

  @Override
  public void accept(long block) {
    int count = walker.classify(block * Walker.blockLength(scan.text()));
    counts.add(walker.buckets(), count);
    phase.advance(count);
  }
}
