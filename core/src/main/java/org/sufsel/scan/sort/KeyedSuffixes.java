package org.sufsel.scan.sort;

import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.Workspace;

/** Suffixes to be sorted: each a position, with a key that the sorter overwrites. */
public final class KeyedSuffixes implements AutoCloseable {
  public static final int BYTES = 2 * Long.BYTES;

  private final OffHeapArray storage;
  private final OffHeapArray keys;
  private final OffHeapArray positions;

  public KeyedSuffixes(Workspace workspace, long capacity) {
    this.storage = workspace.longs(2 * capacity);
    this.keys = storage.slice(0, capacity);
    this.positions = storage.slice(capacity, 2 * capacity);
  }

  public long capacity() {
    return keys.length();
  }

  public OffHeapArray keys() {
    return keys;
  }

  public OffHeapArray positions() {
    return positions;
  }

  public long key(long index) {
    return keys.get(index);
  }

  public long position(long index) {
    return positions.get(index);
  }

  public void setKey(long index, long key) {
    keys.set(index, key);
  }

  public void setPosition(long index, long position) {
    positions.set(index, position);
  }

  void readKeys(long from, SortBuffer buffer, int offset, int count) {
    keys.read(from, buffer.keys, offset, count);
  }

  void readPositions(long from, SortBuffer buffer, int offset, int count) {
    positions.read(from, buffer.positions, offset, count);
  }

  void writeKeys(long from, SortBuffer buffer, int offset, int count) {
    keys.write(from, buffer.keys, offset, count);
  }

  void writePositions(long from, SortBuffer buffer, int offset, int count) {
    positions.write(from, buffer.positions, offset, count);
  }

  void write(long from, SortBuffer buffer, int offset, int count) {
    writeKeys(from, buffer, offset, count);
    writePositions(from, buffer, offset, count);
  }

  void copy(long from, long to, long count) {
    keys.copy(from, to, count);
    positions.copy(from, to, count);
  }

  @Override
  public void close() {
    storage.close();
  }
}
