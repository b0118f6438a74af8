package org.sufsel.formats.io;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;

/** A bottom-up merge sort of a table's row numbers, off the heap. */
public final class MergeSort {
  /** Compares two rows of the table. */
  @FunctionalInterface
  public interface Order {
    boolean isLess(long a, long b) throws BadInput;
  }

  private MergeSort() {}

  /** Returns the rows {@code [0, size)} in order, as longs. {@code space} holds twice as many. */
  public static MemorySegment sorted(long size, Order order, MemorySegment space) throws BadInput {
    MemorySegment from = space.asSlice(0, size * Long.BYTES);
    MemorySegment to = space.asSlice(size * Long.BYTES, size * Long.BYTES);
    for (long row = 0; row < size; row++) {
      from.setAtIndex(JAVA_LONG, row, row);
    }
    for (long run = 1; run < size; run *= 2) {
      for (long start = 0; start < size; start += 2 * run) {
        merge(order, from, to, start, Math.min(start + run, size), Math.min(start + 2 * run, size));
      }
      MemorySegment merged = to;
      to = from;
      from = merged;
    }
    return from;
  }

  private static void merge(
      Order order, MemorySegment from, MemorySegment to, long start, long middle, long end)
      throws BadInput {
    long left = start;
    long right = middle;
    for (long i = start; i < end; i++) {
      Interrupts.checkAt(i);
      boolean takeLeft =
          right == end
              || (left < middle
                  && order.isLess(
                      from.getAtIndex(JAVA_LONG, left), from.getAtIndex(JAVA_LONG, right)));
      to.setAtIndex(JAVA_LONG, i, from.getAtIndex(JAVA_LONG, takeLeft ? left++ : right++));
    }
  }
}
