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
  static final int RECORD_BYTES = 2 * Long.BYTES;

  /** A thread with less memory would spend its time on small reads and writes. */
  private static final long MIN_SHARE = 3 << 19;

  /** A shorter stretch is done before a thread has started. */
  private static final long MIN_STRETCH = 1 << 18;

  /** A larger cache skips hardly more, and crowds the processor's. */
  private static final int MAX_CACHE_ENTRIES = 1 << 15;

  /** A partition of this size is resolved in the second-level cache. */
  private static final int SMALL_PARTITION = 1 << 13;

  /** Writing to more partitions is slower, so beyond this they first grow in size. */
  private static final int FAST_PARTITIONS = 1 << 8;

  private static final int MAX_PARTITIONS = 1 << 12;

  /** Small chunks stay in the cache while they fill. Those for a file are worth a system call. */
  private static final int MEMORY_CHUNK = 1 << 6;

  private static final int MIN_FILE_CHUNK = 1 << 7;
  private static final int MAX_FILE_CHUNK = 1 << 10;
  private static final int MAX_SLAB_BYTES = 1 << 25;
  private static final int MAX_RECORDS = 1 << 18;
  private static final int MAX_NODES = 1 << 16;

  /**
   * Limits whose buffers take up to three quarters of {@code memory}. Records may have the rest.
   */
  static Limits of(Shape shape, long symbols, int threads, long memory) {
    long forBuffers = memory / 4 * 3;
    threads = Math.clamp(Math.min(forBuffers / MIN_SHARE, symbols / MIN_STRETCH), 1, threads);
    long share = Math.max(MIN_SHARE, forBuffers / threads);
    long pieces = shape.pieces(symbols);
    long buffered = share / 3 / RECORD_BYTES;
    long records = Math.min(MAX_RECORDS, share / 3 / Resolver.RECORD_BYTES);
    long wanted =
        Math.max(
            Math.max(Math.min(pieces / SMALL_PARTITION, FAST_PARTITIONS), 2 * pieces / records),
            8L * (threads - 1));
    int partitions = Math.clamp(Math.min(wanted, buffered / MIN_FILE_CHUNK), 2, MAX_PARTITIONS);
    int chunk =
        pieces * RECORD_BYTES <= memory / 4 * 3
            ? MEMORY_CHUNK
            : Math.clamp(buffered / partitions, MIN_FILE_CHUNK, MAX_FILE_CHUNK);
    long slabBytes = Math.min(Math.min(share / 4, MAX_SLAB_BYTES), 2 * pieces / threads);
    return new Limits(
        threads,
        cacheEntries(pieces, share / 8),
        partitions,
        chunk,
        (int) (slabBytes / RECORD_BYTES / chunk) + 1,
        Math.clamp(Math.min(records, 4 * pieces / partitions + pieces / 16), chunk, MAX_RECORDS),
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
