package org.sufsel.dedup;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Workspace;

/**
 * Numbered chunks of longs: in memory while the budget lasts, and in a scratch file after that. One
 * thread writes. Once it is done, any may read.
 */
final class ChunkStore implements AutoCloseable {
  private final Job job;
  private final int chunkBytes;
  private final int slabChunks;
  private final List<Workspace.Block> slabs = new ArrayList<>();
  private @Nullable ScratchFile file;
  private long size;
  private long spilledChunks;

  /** A store that takes memory for {@code slabChunks} at a time. */
  ChunkStore(Job job, int chunkLongs, int slabChunks) {
    this.job = job;
    this.chunkBytes = chunkLongs * Long.BYTES;
    this.slabChunks = slabChunks;
  }

  /** The number of chunks in use. */
  long size() {
    return size;
  }

  /** Frees the chunks from number {@code size} on for reuse. */
  void truncate(long size) {
    this.size = size;
  }

  /** Returns the number of a new chunk. */
  long reserve() {
    if (file == null && size == chunksInMemory()) {
      Workspace workspace = job.workspace();
      long slabBytes = (long) slabChunks * chunkBytes;
      synchronized (workspace) { // No other thread may take the memory in between.
        if (workspace.available() >= slabBytes) {
          slabs.add(workspace.allocate(slabBytes));
        } else {
          file = workspace.scratchFile(0);
        }
      }
    }
    return size++;
  }

  /** Writes {@code count} longs to a chunk. {@code transfer} has room for one chunk. */
  void write(long chunk, long[] source, int from, int count, MemorySegment transfer) {
    if (file == null || chunk < chunksInMemory()) {
      MemorySegment.copy(source, from, slab(chunk), JAVA_LONG_UNALIGNED, offset(chunk), count);
    } else {
      MemorySegment.copy(source, from, transfer, JAVA_LONG_UNALIGNED, 0, count);
      file.write(transfer.asSlice(0, (long) count * Long.BYTES), fileOffset(chunk));
      spilledChunks = Math.max(spilledChunks, chunk - chunksInMemory() + 1);
    }
  }

  /** The reverse of {@link #write}. */
  void read(long chunk, long[] target, int from, int count, MemorySegment transfer) {
    if (file == null || chunk < chunksInMemory()) {
      MemorySegment.copy(slab(chunk), JAVA_LONG_UNALIGNED, offset(chunk), target, from, count);
    } else {
      file.read(transfer.asSlice(0, (long) count * Long.BYTES), fileOffset(chunk));
      MemorySegment.copy(transfer, JAVA_LONG_UNALIGNED, 0, target, from, count);
    }
  }

  @Override
  public void close() {
    job.count("spilled-bytes", spilledChunks * chunkBytes);
    slabs.forEach(Workspace.Block::close);
    if (file != null) {
      file.close();
    }
  }

  private long chunksInMemory() {
    return (long) slabs.size() * slabChunks;
  }

  private MemorySegment slab(long chunk) {
    return slabs.get((int) (chunk / slabChunks)).bytes();
  }

  private long offset(long chunk) {
    return chunk % slabChunks * chunkBytes;
  }

  private long fileOffset(long chunk) {
    return (chunk - chunksInMemory()) * chunkBytes;
  }
}
