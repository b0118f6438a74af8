package org.sufsel.dedup;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/**
 * The chosen windows of a text, as far as their spans depend on them.
 *
 * <p>Windows are taken in groups of at most L. The first and the last chosen window of a group
 * overlap, so they cover all between them, and only those two are kept. A group takes two bytes:
 * how far its first is from its end, and its last from its start, counting from 1. Both only grow,
 * and zero means none.
 */
public final class Marks {
  private static final int MAX_GROUP = 128;
  private static final ValueLayout.OfShort GROUP =
      ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  /** Takes spans. */
  @FunctionalInterface
  public interface Spans {
    /** Takes the symbols {@code [start, end)}. */
    void span(long start, long end);
  }

  private final MemorySegment groups;
  private final int length;
  private final int groupBits;

  /** Keeps the JIT from dropping the reads that prefetch. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  /**
   * Marks for windows of {@code length}, in zeroed storage of the size that {@link #bytes} gave.
   */
  public Marks(MemorySegment groups, int length) {
    this.groups = groups;
    this.length = length;
    this.groupBits = groupBits(length);
  }

  /** The storage that the windows of so many positions take. */
  public static long bytes(long positions, int length) {
    return 2 * ((positions >> groupBits(length)) + 1);
  }

  /** Chooses the {@code count} windows from {@code first} on. There is at least one. */
  public void mark(long first, long count) {
    // Every Lth window and the last cover as much as all of them.
    long last = first + count - 1;
    do {
      mark(first);
      first += length;
    } while (first < last);
    mark(last);
  }

  /** Marks pairs of a first window and a count, for any thread. The cache misses overlap. */
  synchronized void markAll(long[] pairs, int size) {
    int sum = 0;
    for (int i = 0; i < size; i += 2) {
      sum += groups.get(JAVA_BYTE, 2 * (pairs[i] >> groupBits));
    }
    touched += sum;
    for (int i = 0; i < size; i += 2) {
      mark(pairs[i], pairs[i + 1]);
    }
  }

  /** Reports the spans in text order. {@code checkpoint} runs now and then. */
  public void spans(Spans spans, Runnable checkpoint) {
    byte[] block = new byte[(int) Math.min(groups.byteSize(), 1 << 13)];
    long start = 0;
    long end = -1;
    for (long offset = 0; offset < groups.byteSize(); offset += block.length) {
      checkpoint.run();
      int size = (int) Math.min(block.length, groups.byteSize() - offset);
      MemorySegment.copy(groups, JAVA_BYTE, offset, block, 0, size);
      for (int i = 0; i < size; i += 2) {
        if (block[i] != 0) {
          long base = ((offset + i) >> 1) << groupBits;
          long first = base + (1 << groupBits) - Byte.toUnsignedInt(block[i]);
          if (first > end) {
            if (end >= 0) {
              spans.span(start, end);
            }
            start = first;
          }
          end = base + Byte.toUnsignedInt(block[i + 1]) - 1 + length;
        }
      }
    }
    if (end >= 0) {
      spans.span(start, end);
    }
  }

  private void mark(long window) {
    long offset = 2 * (window >> groupBits);
    int size = 1 << groupBits;
    int place = (int) window & (size - 1);
    int held = groups.get(GROUP, offset);
    int fromEnd = Math.max(held & 0xff, size - place);
    int fromStart = Math.max((held >> 8) & 0xff, place + 1);
    groups.set(GROUP, offset, (short) (fromStart << 8 | fromEnd));
  }

  private static int groupBits(int length) {
    return Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.min(length, MAX_GROUP)));
  }
}
