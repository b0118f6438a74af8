package org.sufsel.scan.bucket;

import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.pass.Scan;

/** One thread's part in the pass that counts the suffixes in every bucket. */
public final class Census implements LongConsumer {
  private final Scan scan;
  private final Walker walker;
  private final Blocks blocks;
  private final Job.Phase phase;
  private final BucketCounts counts;

  private Census(Scan scan, Classifier classifier, Blocks blocks, Job.Phase phase, long[] totals) {
    this.scan = scan;
    this.walker = new Walker(scan, classifier);
    this.blocks = blocks;
    this.phase = phase;
    this.counts = new BucketCounts(totals);
  }

  /**
   * Counts the suffixes that start in these blocks. The counts of other blocks add up with them.
   */
  public static long[] count(Scan scan, Classifier classifier, Blocks blocks) {
    Job job = scan.job();
    long[] sizes = new long[classifier.buckets()];
    Job.Phase phase = scan.pass("counting");
    long perThread = Walker.HEAP_BYTES + (long) Integer.BYTES * classifier.buckets();
    try (Workspace.Lease _ = job.workspace().account(job.threads() * perThread)) {
      job.forEach(blocks.count(), () -> new Census(scan, classifier, blocks, phase, sizes))
          .forEach(worker -> worker.counts.flush());
    }
    return sizes;
  }

  @Override
  public void accept(long index) {
    int count = walker.classify((blocks.first() + index) * Walker.blockLength(scan.text()));
    counts.add(walker.buckets(), count);
    phase.advance(count);
  }
}
