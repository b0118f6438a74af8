package org.sufsel.formats.words;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.concurrent.ThreadLocalRandom;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.MergeSort;
import org.sufsel.memory.Workspace;
import org.sufsel.memory.Workspace.Block;

/**
 * The distinct tokens of a text, numbered as they first appear, and sorted at the end.
 *
 * <p>A token is kept as its offset and length in the text. The tables come from the workspace, so
 * they count against its cap and spill beyond it. The hash only finds candidates: keys decide
 * equality.
 */
final class Vocabulary {
  /** So that {@code 2i + 1} and the gap above it fit a 32-bit symbol. */
  private static final long MAX_SIZE = Integer.MAX_VALUE;

  private static final long FIRST_CAPACITY = 256;
  private static final long GOLDEN_RATIO = 0x9e37_79b9_7f4a_7c15L;

  // The longs of an entry.
  private static final int START = 0;
  private static final int LENGTH = 1;
  private static final int KEY_HEAD = 2;
  private static final int FIELDS = 3;

  private final MemorySegment text;
  private final TokenOrder order;
  private final Workspace workspace;
  private final long seed = ThreadLocalRandom.current().nextLong();
  private Block entries;

  /**
   * Open addressing, at most half full. A slot is 0 if empty, or else {@code hash << 32 | entry +
   * 1}.
   */
  private Block slots;

  private long capacity = FIRST_CAPACITY;
  private long size;

  Vocabulary(MemorySegment text, TokenOrder order, Workspace workspace) {
    this.text = text;
    this.order = order;
    this.workspace = workspace;
    entries = longs(FIELDS * capacity);
    slots = longs(2 * capacity);
  }

  long size() {
    return size;
  }

  /** The first spelling of an entry. */
  MemorySegment token(long entry) {
    return text.asSlice(field(entry, START), field(entry, LENGTH));
  }

  /** Returns the entry of a token, which is a slice of the text, adding it if it is new. */
  long add(MemorySegment token) throws BadInput {
    MemorySegment key = order.key(token);
    long hash = hash(key);
    long index = probe(key, hash);
    if (get(slots, index) != 0) {
      return entry(index);
    }
    if (size == MAX_SIZE) {
      throw new BadInput(
          "there are more than " + MAX_SIZE + " distinct symbols",
          "read it with %s",
          Setting.SYMBOLS.to("u8"));
    }
    set(entries, FIELDS * size + START, token.address() - text.address());
    set(entries, FIELDS * size + LENGTH, token.byteSize());
    set(entries, FIELDS * size + KEY_HEAD, TokenOrder.head(key));
    set(slots, index, hash << 32 | ++size);
    if (size == capacity) {
      grow();
    }
    return size - 1;
  }

  /** Returns the entry of any token, or -1 if it has none. */
  long find(MemorySegment token) throws BadInput {
    MemorySegment key = order.key(token);
    return entry(probe(key, hash(key)));
  }

  /** The slot that holds a key, or else the empty one where it would go. */
  private long probe(MemorySegment key, long hash) throws BadInput {
    long index = home(hash);
    for (long slot; (slot = get(slots, index)) != 0; index = next(index)) {
      if (slot >>> 32 == hash && TokenOrder.compareKeys(key, order.key(token(entry(index)))) == 0) {
        break;
      }
    }
    return index;
  }

  private long entry(long index) {
    return (int) get(slots, index) - 1L;
  }

  /** Returns the entries in order, as longs. No more can be added. */
  MemorySegment sorted() throws BadInput {
    return MergeSort.sorted(size, this::isLess, slots.bytes());
  }

  private boolean isLess(long a, long b) throws BadInput {
    int heads = Long.compareUnsigned(field(a, KEY_HEAD), field(b, KEY_HEAD));
    return heads != 0
        ? heads < 0
        : TokenOrder.compareKeys(order.key(token(a)), order.key(token(b))) < 0;
  }

  private void grow() {
    capacity *= 2;
    try (Block old = entries) {
      entries = longs(FIELDS * capacity);
      entries.bytes().copyFrom(old.bytes());
    }
    try (Block old = slots) {
      slots = longs(2 * capacity);
      for (long i = 0; i < capacity; i++) {
        Interrupts.checkAt(i);
        long slot = get(old, i);
        if (slot != 0) {
          long index = home(slot >>> 32);
          while (get(slots, index) != 0) {
            index = next(index);
          }
          set(slots, index, slot);
        }
      }
    }
  }

  private long hash(MemorySegment key) {
    long hash = seed;
    for (long i = 0; i < key.byteSize(); i++) {
      hash = (Long.rotateLeft(hash, 23) ^ key.get(JAVA_BYTE, i)) * GOLDEN_RATIO;
    }
    return hash >>> 32;
  }

  /** Scales a 32-bit hash to one of the {@code 2 * capacity} slots. */
  private long home(long hash) {
    return (hash * capacity) >>> 31;
  }

  /** Linear probing: {@code (index + 1) % slots}, as the number of slots is a power of two. */
  private long next(long index) {
    return (index + 1) & (2 * capacity - 1);
  }

  private long field(long entry, int field) {
    return get(entries, FIELDS * entry + field);
  }

  private Block longs(long count) {
    return workspace.allocate(count * Long.BYTES);
  }

  private static long get(Block longs, long index) {
    return longs.bytes().getAtIndex(JAVA_LONG, index);
  }

  private static void set(Block longs, long index, long value) {
    longs.bytes().setAtIndex(JAVA_LONG, index, value);
  }
}
