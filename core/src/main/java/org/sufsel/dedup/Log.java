package org.sufsel.dedup;

import static java.lang.foreign.ValueLayout.JAVA_CHAR;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import org.sufsel.memory.Workspace;

/** A growing list of longs, which moves to a scratch file when the budget has no room for it. */
final class Log implements AutoCloseable {
  private static final int FIRST_BYTES = 1 << 12;

  private final Workspace workspace;
  private Workspace.Block block;
  private long size;

  Log(Workspace workspace) {
    this.workspace = workspace;
    this.block = workspace.allocate(FIRST_BYTES);
  }

  long size() {
    return size;
  }

  long get(long index) {
    return block.bytes().getAtIndex(JAVA_LONG, index);
  }

  void add(long value) {
    makeRoom(1);
    block.bytes().setAtIndex(JAVA_LONG, size++, value);
  }

  void add(long first, long second, long third) {
    add(first);
    add(second);
    add(third);
  }

  /** Adds a string's length and then its characters, and returns the index of the length. */
  long addString(String string) {
    long index = size;
    add(string.length());
    int longs = Math.ceilDiv(string.length(), Long.BYTES / Character.BYTES);
    makeRoom(longs);
    MemorySegment.copy(
        string.toCharArray(), 0, block.bytes(), JAVA_CHAR, size * Long.BYTES, string.length());
    size += longs;
    return index;
  }

  String getString(long index) {
    long bytes = get(index) * Character.BYTES;
    return new String(block.bytes().asSlice((index + 1) * Long.BYTES, bytes).toArray(JAVA_CHAR));
  }

  /** Removes the first {@code count} longs. */
  void removeFirst(long count) {
    size -= count;
    MemorySegment.copy(block.bytes(), count * Long.BYTES, block.bytes(), 0, size * Long.BYTES);
  }

  @Override
  public void close() {
    block.close();
  }

  private void makeRoom(int longs) {
    long bytes = (size + longs) * Long.BYTES;
    if (bytes > block.bytes().byteSize()) {
      Workspace.Block larger = workspace.allocate(2 * bytes);
      larger.bytes().copyFrom(block.bytes());
      block.close();
      block = larger;
    }
  }
}
