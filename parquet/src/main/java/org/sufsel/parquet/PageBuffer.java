package org.sufsel.parquet;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.Workspace;

/**
 * Room for one page at a time. Writers end a page only every thousand rows or so, so a page of long
 * documents can outgrow the memory cap. It then lies in a scratch file.
 */
final class PageBuffer implements AutoCloseable {
  private final Workspace workspace;
  private Workspace.@Nullable Block block;

  PageBuffer(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns {@code size} bytes, in place of those that it returned before. */
  MemorySegment take(long size) {
    if (block == null || block.bytes().byteSize() < size) {
      close();
      block = workspace.allocate(size + size / 8); // The next page is often a little larger.
    }
    return block.bytes().asSlice(0, size);
  }

  @Override
  public void close() {
    if (block != null) {
      block.close();
      block = null;
    }
  }
}
