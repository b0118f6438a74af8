package org.sufsel.scan.bucket;

import java.util.List;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.pass.ScanContext;

/** One thread's part in the pass that sends the suffixes of the wanted buckets to their slices. */
public final class CollectingPass implements LongConsumer {
  /** Smaller writes waste time in the system, and larger ones gain nothing. */
  public static final int MIN_BUFFER_BYTES = 4 << 10;

  public static final int MAX_BUFFER_BYTES = 64 << 10;

  /** A slice's number has to fit a {@code char}. */
  public static final int MAX_SLICES = Character.MAX_VALUE;

  private final ScanContext scan;
  private final BlockClassifier blockClassifier;
  private final Routes routes;
  private final Sink sink;
  private final Job.Phase phase;
  private final int[] hits;
  private final int bufferLength;
  private final OffHeapArray buffers;
  private final int[] buffered;

  /** Takes the suffixes of each slice, in chunks that come in no particular order. */
  @FunctionalInterface
  public interface Sink {
    /** The entries are valid only during the call. */
    void append(int slice, OffHeapArray entries);
  }

  /** Which buckets this pass collects, as a bitmap that stays in the cache, and for which slice. */
  private static final class Routes {
    final long[] collected;
    final char[] slices;
    final int sliceCount;

    Routes(Buckets buckets, List<Slice> round) {
      this.collected = new long[buckets.count() / Long.SIZE + 1];
      this.slices = new char[buckets.count()];
      this.sliceCount = round.size();
      for (int slice = 0; slice < round.size(); slice++) {
        for (int bucket = round.get(slice).firstBucket();
            bucket < round.get(slice).endBucket();
            bucket++) {
          boolean isSought = buckets.collected(bucket) > 0 && buckets.runs(bucket) == null;
          collected[bucket >> 6] |= (isSought ? 1L : 0) << bucket;
          slices[bucket] = (char) slice;
        }
      }
    }
  }

  private CollectingPass(
      ScanContext scan,
      BucketClassifier classifier,
      Routes routes,
      Sink sink,
      Job.Phase phase,
      long room) {
    this.scan = scan;
    this.blockClassifier = new BlockClassifier(scan, classifier);
    this.routes = routes;
    this.sink = sink;
    this.phase = phase;
    this.hits = new int[BlockClassifier.blockLength(scan.text())];
    long most = Math.min(MAX_BUFFER_BYTES, 2L * scan.tuning().sliceRows());
    this.bufferLength = (int) Math.max(2, Math.min(room / routes.sliceCount, most) / Long.BYTES);
    this.buffered = new int[routes.sliceCount];
    this.buffers = scan.job().workspace().longs((long) bufferLength * buffered.length);
  }

  /**
   * A pass that the caller feeds block by block, and then ends with {@link #finish}. Its buffers
   * may take all of the budget.
   */
  public static CollectingPass of(
      ScanContext scan,
      BucketClassifier classifier,
      Buckets buckets,
      List<Slice> slices,
      Sink sink) {
    long room = scan.job().workspace().available();
    Routes routes = new Routes(buckets, slices);
    return new CollectingPass(scan, classifier, routes, sink, scan.pass("collecting"), room);
  }

  /** Fills {@code store} in one pass, on all threads. */
  static void run(
      ScanContext scan, BucketClassifier classifier, Buckets buckets, SliceStore store) {
    Job job = scan.job();
    long heapBytes = job.threads() * 2L * BlockClassifier.HEAP_BYTES + 3L * buckets.count();
    try (Workspace.Lease _ = job.workspace().account(heapBytes)) {
      Routes routes = new Routes(buckets, store.slices());
      long room = job.workspace().available() / job.threads();
      Job.Phase phase = scan.pass("collecting");
      job.forEach(
              BlockClassifier.blockCount(scan.text()),
              () -> new CollectingPass(scan, classifier, routes, store, phase, room))
          .forEach(CollectingPass::finish);
    }
  }

  @Override
  public void accept(long block) {
    long start = block * BlockClassifier.blockLength(scan.text());
    int count = blockClassifier.classify(start);
    route(start, findHits(count));
    phase.advance(count);
  }

  /**
   * Lists the block's suffixes that are in collected buckets. Hits are random, so it has no branch.
   */
  private int findHits(int count) {
    int[] buckets = blockClassifier.buckets();
    long[] collected = routes.collected;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int bucket = buckets[i];
      hits[found] = i;
      // found += the bucket's bit in the bitmap.
      found += (int) (collected[bucket >> 6] >>> bucket) & 1;
    }
    return found;
  }

  private void route(long start, int hitCount) {
    int[] buckets = blockClassifier.buckets();
    for (int hit = 0; hit < hitCount; hit++) {
      int bucket = buckets[hits[hit]];
      int slice = routes.slices[bucket];
      buffers.set(
          (long) slice * bufferLength + buffered[slice], Slice.entry(start + hits[hit], bucket));
      if (++buffered[slice] == bufferLength) {
        flush(slice);
      }
    }
  }

  private void flush(int slice) {
    long from = (long) slice * bufferLength;
    sink.append(slice, buffers.slice(from, from + buffered[slice]));
    buffered[slice] = 0;
  }

  /** Flushes the buffers, and frees them. */
  public void finish() {
    for (int slice = 0; slice < buffered.length; slice++) {
      flush(slice);
    }
    buffers.close();
  }
}
