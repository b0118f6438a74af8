package org.sufsel.bucket;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.Numbers;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Workspace;

/**
 * The collected suffixes of some slices, each slice in a region of its own: in memory if they fit,
 * and otherwise in one file. Threads may append and read at once.
 */
final class Spill implements AutoCloseable {
  private final List<Slice> slices;
  private final long[] starts;
  private final AtomicLongArray filled;
  private final @Nullable Numbers memory;
  private final @Nullable ScratchFile file;

  Spill(Workspace workspace, List<Slice> slices, boolean inMemory) {
    this.slices = slices;
    this.starts = new long[slices.size() + 1];
    for (int slice = 0; slice < slices.size(); slice++) {
      starts[slice + 1] = starts[slice] + slices.get(slice).size();
    }
    this.filled = new AtomicLongArray(slices.size());
    long entries = starts[slices.size()];
    this.memory = inMemory ? workspace.longs(entries) : null;
    this.file = inMemory ? null : workspace.scratchFile(entries * Long.BYTES);
  }

  List<Slice> slices() {
    return slices;
  }

  void append(int slice, Numbers entries) {
    long offset = filled.getAndAdd(slice, entries.length());
    if (offset + entries.length() > slices.get(slice).size()) {
      throw new IllegalStateException("the text changed while it was in use");
    }
    long start = starts[slice] + offset;
    if (memory != null) {
      memory.slice(start, start + entries.length()).bytes().copyFrom(entries.bytes());
    } else if (file != null) {
      file.write(entries.bytes(), start * Long.BYTES);
    }
  }

  /** Fills {@code target} with a slice's entries from the {@code from}th on. */
  void read(int slice, long from, Numbers target) {
    long start = starts[slice] + from;
    if (memory != null) {
      target.bytes().copyFrom(memory.slice(start, start + target.length()).bytes());
    } else if (file != null) {
      file.read(target.bytes(), start * Long.BYTES);
    }
  }

  @Override
  public void close() {
    if (memory != null) {
      memory.close();
    } else if (file != null) {
      file.close();
    }
  }
}
