package org.sufsel.sais.store;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Workspace;

/**
 * A file that is handed out in chunks of one size. A chunk that is given back is used again: to
 * overwrite a page of the page cache takes less than half as long as to get a new one.
 */
final class ChunkFile implements AutoCloseable {
  final long chunkBytes;

  private final Workspace workspace;
  private final DiskBudget disk;
  private final ArrayDeque<Long> free = new ArrayDeque<>();
  private @Nullable ScratchFile file;
  private long taken;

  /** Chunks of {@code file}, or else of a scratch file that is opened when it is first needed. */
  ChunkFile(Workspace workspace, DiskBudget disk, long chunkBytes, @Nullable ScratchFile file) {
    this.workspace = workspace;
    this.disk = disk;
    this.chunkBytes = Math.max(1, chunkBytes);
    this.file = file;
  }

  /** Returns the offset of a chunk that nobody uses. */
  synchronized long take() {
    if (!free.isEmpty()) {
      return free.pop();
    }
    disk.take(chunkBytes);
    taken += chunkBytes;
    return taken - chunkBytes;
  }

  synchronized void giveBack(long offset) {
    free.push(offset);
  }

  synchronized ScratchFile file() {
    if (file == null) {
      file = workspace.scratchFile(0);
    }
    return file;
  }

  @Override
  public synchronized void close() {
    disk.giveBack(taken);
    workspace.countScratch(taken);
    taken = 0;
    if (file != null) {
      file.close();
    }
  }
}
