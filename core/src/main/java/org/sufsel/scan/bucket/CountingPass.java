package org.sufsel.scan.bucket;

import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.pass.ScanContext;

/** One thread's part in the pass that counts the suffixes in every bucket. */
public final class CountingPass implements LongConsumer {
  private final ScanContext scan;
  private final BlockClassifier blockClassifier;
  private final BlockRange blocks;
  private final Job.Phase phase;
  private final BucketCounts counts;

  private CountingPass(
      ScanContext scan,
      BucketClassifier classifier,
      BlockRange blocks,
      Job.Phase phase,
      long[] totals) {
    this.scan = scan;
    this.blockClassifier = new BlockClassifier(scan, classifier);
    this.blocks = blocks;
    this.phase = phase;
    this.counts = new BucketCounts(totals);
  }

  /**
   * Counts the suffixes that start in these blocks. The counts of other blocks add up with them.
   */
  public static long[] count(ScanContext scan, BucketClassifier classifier, BlockRange blocks) {
    Job job = scan.job();
    long[] sizes = new long[classifier.buckets()];
    Job.Phase phase = scan.pass("counting");
    long perThread = BlockClassifier.HEAP_BYTES + (long) Integer.BYTES * classifier.buckets();
    try (Workspace.Lease _ = job.workspace().account(job.threads() * perThread)) {
      job.forEach(blocks.count(), () -> new CountingPass(scan, classifier, blocks, phase, sizes))
          .forEach(worker -> worker.counts.flush());
    }
    return sizes;
  }

  @Override
  public void accept(long index) {
    int count =
        blockClassifier.classify(
            (blocks.first() + index) * BlockClassifier.blockLength(scan.text()));
    counts.add(blockClassifier.buckets(), count);
    phase.advance(count);
  }
}
