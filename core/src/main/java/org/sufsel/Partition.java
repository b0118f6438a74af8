package org.sufsel;

import java.util.Arrays;
import java.util.Objects;

/**
 * Selected rows, and where every other suffix lies among them. It is immutable.
 *
 * <p>K rows leave K + 1 gaps, numbered from 0. Gap {@code j} holds the suffixes that sort after row
 * {@code j - 1} and before row {@code j}.
 *
 * {@snippet :
 * Partition halves = Suffixes.of(Text.of("banana")).partition(Ranks.of(3));
 * halves.rows().position(0); // 0: "banana"
 * halves.gaps(); // {0, 0, 1, 0, 1, 0}: "nana" and "na" come after it
 * }
 */
public final class Partition {
  private final Rows rows;
  private final int[] gaps;
  private final int suffixes;

  Partition(Rows rows, int[] gaps, int suffixes) {
    this.rows = rows;
    this.gaps = gaps;
    this.suffixes = suffixes;
  }

  /** Returns the selected rows. */
  public Rows rows() {
    return rows;
  }

  /**
   * Returns the number of selected suffixes that sort before the one at {@code position}. That is
   * its gap or, if it is selected itself, its index in {@link #rows}.
   */
  public int gap(long position) {
    return gaps[(int) Objects.checkIndex(position, suffixes)];
  }

  /** Returns a copy of every {@link #gap}, by position. */
  public int[] gaps() {
    return Arrays.copyOf(gaps, suffixes);
  }
}
