package org.sufsel.dedup;

/**
 * How large the buffers of each thread of a {@link DuplicateSearch} are. They change only its
 * speed.
 *
 * @param cacheEntries of the {@link Cutter}, a power of two
 * @param partitions the most that a {@link Shuffle} has
 * @param chunkRecords the records that a partition gathers before they are stored
 * @param slabChunks the chunks that a {@link ChunkStore} allocates at once
 * @param maxRecords the most records that are resolved at once, and no fewer than a chunk has
 * @param maxNodes of a {@link PieceTable}, a power of two
 */
record Limits(
    int threads,
    int cacheEntries,
    int partitions,
    int chunkRecords,
    int slabChunks,
    int maxRecords,
    int maxNodes) {
  /** Partitions of this size are resolved in the second-level cache. */
  static final int PARTITION_RECORDS = 1 << 13;

  static final int RECORD_BYTES = 2 * Long.BYTES;

  /** A thread with less memory would spend its time on small reads and writes. */
  private static final long MIN_SHARE = 3 << 19;

  /** A shorter stretch is done before a thread has started. */
  private static final long MIN_STRETCH = 1 << 18;

  private static final int MAX_CACHE_ENTRIES = 1 << 16;
  private static final int MAX_PARTITIONS = 1 << 10;
  private static final int MIN_CHUNK_RECORDS = 1 << 7;
  private static final int MAX_CHUNK_RECORDS = 1 << 9;
  private static final int MAX_SLAB_BYTES = 1 << 25;
  private static final int MAX_RECORDS = 1 << 18;
  private static final int MAX_NODES = 1 << 16;

  /** Limits under which up to {@code threads} take about {@code memory} bytes at most. */
  static Limits of(Shape shape, long symbols, int threads, long memory) {
    threads = Math.clamp(Math.min(memory / MIN_SHARE, symbols / MIN_STRETCH), 1, threads);
    long share = Math.max(MIN_SHARE, memory / threads);
    long pieces = shape.pieces(symbols);
    long buffered = share / 3 / RECORD_BYTES;
    long wanted = Math.max(pieces / PARTITION_RECORDS, threads == 1 ? 1 : 8L * threads);
    int partitions = Math.clamp(Math.min(wanted, buffered / MIN_CHUNK_RECORDS), 2, MAX_PARTITIONS);
    int chunkRecords = Math.clamp(buffered / partitions, MIN_CHUNK_RECORDS, MAX_CHUNK_RECORDS);
    long slabBytes = Math.min(Math.min(share / 4, MAX_SLAB_BYTES), pieces * 2 / threads);
    long records =
        Math.min(share / 3 / Resolver.RECORD_BYTES, Math.min(pieces, 8 * pieces / partitions));
    return new Limits(
        threads,
        cacheEntries(pieces, share / 8),
        partitions,
        chunkRecords,
        (int) (slabBytes / RECORD_BYTES / chunkRecords) + 1,
        Math.clamp(records, chunkRecords, MAX_RECORDS),
        powerOfTwo(Math.min(symbols, share / 8 / PieceTable.NODE_BYTES), MAX_NODES));
  }

  /** The size of a cutter's cache for so many pieces, in at most {@code memory} bytes. */
  static int cacheEntries(long pieces, long memory) {
    return powerOfTwo(Math.min(4 * pieces, memory / Long.BYTES), MAX_CACHE_ENTRIES);
  }

  /** Rounds down to a power of two from 2 to {@code most}. */
  static int powerOfTwo(long value, int most) {
    return Integer.highestOneBit(Math.clamp(value, 2, most));
  }

  /** The bytes that the buffers of all threads take. */
  long bytes() {
    long chunks = (partitions + 1L) * Shuffle.Buffers.chunkLongs(chunkRecords) * Long.BYTES;
    long resolver = (long) maxRecords * Resolver.RECORD_BYTES;
    return threads
        * (Cutter.bytes(cacheEntries)
            + chunks
            + resolver
            + (long) maxNodes * PieceTable.NODE_BYTES);
  }
}
