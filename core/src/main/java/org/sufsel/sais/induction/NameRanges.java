package org.sufsel.sais.induction;

import java.util.Arrays;
import org.sufsel.job.Job;
import org.sufsel.sais.store.PackedArray;

/**
 * Cuts a large alphabet into ranges. A range is one <em>heavy</em> name, with more rows than a
 * slice, or else light names whose rows fit a slice together.
 */
final class NameRanges {
  private static final int CELL_BITS = 16;

  private final int sliceRows;
  private int count;

  /** For each range and one more, its first name and its first row. */
  private long[] firstNames = new long[16];

  private long[] firstRows = new long[16];

  /** For each cell of 2^shift names, the range of its first name. */
  private final int[] cells;

  private final int shift;

  /** Reads the groups through {@code block}. The rows before {@code firstRow} belong to no name. */
  NameRanges(Job job, PackedArray groups, long firstRow, int sliceRows, long[] block) {
    this.sliceRows = sliceRows;
    long alphabet = groups.length();
    firstRows[0] = firstRow;
    long row = firstRow;
    for (long from = 0; from < alphabet; from += block.length) {
      job.checkpoint();
      int size = (int) Math.min(block.length, alphabet - from);
      groups.peek(from, block, 0, size);
      row = cut(block, size, from, row);
    }
    start(alphabet, row);
    this.shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(alphabet) - CELL_BITS);
    this.cells = new int[(int) ((alphabet - 1) >>> shift) + 1];
    for (int cell = 0, range = 0; cell < cells.length; cell++) {
      while (firstNames[range + 1] <= (long) cell << shift) {
        range++;
      }
      cells[cell] = range;
    }
  }

  /** The rows of a name with this group: 1 if it is odd, and else half of it. */
  static long rows(long group) {
    return ((group >>> 1) & ((group & 1) - 1)) | (group & 1);
  }

  int count() {
    return count;
  }

  long firstName(int range) {
    return firstNames[range];
  }

  long firstRow(int range) {
    return firstRows[range];
  }

  long size(int range) {
    return firstRows[range + 1] - firstRows[range];
  }

  boolean isHeavy(int range) {
    return size(range) > sliceRows;
  }

  /** Finds each name's range. Few cells meet more than two, so the first step has no branch. */
  void find(long[] names, int count, int[] ranges) {
    for (int i = 0; i < count; i++) {
      long name = names[i];
      int range = cells[(int) (name >>> shift)];
      ranges[i] = range + (int) ((firstNames[range + 1] - 1 - name) >>> (Long.SIZE - 1));
    }
    for (int i = nextMissed(names, ranges, 0, count); i < count; ) {
      ranges[i] = search(names[i], ranges[i] + 1);
      i = nextMissed(names, ranges, i + 1, count);
    }
  }

  private int nextMissed(long[] names, int[] ranges, int from, int to) {
    int i = from;
    while (i < to && names[i] < firstNames[ranges[i] + 1]) {
      i++;
    }
    return i;
  }

  private int search(long name, int from) {
    int found = Arrays.binarySearch(firstNames, from, count + 1, name);
    return found >= 0 ? found : -found - 2;
  }

  private long cut(long[] groups, int size, long firstName, long firstRow) {
    long row = firstRow;
    for (int i = 0; i < size; i++) {
      long name = firstName + i;
      long end = row + rows(groups[i]);
      boolean overflows =
          end - firstRows[count] > sliceRows || name - firstNames[count] == sliceRows;
      if (overflows && name > firstNames[count]) {
        start(name, row);
      }
      row = end;
    }
    return row;
  }

  private void start(long name, long row) {
    if (++count == firstNames.length) {
      firstNames = Arrays.copyOf(firstNames, 2 * count);
      firstRows = Arrays.copyOf(firstRows, 2 * count);
    }
    firstNames[count] = name;
    firstRows[count] = row;
  }
}
