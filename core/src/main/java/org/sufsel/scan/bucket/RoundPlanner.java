package org.sufsel.scan.bucket;

import java.util.List;
import java.util.function.LongSupplier;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.scan.sort.KeyedSuffixes;

/**
 * Fits the collecting of a {@link BucketScan} to the memory and the disk. Each round is one pass,
 * and one is enough unless the disk is short or there are more slices than write buffers.
 */
public final class RoundPlanner {
  private final ScanContext scan;
  private final Workspace workspace;
  private final LongSupplier freeDisk;
  private final long collected;
  private final boolean inMemory;
  private final long sliceSize;

  /** Plans the rounds for {@code collected} suffixes. */
  public RoundPlanner(ScanContext scan, long collected) {
    this(scan, collected, scan.job().workspace()::freeDisk);
  }

  RoundPlanner(ScanContext scan, long collected, LongSupplier freeDisk) {
    this.freeDisk = freeDisk;
    this.scan = scan;
    this.workspace = scan.job().workspace();
    this.collected = collected;
    this.inMemory = collected * Long.BYTES <= workspace.available() / 2;
    int threads = scan.job().threads();
    long fitting = sortableRows(workspace.available() / threads);
    long balanced = Math.max(1 << 12, collected / threads / 8); // Eight slices for each thread.
    // Slices are usually over half full, so at this size one round has a buffer for each.
    long writable = 2 * collected / bufferCount();
    long size = Math.max(Math.min(balanced, scan.tuning().sliceRows()), writable);
    this.sliceSize = Math.clamp(Math.min(size, fitting), 1, Math.max(1, collected));
  }

  /**
   * The slice size with which threads of {@code memory} bytes each collect everything in one round.
   * It uses at most half of the slice numbers, so that the caller can cut further slices.
   */
  public static long singleRoundSliceSize(Tuning tuning, long collected, long memory) {
    int buffers = Math.min(bufferCount(memory), CollectingPass.MAX_SLICES / 2);
    long usual = Math.min(tuning.sliceRows(), sortableRows(memory));
    return Math.clamp(
        Math.max(usual, Math.ceilDiv(2 * collected, buffers)), 1, Math.max(1, collected));
  }

  /** About how many suffixes one round writes to disk, or 0 if they fit the memory. */
  public long spilled() {
    return inMemory
        ? 0
        : Math.clamp(Math.min(sliceSize * bufferCount(), diskRoom()), sliceSize, collected);
  }

  /** The most suffixes in a slice of several buckets. */
  long sliceSize() {
    return sliceSize;
  }

  /** Makes room for as many of the slices as one round can take, from the first on. */
  SliceStore next(List<Slice> slices) {
    if (isHuge(slices.getFirst())) {
      return SliceStore.inRecords(workspace, slices.getFirst());
    }
    long diskRoom = inMemory ? 0 : diskRoom();
    long memoryRoom = inMemory ? collected : workspace.available() / 2 / Long.BYTES;
    // If the disk cannot take even one slice, try it anyway, so that the user is told it is full.
    boolean useMemory = inMemory || (sliceSize <= diskRoom && diskRoom < memoryRoom);
    long room = (useMemory ? memoryRoom : diskRoom) - slices.getFirst().size();
    int most = Math.min(slices.size(), useMemory ? CollectingPass.MAX_SLICES : bufferCount());
    int count = 1;
    while (count < most && room >= slices.get(count).size() && !isHuge(slices.get(count))) {
      room -= slices.get(count++).size();
    }
    List<Slice> taken = slices.subList(0, count);
    return useMemory ? SliceStore.inMemory(workspace, taken) : SliceStore.onDisk(workspace, taken);
  }

  /**
   * Whether a bucket is collected straight into its sorting array, which saves 8 bytes a suffix.
   */
  private boolean isHuge(Slice slice) {
    return slice.size() > Math.max(sliceSize, scan.text().length() / 4);
  }

  /** How many slices can be written at once. */
  private int bufferCount() {
    return bufferCount(workspace.available() / scan.job().threads());
  }

  private static int bufferCount(long memory) {
    return Math.clamp(memory / CollectingPass.MIN_BUFFER_BYTES, 16, CollectingPass.MAX_SLICES);
  }

  /** A thread sorts in a third of its memory, and leaves the rest to the LCE index. */
  private static long sortableRows(long memory) {
    return memory / 3 / KeyedSuffixes.BYTES;
  }

  /** Leaves a quarter of the free disk to the LCE index, to oversized slices and to the output. */
  private long diskRoom() {
    return freeDisk.getAsLong() / 4 * 3 / Long.BYTES;
  }
}
