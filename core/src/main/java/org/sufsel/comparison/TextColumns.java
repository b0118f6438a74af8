package org.sufsel.comparison;

/**
 * The paper's columns (section 3.2): substrings that tile the text, each identified by its first
 * position. Every position starts as a column of its own. Columns fuse, and never split.
 *
 * <p>A column is what the algorithm has read of the suffix at its start. It is never read again:
 * what comes next is summed up by the label of the following column.
 */
final class TextColumns {
  static final int BYTES_PER_POSITION = 3 * Integer.BYTES;

  /** The end of a list. */
  static final int NONE = -1;

  private static final int FUSED = -1;

  /** The paper's {@code Suff}: the subproblem that holds the suffix at the column's start. */
  final int[] label;

  /** The next cell in an agglomerate's list. A fused column stays there until the next pass. */
  final int[] next;

  /** The length less one, so that a new array stands for columns of one symbol. */
  private final int[] extent;

  TextColumns(int positions, WorkCounter counter) {
    label = counter.ints(positions);
    next = counter.ints(positions);
    extent = counter.ints(positions);
  }

  int lastPosition(int column) {
    return column + extent[column];
  }

  /** The column that follows this one in the text. */
  int successor(int column) {
    return column + length(column);
  }

  int length(int column) {
    return extent[column] + 1;
  }

  /** Whether this position has become part of a column that starts further left. */
  boolean isFused(int position) {
    return extent[position] == FUSED;
  }

  void fuseWithSuccessor(int column) {
    int successor = successor(column);
    extent[column] += length(successor);
    extent[successor] = FUSED;
  }
}
