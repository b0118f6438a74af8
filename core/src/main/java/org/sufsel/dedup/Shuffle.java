package org.sufsel.dedup;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * The records that one thread writes, partitioned by key and kept in order.
 *
 * <p>A partition is a chain of chunks. A full chunk ends with the number of the next, so the index
 * does not grow with the records.
 */
final class Shuffle implements PieceSink {
  /** A thread's room for the chunks that are being filled, and for one on its way to a file. */
  static final class Buffers {
    private final int chunkRecords;
    private final long[] chunks;
    private final MemorySegment transfer;

    Buffers(int partitions, int chunkRecords, MemorySegment transfer) {
      this.chunkRecords = chunkRecords;
      this.chunks = new long[partitions * chunkLongs(chunkRecords)];
      this.transfer = transfer;
    }

    static int chunkLongs(int chunkRecords) {
      return 2 * chunkRecords + 1;
    }
  }

  private final ChunkStore store;
  private final Buffers buffers;
  private final long[] chunks;
  private final int chunkLongs;
  private final long multiplier;

  /** Per partition, where its next record goes in {@link #chunks}. */
  private final int[] cursors;

  private final long[] counts;
  private final long[] firstChunks;
  private final long[] nextChunks;

  /** Each {@code level} partitions by another hash, so that it splits a partition of the last. */
  Shuffle(ChunkStore store, Buffers buffers, int partitions, int level) {
    this.store = store;
    this.buffers = buffers;
    this.chunks = buffers.chunks;
    this.chunkLongs = Buffers.chunkLongs(buffers.chunkRecords);
    this.multiplier = Hashes.mix((level + 1) * Hashes.ODD, Hashes.ODD) | 1;
    this.cursors = new int[partitions];
    this.counts = new long[partitions];
    this.firstChunks = new long[partitions];
    this.nextChunks = new long[partitions];
    Arrays.setAll(cursors, partition -> partition * chunkLongs);
  }

  @Override
  public void piece(long key, long piece) {
    int partition = Hashes.scale(key * multiplier, cursors.length);
    int at = cursors[partition];
    chunks[at] = key;
    chunks[at + 1] = piece;
    cursors[partition] = at + 2;
    if (at + 3 == (partition + 1) * chunkLongs) {
      flush(partition);
    }
  }

  /** Ends the writing, which frees the buffers for another shuffle. */
  void finish() {
    for (int partition = 0; partition < cursors.length; partition++) {
      flush(partition);
    }
  }

  long count(int partition) {
    return counts[partition];
  }

  /** Reads a partition, through the transfer buffer of the reading thread. */
  Reader reader(int partition, MemorySegment transfer) {
    return new Reader(partition, transfer);
  }

  /** Reads a chain from its first chunk to its last. */
  final class Reader {
    private final MemorySegment transfer;
    private long chunk;
    private long left;

    private Reader(int partition, MemorySegment transfer) {
      this.transfer = transfer;
      this.chunk = firstChunks[partition];
      this.left = counts[partition];
    }

    /** The number of records in the next chunk, which is 0 after the last. */
    int nextCount() {
      return (int) Math.min(left, buffers.chunkRecords);
    }

    /** Puts the next chunk behind the first {@code count} records. It overwrites one long more. */
    void read(long[] records, int count) {
      int longs = 2 * nextCount();
      store.read(chunk, records, 2 * count, longs + 1, transfer);
      chunk = records[2 * count + longs];
      left -= longs / 2;
    }
  }

  private void flush(int partition) {
    int from = partition * chunkLongs;
    int longs = cursors[partition] - from;
    if (longs == 0) {
      return;
    }
    if (counts[partition] == 0) {
      firstChunks[partition] = store.reserve();
      nextChunks[partition] = firstChunks[partition];
    }
    long chunk = nextChunks[partition];
    if (longs + 1 == chunkLongs) {
      nextChunks[partition] = store.reserve();
    }
    chunks[from + longs] = nextChunks[partition];
    store.write(chunk, chunks, from, longs + 1, buffers.transfer);
    counts[partition] += longs / 2;
    cursors[partition] = from;
  }
}
