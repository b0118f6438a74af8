package org.sufsel.scan.bucket;

import java.util.List;
import java.util.function.LongSupplier;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.pass.ScanContext;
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

  /** Rounds for so many suffixes. */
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
    long fitting =
        workspace.available() / 3 / threads / KeyedSuffixes.BYTES; // The rest is for the guard.
    long balanced = Math.max(1 << 12, collected / threads / 8);
    long writable = 2 * collected / bufferCount(); // Fewer, larger slices save a round.
    long size = Math.max(Math.min(balanced, scan.tuning().sliceRows()), writable);
    this.sliceSize = Math.clamp(Math.min(size, fitting), 1, Math.max(1, collected));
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
    // A disk that cannot take even one slice is full, and the user should hear of it.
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

  /** Stored once and then again for sorting, such a bucket could take over 16 bytes a symbol. */
  private boolean isHuge(Slice slice) {
    return slice.size() > Math.max(sliceSize, scan.text().length() / 4);
  }

  /** How many slices can be written at once. */
  private int bufferCount() {
    long buffers = workspace.available() / scan.job().threads() / CollectingPass.MIN_BUFFER_BYTES;
    return Math.clamp(buffers, 16, CollectingPass.MAX_SLICES);
  }

  /** Leaves a quarter of the free disk to the guard, to outsize slices and to the output. */
  private long diskRoom() {
    return freeDisk.getAsLong() / 4 * 3 / Long.BYTES;
  }
}
