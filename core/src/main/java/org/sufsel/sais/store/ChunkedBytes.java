package org.sufsel.sais.store;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.Segments;
import org.sufsel.memory.Workspace;

/**
 * Bytes that threads write and read at any offset.
 *
 * <p>They are cut into chunks. A chunk gets its place when it is first written: in memory if the
 * budget has room, and otherwise in a file. So space is taken only for what is used, and with
 * memory to spare no file is opened.
 */
final class ChunkedBytes implements AutoCloseable {
  private static final long NOWHERE = -1;

  private final ChunkMemory memory;
  private final ChunkFile file;
  private final Kind kind;
  private final long size;

  /** For each chunk, its memory or its offset in the file. */
  private final Workspace.@Nullable Block[] blocks;

  private final long[] offsets;
  private @Nullable Arena mapping;

  enum Kind {
    /** Its chunks lie anywhere in a file that other arrays use too. */
    SHARED,
    /** It has a file of its own, in which its bytes are in order. */
    OWN,
    /** The same, and none of it is in memory, since the file is to outlast the process. */
    SAVED
  }

  ChunkedBytes(ChunkMemory memory, ChunkFile file, Kind kind, long size) {
    this.memory = memory;
    this.file = file;
    this.kind = kind;
    this.size = size;
    this.offsets = new long[Math.toIntExact(size / file.chunkBytes + 1)];
    this.blocks = new Workspace.Block[offsets.length];
    Arrays.fill(offsets, NOWHERE);
  }

  void write(long offset, MemorySegment source) {
    transfer(offset, source, true);
  }

  /** Reads bytes that have been written. */
  void read(long offset, MemorySegment target) {
    transfer(offset, target, false);
  }

  /** All the bytes, for reading at random until this is closed. They must be one chunk. */
  synchronized MemorySegment map() {
    assert size <= file.chunkBytes && kind != Kind.SHARED;
    Workspace.Block block = place(0);
    if (block != null) {
      return block.bytes();
    }
    if (mapping == null) {
      mapping = Arena.ofShared();
    }
    return Segments.uniform(file.file().map(size, mapping));
  }

  @Override
  public synchronized void close() {
    if (mapping != null) {
      mapping.close();
      mapping = null;
    }
    for (int chunk = 0; chunk < offsets.length; chunk++) {
      Workspace.Block block = blocks[chunk];
      if (block != null) {
        memory.giveBack(block);
        blocks[chunk] = null;
      } else if (kind == Kind.SHARED && offsets[chunk] != NOWHERE) {
        file.giveBack(offsets[chunk]);
        offsets[chunk] = NOWHERE;
      }
    }
    if (kind != Kind.SHARED) {
      file.close();
    }
  }

  private void transfer(long offset, MemorySegment buffer, boolean writes) {
    for (long done = 0; done < buffer.byteSize(); ) {
      int chunk = (int) ((offset + done) / file.chunkBytes);
      long within = offset + done - chunk * file.chunkBytes;
      long count = Math.min(buffer.byteSize() - done, file.chunkBytes - within);
      Workspace.Block block = place(chunk);
      if (block == null && writes) {
        file.file().write(buffer.asSlice(done, count), offsets[chunk] + within);
      } else if (block == null) {
        file.file().read(buffer.asSlice(done, count), offsets[chunk] + within);
      } else if (writes) {
        MemorySegment.copy(buffer, done, block.bytes(), within, count);
      } else {
        MemorySegment.copy(block.bytes(), within, buffer, done, count);
      }
      done += count;
    }
  }

  /** Returns a chunk's memory, or null if it lies in the file. */
  private synchronized Workspace.@Nullable Block place(int chunk) {
    long start = chunk * file.chunkBytes;
    if (blocks[chunk] == null && offsets[chunk] == NOWHERE && kind != Kind.SAVED) {
      blocks[chunk] = memory.take(Math.min(file.chunkBytes, size - start));
    }
    if (blocks[chunk] == null && offsets[chunk] == NOWHERE) {
      long taken = file.take();
      offsets[chunk] = kind == Kind.SHARED ? taken : start;
    }
    return blocks[chunk];
  }
}
