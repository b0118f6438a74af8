package org.sufsel.sais.level;

import org.sufsel.memory.OffHeapArray;

/**
 * The sizes of the builder's buffers on the heap. None of them changes a result. Tests shrink them,
 * so that short texts take the paths that long ones do.
 *
 * @param phrases the distinct phrases in one thread's dictionary, a power of two
 * @param sliceRows the most rows that are induced in place together, a power of two
 * @param poolEntries the entries in all the blocks of the queues that stay on the heap
 * @param batch the entries that a task handles at once, a power of two
 * @param leastPositionBits the bits that a position takes even in a short text
 */
public record Buffers(
    int threads, int phrases, int sliceRows, int poolEntries, int batch, int leastPositionBits) {

  /** The batches in a block of rows. Writes of that size get the page cache's large pages. */
  private static final int BATCHES_PER_BLOCK = 8;

  /** Past this many, a batch no longer stays in the second-level cache. */
  private static final int LARGEST_BATCH = 1 << 13;

  /** A queue's block is one write if it spills, so a smaller one costs more than it carries. */
  private static final int SMALLEST_QUEUE_BLOCK = 64;

  /** A record, two slots of the hash table, and two items for sorting. */
  private static final int BYTES_PER_PHRASE = 32 + 8 + 16;

  /** A row's position and preceding symbol, and a bucket's pointer. */
  private static final int BYTES_PER_SLICE_ROW = 16 + 4;

  /** Shorter texts are sorted before a second thread has started. */
  private static final long LEAST_PARALLEL = 1 << 17;

  private static final long LEAST_BYTES_PER_THREAD = 2 << 20;

  /** The buffers for a text of {@code length} symbols, within {@code memory} if they can be. */
  public static Buffers of(long length, long memory, int cores) {
    long budget = Math.max(memory, LEAST_BYTES_PER_THREAD / 2);
    int threads =
        length < LEAST_PARALLEL ? 1 : Math.clamp(budget / LEAST_BYTES_PER_THREAD, 1, cores);
    long covering = Long.highestOneBit(length | 32) * 2;
    int batch =
        powerOfTwo(Math.min(budget / 1280 / (threads + 1), covering / 8), 64, LARGEST_BATCH);
    // Larger dictionaries miss the cache, but keep down the number of runs to merge.
    long phrases = Math.min(Math.max(1 << 17, length >> 10), covering);
    long fitting = budget / 2 / threads / BYTES_PER_PHRASE;
    long slice = Math.min(budget / 8 / BYTES_PER_SLICE_ROW, sliceRows(length / 2));
    Buffers fixed =
        new Buffers(
            threads,
            powerOfTwo(Math.min(phrases, fitting), batch, 1 << 20),
            powerOfTwo(Math.min(slice, covering), batch, 1 << 20),
            0,
            batch,
            0);
    // More than this keeps few blocks from spilling, and spilled ones may stay in memory too.
    long useful = Math.min(length + (1 << 13), (length / fixed.sliceRows + 512) * LARGEST_BATCH);
    long pool = Math.min(useful, (budget - fixed.bytes()) / Long.BYTES);
    // Where tests force wide arrays, positions take as many bits as they do past 2^32.
    int leastPositionBits = OffHeapArray.widthFor(0) == Long.BYTES ? Integer.SIZE + 1 : 0;
    return new Buffers(
        threads,
        fixed.phrases,
        fixed.sliceRows,
        Math.clamp(pool, 1 << 13, 1 << 24),
        batch,
        leastPositionBits);
  }

  /** The slice for so long a text that balances the slice's cache misses against the queues'. */
  public static int sliceRows(long length) {
    return powerOfTwo((long) (16 * Math.sqrt((double) length)), 1 << 13, 1 << 20);
  }

  /** The rows that are delivered at once. */
  public int block() {
    return BATCHES_PER_BLOCK * batch;
  }

  /** The batches that are loaded ahead of their use. */
  public int readAhead() {
    return threads == 1 ? 1 : 2 + 2 * threads;
  }

  /** The blocks that are being filled or written at once. */
  public int writeBehind() {
    return threads == 1 ? 1 : 1 + threads;
  }

  /** The bytes that are packed for one write. */
  public int transferBytes() {
    return block() * Integer.BYTES;
  }

  /** The bits of a position, up to and including {@code length}, in an entry. */
  public int positionBits(long length) {
    return Math.max(leastPositionBits, Long.SIZE - Long.numberOfLeadingZeros(length | 1));
  }

  /** The bytes that a number up to {@code max} takes in an array that is streamed. */
  public int packedWidth(long max) {
    return widthOfBits(positionBits(max));
  }

  /** The bytes that a number up to {@code max} takes in an array that is mapped: 1, 2, 4 or 8. */
  public int mappedWidth(long max) {
    return Integer.highestOneBit(2 * packedWidth(max) - 1);
  }

  public static int widthOfBits(int bits) {
    return Math.min(Long.BYTES, Math.ceilDiv(bits, Byte.SIZE));
  }

  /** All that they take. The heap is not given back between the stages, so the stages add up. */
  public long bytes() {
    long naming = (long) BYTES_PER_PHRASE * phrases + 8L * block() + 64L * batch;
    long reading = (2L * readAhead() + 2) * 3 * Long.BYTES * batch;
    long writing = (2L * writeBehind()) * 2 * Long.BYTES * block();
    return threads * (naming + 2L * transferBytes())
        + reading
        + writing
        + (long) BYTES_PER_SLICE_ROW * sliceRows
        + (long) Long.BYTES * poolEntries;
  }

  /** Whether they are large enough for any text of this length, in {@code memory}. */
  public boolean suffice(long length, long memory) {
    long runs = length / 2 / phrases + threads;
    long queues = length / sliceRows + 256;
    return Math.max(bytes(), LEAST_BYTES_PER_THREAD) <= memory
        && 4 * runs <= phrases
        && (queues * SMALLEST_QUEUE_BLOCK <= poolEntries || length < poolEntries);
  }

  private static int powerOfTwo(long about, int least, int most) {
    return Integer.highestOneBit(Math.clamp(about, least, most));
  }
}
