package org.sufsel.sais.store;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * An array of unsigned numbers of 1 to 8 bytes each, which threads write and read in blocks.
 *
 * <p>Its file could be damaged under it, so it keeps a checksum of all that is written and one of
 * all that is read: the sum of each entry times an odd weight that depends on its index. The order
 * of the blocks does not matter to such a sum, and no change of one entry leaves it the same.
 */
public final class PackedArray implements AutoCloseable {
  /** An entry is stored as a whole word, whose excess the next entry overwrites. */
  private static final ValueLayout.OfLong WORD =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  /** The commonest width has loops of its own, which the compiler can turn into vector code. */
  private static final ValueLayout.OfInt HALF_WORD =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  /** The weight of entry i is this number less 2i. */
  private static final long WEIGHT = 0x9E3779B97F4A7C15L;

  private final ChunkedBytes storage;
  private final TransferBuffers buffers;
  private final long length;
  private final int width;
  private final Consumer<PackedArray> onClose;
  private final Tally written = new Tally();
  private final Tally read = new Tally();

  private record Tally(AtomicLong entries, AtomicLong checksum) {
    Tally() {
      this(new AtomicLong(), new AtomicLong());
    }

    void add(long count, long sum) {
      entries.addAndGet(count);
      checksum.addAndGet(sum);
    }
  }

  PackedArray(
      ChunkedBytes storage,
      TransferBuffers buffers,
      long length,
      int width,
      Consumer<PackedArray> onClose) {
    this.storage = storage;
    this.buffers = buffers;
    this.length = length;
    this.width = width;
    this.onClose = onClose;
  }

  /** The most entries that it can hold. */
  public long length() {
    return length;
  }

  public int width() {
    return width;
  }

  /** Stores {@code source[from, from + count)} at {@code index}. Each must fit the width. */
  public void write(long index, long[] source, int from, int count) {
    checkRange(index, count);
    MemorySegment bytes = buffers.take();
    int most = ((int) bytes.byteSize() - Long.BYTES) / width;
    for (int done = 0; done < count; done += most) {
      int piece = Math.min(most, count - done);
      pack(source, from + done, piece, bytes);
      written.add(piece, checksum(source, from + done, piece, index + done));
      storage.write((index + done) * width, bytes.asSlice(0, (long) piece * width));
    }
    buffers.giveBack(bytes);
  }

  /** Fills {@code target[from, from + count)} from {@code index} on. */
  public void read(long index, long[] target, int from, int count) {
    peek(index, target, from, count);
    read.add(count, checksum(target, from, count, index));
  }

  /** As {@link #read}, but it does not count toward {@link #check}. */
  public void peek(long index, long[] target, int from, int count) {
    checkRange(index, count);
    MemorySegment bytes = buffers.take();
    int most = ((int) bytes.byteSize() - Long.BYTES) / width;
    for (int done = 0; done < count; done += most) {
      int piece = Math.min(most, count - done);
      storage.read((index + done) * width, bytes.asSlice(0, (long) piece * width));
      unpack(bytes, target, from + done, piece);
    }
    buffers.giveBack(bytes);
  }

  /**
   * The entries, for reading at random until it is closed. The store must have allowed for that.
   */
  public MemorySegment map() {
    return storage.map();
  }

  /**
   * Checks what was read against what was written. Every entry must have been read equally often.
   * If none was, as in an array that was mapped, they are all read now.
   *
   * @throws Inconsistency if they differ
   */
  public void check() {
    long entries = written.entries.get();
    long readings = entries == 0 ? 0 : read.entries.get() / entries;
    if (readings == 0 ? !isIntact() : read.checksum.get() != readings * checksum()) {
      throw new Inconsistency();
    }
  }

  @Override
  public void close() {
    onClose.accept(this);
    storage.close();
  }

  /** The entries written so far. */
  long size() {
    return written.entries.get();
  }

  long checksum() {
    return written.checksum.get();
  }

  /** Takes the first {@code size} entries for written, as they were by an earlier process. */
  void restore(long size, long checksum) {
    written.add(size, checksum);
  }

  /** Whether the entries, which must have no gaps between them, are as they were written. */
  boolean isIntact() {
    long size = size();
    long[] block = new long[(int) Math.min(size, 1 << 13)];
    long checksum = 0;
    for (long index = 0; index < size; index += block.length) {
      int count = (int) Math.min(block.length, size - index);
      peek(index, block, 0, count);
      checksum += checksum(block, 0, count, index);
    }
    return checksum == checksum();
  }

  /** Indices come from stored data, so one that is out of range means that the data is wrong. */
  private void checkRange(long index, int count) {
    if (index < 0 || count > length - index) {
      throw new Inconsistency();
    }
  }

  private void pack(long[] source, int from, int count, MemorySegment bytes) {
    long step = width;
    if (step == Long.BYTES) {
      MemorySegment.copy(source, from, bytes, WORD, 0, count);
    } else if (step == Integer.BYTES) {
      for (int i = 0; i < count; i++) {
        bytes.setAtIndex(HALF_WORD, i, (int) source[from + i]);
      }
    } else {
      for (int i = 0; i < count; i++) {
        bytes.set(WORD, i * step, source[from + i]);
      }
    }
  }

  private void unpack(MemorySegment bytes, long[] target, int from, int count) {
    long step = width;
    if (step == Long.BYTES) {
      MemorySegment.copy(bytes, WORD, 0, target, from, count);
    } else if (step == Integer.BYTES) {
      for (int i = 0; i < count; i++) {
        target[from + i] = Integer.toUnsignedLong(bytes.getAtIndex(HALF_WORD, i));
      }
    } else {
      long mask = -1L >>> (Long.SIZE - Byte.SIZE * step);
      for (int i = 0; i < count; i++) {
        target[from + i] = bytes.get(WORD, i * step) & mask;
      }
    }
  }

  /** Fletcher's sum of sums weighs each entry by its distance from the end, with no multiplying. */
  private static long checksum(long[] values, int from, int count, long index) {
    long sum = 0;
    long sumOfSums = 0;
    for (int i = from; i < from + count; i++) {
      sum += values[i];
      sumOfSums += sum;
    }
    return sum * (WEIGHT - 2 * (index + count)) + 2 * sumOfSums;
  }
}
