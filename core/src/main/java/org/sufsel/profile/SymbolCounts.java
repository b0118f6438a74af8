package org.sufsel.profile;

import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.Workspace;

/**
 * Counts symbols of any width, and numbers them in order of arrival. It grows within the budget,
 * and clearing it takes time linear in its entries.
 */
final class SymbolCounts implements AutoCloseable {
  private static final int FIRST_SLOT_BITS = 9;

  /** The fields of an entry. */
  private static final int SYMBOL = 0;

  private static final int COUNT = 1;
  private static final int SLOT = 2;
  private static final int FIELDS = 3;

  /** The memory of a new table, which is too small for a scratch file. */
  static final long FIRST_BYTES = ((2L + FIELDS) * Long.BYTES) << (FIRST_SLOT_BITS - 1);

  private final Workspace workspace;
  private int slotBits = FIRST_SLOT_BITS;

  /** A table with linear probing, at most half full, of each entry's number plus one. */
  private OffHeapArray slots;

  private OffHeapArray entries;
  private long size;

  SymbolCounts(Workspace workspace) {
    this.workspace = workspace;
    this.slots = workspace.longs(2 * capacity());
    this.entries = workspace.longs(FIELDS * capacity());
  }

  /** Fibonacci hashing: the top {@code bits} bits of the value times 2^64 / φ. */
  static long hash(long value, int bits) {
    return (value * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits);
  }

  long size() {
    return size;
  }

  long symbol(long entry) {
    return entries.get(FIELDS * entry + SYMBOL);
  }

  long count(long entry) {
    return entries.get(FIELDS * entry + COUNT);
  }

  /** A symbol's entry, or -1. */
  long entryOf(long symbol) {
    return slots.get(slotOf(symbol)) - 1;
  }

  void add(long symbol, long count) {
    long slot = slotOf(symbol);
    long entry = slots.get(slot) - 1;
    if (entry >= 0) {
      entries.getAndAdd(FIELDS * entry + COUNT, count);
      return;
    }
    entries.set(FIELDS * size + SYMBOL, symbol);
    entries.set(FIELDS * size + COUNT, count);
    place(size++, slot);
    if (size == capacity()) {
      grow();
    }
  }

  void clear() {
    while (size > 0) {
      slots.set(entries.get(FIELDS * --size + SLOT), 0);
    }
  }

  @Override
  public void close() {
    slots.close();
    entries.close();
  }

  private long capacity() {
    return 1L << (slotBits - 1);
  }

  private long slotOf(long symbol) {
    long slot = hash(symbol, slotBits);
    while (slots.get(slot) != 0 && symbol(slots.get(slot) - 1) != symbol) {
      slot = (slot + 1) & (2 * capacity() - 1);
    }
    return slot;
  }

  private void place(long entry, long slot) {
    slots.set(slot, entry + 1);
    entries.set(FIELDS * entry + SLOT, slot);
  }

  private void grow() {
    slotBits++;
    OffHeapArray larger = workspace.longs(FIELDS * capacity());
    larger.bytes().copyFrom(entries.bytes());
    close();
    entries = larger;
    slots = workspace.longs(2 * capacity());
    for (long entry = 0; entry < size; entry++) {
      place(entry, slotOf(symbol(entry)));
    }
  }
}
