package org.sufsel.scan.stages;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.BiFunction;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.bucket.BlockRange;
import org.sufsel.scan.bucket.BucketClassifier;
import org.sufsel.scan.bucket.CollectingPass;
import org.sufsel.scan.bucket.SliceStore;
import org.sufsel.scan.pass.ScanContext;

/**
 * Collects one share of the text, only as fast as its chunks are taken. A chunk is a slice's number
 * followed by thousands of its suffixes, and is returned once for each part that needs it.
 */
final class ChunkIterator<T> implements Iterator<T> {
  private static final int HEADER_BYTES = Integer.BYTES;

  private final BiFunction<Integer, byte[], T> address;
  private final Queue<T> ready = new ArrayDeque<>();
  private final List<List<Integer>> recipients;
  private final CollectingPass pass;
  private final long endBlock;
  private long nextBlock;

  ChunkIterator(
      ScanContext scan,
      BucketClassifier classifier,
      Partitioning partitioning,
      BlockRange blocks,
      BiFunction<Integer, byte[], T> address) {
    this.address = address;
    this.recipients = partitioning.recipients();
    this.pass =
        CollectingPass.of(
            scan, classifier, partitioning.buckets(), partitioning.slices(), this::add);
    this.nextBlock = blocks.first();
    this.endBlock = blocks.end();
  }

  /** Stores the chunks of a part, whose slices are numbered from {@code firstSlice}. */
  static void receive(
      Iterator<byte[]> chunks, int firstSlice, SliceStore store, Workspace workspace) {
    try (OffHeapArray buffer = workspace.longs(CollectingPass.MAX_BUFFER_BYTES / Long.BYTES)) {
      while (chunks.hasNext()) {
        byte[] chunk = chunks.next();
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
        pass.accept(nextBlock);
      } else {
        pass.finish();
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public T next() {
    var _ = hasNext();
    return ready.remove();
  }

  private void add(int slice, OffHeapArray entries) {
    int size = (int) entries.bytes().byteSize();
    if (size > 0) {
      byte[] chunk = ByteBuffer.allocate(HEADER_BYTES + size).putInt(slice).array();
      MemorySegment.copy(entries.bytes(), JAVA_BYTE, 0, chunk, HEADER_BYTES, size);
      recipients.get(slice).forEach(part -> ready.add(address.apply(part, chunk)));
    }
  }
}
