package org.sufsel.sais.store;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.Workspace;

/**
 * The memory behind chunks. While the budget has room to spare, a chunk of the usual size that is
 * given back is used again: new memory costs a fault for each page, and is zeroed twice.
 */
final class ChunkMemory implements AutoCloseable {
  private final Workspace workspace;
  private final long usualBytes;
  private final ArrayDeque<Workspace.Block> free = new ArrayDeque<>();

  ChunkMemory(Workspace workspace, long usualBytes) {
    this.workspace = workspace;
    this.usualBytes = usualBytes;
  }

  /** Returns memory that may hold anything, or null if the budget has no room for it. */
  Workspace.@Nullable Block take(long bytes) {
    synchronized (free) {
      if (bytes == usualBytes && !free.isEmpty()) {
        return free.pop();
      }
      while (bytes > workspace.available() && !free.isEmpty()) {
        free.pop().close();
      }
    }
    return workspace.allocateInMemory(bytes);
  }

  void giveBack(Workspace.Block block) {
    synchronized (free) {
      if (block.bytes().byteSize() == usualBytes
          && free.size() * usualBytes < workspace.available()) {
        free.push(block);
        return;
      }
    }
    block.close();
  }

  @Override
  public void close() {
    synchronized (free) {
      free.forEach(Workspace.Block::close);
      free.clear();
    }
  }
}
