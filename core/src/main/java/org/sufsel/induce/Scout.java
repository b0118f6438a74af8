package org.sufsel.induce;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;

/**
 * A second thread that reads the blocks ahead of an {@link Induction}, since two cores can wait for
 * twice as many cache misses as one.
 *
 * <p>The pass never waits for it, and reads for itself any block that is not ready. The scout sees
 * all that was written before a block came within {@link #RANGE}. What is written after that, the
 * pass must itself take into account.
 *
 * <p>So the scout races with the pass, on purpose. It may follow a stale entry into the text, which
 * is harmless: entries are aligned and so never torn, and none ever points past the text.
 */
final class Scout {
  /** The scout reads only in so many blocks, from the pass's own on. A power of two. */
  static final int RANGE = 8;

  /** The pass would reach a nearer block before it was ready. */
  private static final int LEAD = 2;

  private final Reading[] readings;

  /** For each reading, the block after the one that it holds. */
  private final AtomicLongArray ready = new AtomicLongArray(RANGE);

  private volatile long current;

  Scout(Supplier<Reading> empty) {
    this.readings = Stream.generate(empty).limit(RANGE).toArray(Reading[]::new);
  }

  /** Where a block in range is kept, in a ring. */
  static int ringIndex(long block) {
    return (int) block & (RANGE - 1);
  }

  /** Reads ahead in the first {@code blocks} blocks, until the pass is through them. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding only spares a busy machine the spinning.
  void run(Job job, long blocks) {
    for (long block = LEAD; block < blocks; block = Math.max(block, current + LEAD)) {
      job.checkpoint();
      if (block < current + RANGE) {
        readings[ringIndex(block)].read(block * Job.BLOCK, Job.BLOCK);
        ready.set(ringIndex(block), ++block);
      } else {
        Thread.yield();
      }
    }
  }

  /** Moves on to the pass's next block, and returns its reading if that is ready. */
  @Nullable Reading enter(long block) {
    current = block;
    return ready.get(ringIndex(block)) == block + 1 ? readings[ringIndex(block)] : null;
  }
}
