package org.sufsel.comparison;

import java.util.SplittableRandom;

/**
 * Splits a range of slots three ways around a pivot near its median.
 *
 * <p>The pivot comes from a random sample, which is cheap and nearly always good. After a lopsided
 * split the caller asks for a safe pivot, the median of the medians of five, which leaves at most
 * 7/10 of the items on either side. So of any two splits in a row, one is balanced.
 */
final class Partitioner {
  private static final int GROUP = 5;

  /**
   * The seed is fixed to make comparison counts repeatable. The worst-case bound holds for any
   * sample.
   */
  private final SplittableRandom random = new SplittableRandom(0);

  private final int[] items;
  private final Order order;
  private final WorkCounter counter;

  Partitioner(int[] items, Order order, WorkCounter counter) {
    this.items = items;
    this.order = order;
    this.counter = counter;
  }

  /** The slots {@code [equalFrom, equalTo)} hold the pivot's equals, between smaller and larger. */
  record Split(int equalFrom, int equalTo) {}

  /** Whether a split of {@code whole} items that leaves {@code side} on one side gained little. */
  static boolean isLopsided(int side, int whole) {
    return side > whole - whole / 8;
  }

  /**
   * Splits the slots {@code [from, to)}.
   *
   * @throws IllegalArgumentException if a safe pivot fails, which no total order lets it do
   */
  Split split(int from, int to, boolean safe) {
    int size = to - from;
    int pivot = safe ? medianOfMedians(from, to) : sampledMedian(from, to, sampleLevels(size));
    Split split = partition(from, to, pivot);
    if (safe && isLopsided(Math.max(split.equalFrom - from, to - split.equalTo), size)) {
      throw new IllegalArgumentException(
          "the comparator contradicts itself: it must be a total order");
    }
    return split;
  }

  /** The pivot is never compared with itself, so both sides shrink whatever the order says. */
  private Split partition(int from, int to, int pivotSlot) {
    int pivot = items[pivotSlot];
    swap(from, pivotSlot);
    int equalFrom = from;
    int equalTo = from + 1;
    int largerFrom = to;
    while (equalTo < largerFrom) {
      int sign = compare(items[equalTo], pivot);
      if (sign < 0) {
        swap(equalFrom++, equalTo++);
      } else if (sign > 0) {
        swap(equalTo, --largerFrom);
      } else {
        equalTo++;
      }
    }
    return new Split(equalFrom, equalTo);
  }

  /** Returns floor(log2(size) / 3), so that a sample of 3^levels items is about sqrt(size). */
  private static int sampleLevels(int size) {
    return (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size)) / 3;
  }

  /** The slot of a median of three medians of three, and so on, of 3^levels random items. */
  private int sampledMedian(int from, int to, int levels) {
    if (levels == 0) {
      return random.nextInt(from, to);
    }
    int a = sampledMedian(from, to, levels - 1);
    int b = sampledMedian(from, to, levels - 1);
    int c = sampledMedian(from, to, levels - 1);
    boolean ascending = isLess(a, b);
    if (isLess(b, c) == ascending) {
      return b;
    }
    return isLess(a, c) == ascending ? c : a;
  }

  /** Gathers the median of each five items at the front, and returns the slot of their median. */
  private int medianOfMedians(int from, int to) {
    int mediansTo = from;
    for (int group = from; group <= to - GROUP; group += GROUP) {
      for (int unsorted = group + 1; unsorted < group + GROUP; unsorted++) {
        for (int slot = unsorted; slot > group && isLess(slot, slot - 1); slot--) {
          swap(slot, slot - 1);
        }
      }
      swap(mediansTo++, group + GROUP / 2);
    }
    return median(from, mediansTo);
  }

  /** Moves the median of {@code [from, to)} to the middle slot, and returns that slot. */
  private int median(int from, int to) {
    int middle = (from + to) >>> 1;
    for (boolean safe = false; ; ) {
      int size = to - from;
      Split split = split(from, to, safe);
      if (middle < split.equalFrom) {
        to = split.equalFrom;
      } else if (middle >= split.equalTo) {
        from = split.equalTo;
      } else {
        return middle;
      }
      safe = isLopsided(to - from, size);
    }
  }

  private boolean isLess(int slot, int otherSlot) {
    return slot != otherSlot && compare(items[slot], items[otherSlot]) < 0;
  }

  private int compare(int item, int otherItem) {
    counter.step();
    return order.compare(item, otherItem);
  }

  private void swap(int slot, int otherSlot) {
    int item = items[slot];
    items[slot] = items[otherSlot];
    items[otherSlot] = item;
  }
}
