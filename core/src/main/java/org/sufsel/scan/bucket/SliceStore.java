package org.sufsel.scan.bucket;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.sort.KeyedSuffixes;

/**
 * The collected suffixes of some slices, each slice in a region of its own. Threads may append and
 * read at once.
 */
public final class SliceStore implements CollectingPass.Sink, AutoCloseable {
  private final List<Slice> slices;
  private final Backing backing;
  private final long[] starts;
  private final AtomicLongArray filled;

  private sealed interface Backing {}

  private record Memory(OffHeapArray entries) implements Backing {}

  private record Disk(ScratchFile file) implements Backing {}

  private record Direct(KeyedSuffixes records) implements Backing {}

  private SliceStore(List<Slice> slices, Backing backing) {
    this.slices = slices;
    this.backing = backing;
    this.starts = new long[slices.size()];
    for (int slice = 1; slice < slices.size(); slice++) {
      starts[slice] = starts[slice - 1] + slices.get(slice - 1).size();
    }
    this.filled = new AtomicLongArray(slices.size());
  }

  /** Room for all these slices at once: in memory, if that leaves half of the budget. */
  public static SliceStore of(Workspace workspace, List<Slice> slices) {
    boolean fits = size(slices) * Long.BYTES <= workspace.available() / 2;
    return fits ? inMemory(workspace, slices) : onDisk(workspace, slices);
  }

  static SliceStore inMemory(Workspace workspace, List<Slice> slices) {
    return new SliceStore(slices, new Memory(workspace.longs(size(slices))));
  }

  static SliceStore onDisk(Workspace workspace, List<Slice> slices) {
    return new SliceStore(slices, new Disk(workspace.scratchFile(size(slices) * Long.BYTES)));
  }

  /** Keeps a slice of one bucket in the very records that it will be sorted in. */
  static SliceStore inRecords(Workspace workspace, Slice slice) {
    return new SliceStore(List.of(slice), new Direct(new KeyedSuffixes(workspace, slice.size())));
  }

  List<Slice> slices() {
    return slices;
  }

  /** The records of a store that was made {@link #inRecords}. */
  @Nullable KeyedSuffixes records() {
    return backing instanceof Direct(KeyedSuffixes records) ? records : null;
  }

  @Override
  public void append(int slice, OffHeapArray entries) {
    long offset = filled.getAndAdd(slice, entries.length());
    if (offset + entries.length() > slices.get(slice).size()) {
      String message = "the input changed while it was in use";
      throw new UncheckedIOException(message, new IOException(message));
    }
    long start = starts[slice] + offset;
    switch (backing) {
      case Memory(OffHeapArray all) ->
          all.slice(start, start + entries.length()).bytes().copyFrom(entries.bytes());
      case Disk(ScratchFile file) -> file.write(entries.bytes(), start * Long.BYTES);
      case Direct(KeyedSuffixes records) -> {
        for (int i = 0, count = (int) entries.length(); i < count; i++) {
          records.setPosition(start + i, Slice.position(entries.get(i)));
        }
      }
    }
  }

  /** Appends what each {@link RunBucket} in these slices lists. */
  void appendRuns(Job job, Buckets buckets) {
    try (OffHeapArray chunk = job.workspace().longs(Job.BLOCK)) {
      for (int slice = 0; slice < slices.size(); slice++) {
        for (int b = slices.get(slice).firstBucket(); b < slices.get(slice).endBucket(); b++) {
          RunBucket runs = buckets.runs(b);
          if (runs != null) {
            append(job, slice, runs, chunk);
          }
        }
      }
    }
  }

  private void append(Job job, int slice, RunBucket runs, OffHeapArray chunk) {
    int[] count = {0};
    runs.forEachPosition(
        position -> {
          chunk.set(count[0]++, Slice.entry(position, runs.bucket));
          if (count[0] == chunk.length()) {
            job.checkpoint();
            append(slice, chunk);
            count[0] = 0;
          }
        });
    append(slice, chunk.slice(0, count[0]));
  }

  /** Fills {@code target} with a slice's entries from the {@code from}th on. */
  void read(int slice, long from, OffHeapArray target) {
    long start = starts[slice] + from;
    switch (backing) {
      case Memory(OffHeapArray all) ->
          target.bytes().copyFrom(all.slice(start, start + target.length()).bytes());
      case Disk(ScratchFile file) -> file.read(target.bytes(), start * Long.BYTES);
      case Direct _ ->
          throw new IllegalStateException("these suffixes are in their records already");
    }
  }

  @Override
  public void close() {
    switch (backing) {
      case Memory(OffHeapArray all) -> all.close();
      case Disk(ScratchFile file) -> file.close();
      case Direct(KeyedSuffixes records) -> records.close();
    }
  }

  private static long size(List<Slice> slices) {
    return slices.stream().mapToLong(Slice::size).sum();
  }
}
