package org.sufsel.sais.naming;

import static org.sufsel.sais.naming.PhraseOrder.FIELDS;
import static org.sufsel.sais.naming.PhraseOrder.HIGH;
import static org.sufsel.sais.naming.PhraseOrder.KEY_BITS;
import static org.sufsel.sais.naming.PhraseOrder.LOW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts a dictionary's records by MSD radix sort.
 *
 * <p>The records stay where they are. What moves is an item: as many bits of a key as fit above the
 * record's id. Items that tie get the next bits of their keys, and once those run out the phrases
 * are compared in the text.
 */
final class PhraseSorter {
  /** Groups this small are left to one insertion sort over all of them. */
  private static final int SMALL = 16;

  /** Fewer ties are settled faster by comparing their records. */
  private static final int FEW_TIES = 4;

  private static final int DIGIT_BITS = 11;
  private static final int HALF_BITS = Long.SIZE - 1;

  private final PhraseOrder order;
  private final long[] records;
  private final long[] items;
  private final long[] spare;
  private final int idBits;
  private final long idMask;
  private final List<int[]> countsByDepth = new ArrayList<>();

  PhraseSorter(PhraseOrder order, NamingBuffers buffers, int capacity) {
    this.order = order;
    this.records = buffers.records;
    this.items = buffers.items;
    this.spare = buffers.spareItems;
    this.idBits = Integer.numberOfTrailingZeros(capacity);
    this.idMask = capacity - 1L;
  }

  /** Leaves the ids {@code [0, size)} in the low bits of the items, in their phrases' order. */
  void sort(int size) {
    for (int i = 0; i < size; i++) {
      items[i] = i;
    }
    sort(0, size, KEY_BITS - PhraseOrder.TAIL_BITS - order.keySymbols * order.symbolBits);
  }

  /** Sorts items whose keys agree on their first {@code bit} bits. */
  private void sort(int from, int to, int bit) {
    if (to - from <= FEW_TIES || bit >= KEY_BITS) {
      mergeSort(from, to);
      return;
    }
    loadKeys(from, to, bit);
    if (to - from > SMALL) {
      distribute(from, to, 0);
    }
    insertionSort(from, to);
    for (int tie = nextTie(from, to); tie < to; ) {
      int end = tie + 2;
      while (end < to && (items[tie] ^ items[end]) <= idMask) {
        end++;
      }
      sort(tie, end, bit + HALF_BITS - idBits);
      tie = nextTie(end, to);
    }
  }

  private int nextTie(int from, int to) {
    for (int i = from; i < to - 1; i++) {
      if ((items[i] ^ items[i + 1]) <= idMask) {
        return i;
      }
    }
    return to;
  }

  private void loadKeys(int from, int to, int bit) {
    for (int i = from; i < to; i++) {
      int id = (int) (items[i] & idMask);
      long high = records[FIELDS * id + HIGH];
      long low = records[FIELDS * id + LOW];
      long bits =
          bit < HALF_BITS ? high << bit | low >>> (HALF_BITS - bit) : low << (bit - HALF_BITS);
      items[i] = (bits & Long.MAX_VALUE & ~idMask) | id;
    }
  }

  /**
   * Leaves only small groups unsorted. A digit starts at the first bit in which the items differ.
   */
  private void distribute(int from, int to, int depth) {
    int top = Long.SIZE - Long.numberOfLeadingZeros(differences(from, to));
    if (top <= idBits) {
      return;
    }
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(to - from);
    int bits = Math.min(Math.min(DIGIT_BITS, sizeBits), top - idBits);
    if (depth == countsByDepth.size()) {
      countsByDepth.add(new int[1 << DIGIT_BITS]);
    }
    int[] next = countsByDepth.get(depth);
    int largest = count(from, to, top - bits, 1 << bits, next);
    scatter(from, to, top - bits, 1 << bits, next);
    for (int digit = 0, start = from; largest > SMALL && start < to; start = next[digit++]) {
      if (next[digit] - start > SMALL) {
        distribute(start, next[digit], depth + 1);
      }
    }
  }

  private long differences(int from, int to) {
    long first = items[from];
    long differences = 0;
    for (int i = from; i < to; i++) {
      differences |= items[i] ^ first;
    }
    return differences;
  }

  /** Finds where each digit's group starts, and returns the size of the largest. */
  private int count(int from, int to, int shift, int digits, int[] next) {
    Arrays.fill(next, 0, digits, 0);
    for (int i = from; i < to; i++) {
      next[(int) (items[i] >>> shift) & (digits - 1)]++;
    }
    int largest = 0;
    for (int digit = 0, start = from; digit < digits; digit++) {
      int size = next[digit];
      next[digit] = start;
      start += size;
      largest = Math.max(largest, size);
    }
    return largest;
  }

  private void scatter(int from, int to, int shift, int digits, int[] next) {
    for (int i = from; i < to; i++) {
      long item = items[i];
      spare[next[(int) (item >>> shift) & (digits - 1)]++] = item;
    }
    System.arraycopy(spare, from, items, from, to - from);
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long item = items[i];
      int hole = i;
      for (; hole > from && items[hole - 1] > item; hole--) {
        items[hole] = items[hole - 1];
      }
      items[hole] = item;
    }
  }

  private void mergeSort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(from, middle);
    mergeSort(middle, to);
    System.arraycopy(items, from, spare, from, middle - from);
    for (int left = from, right = middle, target = from; left < middle; target++) {
      boolean takesRight = right < to && isLess(items[right], spare[left]);
      items[target] = takesRight ? items[right++] : spare[left++];
    }
  }

  private boolean isLess(long a, long b) {
    return order.compare(records, FIELDS * (int) (a & idMask), records, FIELDS * (int) (b & idMask))
        < 0;
  }
}
