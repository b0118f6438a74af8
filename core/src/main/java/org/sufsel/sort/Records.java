package org.sufsel.sort;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.sufsel.memory.Workspace;

/** Suffixes to be sorted: each a position, with a key beside it that the sorter overwrites. */
public final class Records implements AutoCloseable {
  public static final int BYTES = 2 * Long.BYTES;

  private final Workspace.Block block;
  private final MemorySegment bytes;

  public Records(Workspace workspace, long capacity) {
    this.block = workspace.allocate(capacity * BYTES);
    this.bytes = block.bytes();
  }

  public long capacity() {
    return bytes.byteSize() / BYTES;
  }

  public long key(long index) {
    return bytes.get(JAVA_LONG_UNALIGNED, index * BYTES);
  }

  public long position(long index) {
    return bytes.get(JAVA_LONG_UNALIGNED, index * BYTES + Long.BYTES);
  }

  public void setKey(long index, long key) {
    bytes.set(JAVA_LONG_UNALIGNED, index * BYTES, key);
  }

  public void setPosition(long index, long position) {
    bytes.set(JAVA_LONG_UNALIGNED, index * BYTES + Long.BYTES, position);
  }

  public void set(long index, long key, long position) {
    setKey(index, key);
    setPosition(index, position);
  }

  @Override
  public void close() {
    block.close();
  }
}
