package org.sufsel.sort;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/** Suffixes to be sorted: each a position, with a key beside it that the sorter overwrites. */
public final class Records implements AutoCloseable {
  public static final int BYTES = 2 * Long.BYTES;

  /** So many suffixes can be {@link #touch touched} without pushing the first ones out again. */
  public static final int BATCH = 256;

  private final Workspace.Block block;
  private final MemorySegment bytes;

  /** Keeps the reads of {@link #touch} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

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

  /**
   * Draws the text of {@code count} suffixes into the cache, at {@code depth}. Java has no
   * prefetch, but in a loop this short many cache misses overlap.
   */
  public void touch(Symbols text, long from, int count, long depth) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += text.touch(position(from + i) + depth);
    }
    touched = sum;
  }

  /** Gives each of {@code count} suffixes, at most a {@link #BATCH}, its key at {@code depth}. */
  public void loadKeys(Symbols text, long from, int count, long depth) {
    touch(text, from, count, depth);
    for (int i = 0; i < count; i++) {
      setKey(from + i, text.key(position(from + i) + depth));
    }
  }

  @Override
  public void close() {
    block.close();
  }
}
