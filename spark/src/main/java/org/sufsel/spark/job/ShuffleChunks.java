package org.sufsel.spark.job;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.bucket.BlockRange;
import org.sufsel.scan.bucket.BucketClassifier;
import org.sufsel.scan.bucket.CollectingPass;
import org.sufsel.scan.bucket.SliceStore;
import org.sufsel.scan.pass.ScanContext;
import scala.Tuple2;

/**
 * What one share of the text adds to the shuffle, collected only as fast as Spark takes it. A chunk
 * is a slice's number and thousands of its suffixes, keyed by a part that needs them.
 */
final class ShuffleChunks implements Iterator<Tuple2<Integer, byte[]>> {
  private static final int HEADER_BYTES = Integer.BYTES;

  private final Queue<Tuple2<Integer, byte[]>> ready = new ArrayDeque<>();
  private final List<List<Integer>> recipients;
  private final CollectingPass distributor;
  private final long endBlock;
  private long nextBlock;

  ShuffleChunks(
      ScanContext scan, BucketClassifier classifier, Partitioning partitioning, BlockRange blocks) {
    this.recipients = partitioning.recipients();
    this.distributor =
        CollectingPass.of(
            scan, classifier, partitioning.buckets(), partitioning.slices(), this::add);
    this.nextBlock = blocks.first();
    this.endBlock = blocks.end();
  }

  /** Stores the chunks of a part, whose slices are numbered from {@code firstSlice}. */
  static void receive(
      Iterator<Tuple2<Integer, byte[]>> chunks,
      int firstSlice,
      SliceStore store,
      Workspace workspace) {
    try (OffHeapArray buffer = workspace.longs(CollectingPass.MAX_BUFFER_BYTES / Long.BYTES)) {
      while (chunks.hasNext()) {
        byte[] chunk = chunks.next()._2();
        int size = chunk.length - HEADER_BYTES;
        MemorySegment.copy(chunk, HEADER_BYTES, buffer.bytes(), JAVA_BYTE, 0, size);
        store.append(
            ByteBuffer.wrap(chunk).getInt() - firstSlice, buffer.slice(0, size / Long.BYTES));
      }
    }
  }

  @Override
  public boolean hasNext() {
    for (; ready.isEmpty() && nextBlock <= endBlock; nextBlock++) {
      if (nextBlock < endBlock) {
        distributor.accept(nextBlock);
      } else {
        distributor.finish();
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public Tuple2<Integer, byte[]> next() {
    var _ = hasNext();
    return ready.remove();
  }

  private void add(int slice, OffHeapArray entries) {
    int size = (int) entries.bytes().byteSize();
    if (size > 0) {
      byte[] chunk = ByteBuffer.allocate(HEADER_BYTES + size).putInt(slice).array();
      MemorySegment.copy(entries.bytes(), JAVA_BYTE, 0, chunk, HEADER_BYTES, size);
      recipients.get(slice).forEach(part -> ready.add(new Tuple2<>(part, chunk)));
    }
  }
}
