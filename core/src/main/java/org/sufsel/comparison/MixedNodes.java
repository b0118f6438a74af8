package org.sufsel.comparison;

import java.util.Arrays;

/**
 * The nodes that a {@link Slicer} splits between pieces, numbered parents first. A node's first
 * copy takes over its label, and overwrites its entry in {@link Subproblems}, so the later copies
 * read the original values here.
 */
final class MixedNodes {
  static final int BYTES_PER_NODE = 7 * Integer.BYTES;

  static final int NONE = -1;

  /** The label for the next copy. It starts as the node's own. */
  int[] nextLabel = {};

  /** The index of the node's first column in the agglomerate's preorder. */
  int[] firstColumn = {};

  int[] parent = {};
  int[] distance = {};

  /** The last piece that was found to have columns under the node. */
  int[] piece = {};

  /** The first slot of that piece whose column is under the node. */
  int[] firstSlot = {};

  /** The label of the node's copy in that piece, or {@link #NONE} until it is made. */
  int[] copy = {};

  private final int limit;
  private int count;

  /** The arrays grow on demand, up to {@code limit} nodes. */
  MixedNodes(int limit) {
    this.limit = limit;
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  void add(int label, int column, int parentNode, int distanceUp) {
    if (count == nextLabel.length) {
      grow(Math.clamp(2L * count, 1, limit));
    }
    nextLabel[count] = label;
    firstColumn[count] = column;
    parent[count] = parentNode;
    distance[count] = distanceUp;
    piece[count] = NONE;
    count++;
  }

  private void grow(int capacity) {
    nextLabel = Arrays.copyOf(nextLabel, capacity);
    firstColumn = Arrays.copyOf(firstColumn, capacity);
    parent = Arrays.copyOf(parent, capacity);
    distance = Arrays.copyOf(distance, capacity);
    piece = Arrays.copyOf(piece, capacity);
    firstSlot = Arrays.copyOf(firstSlot, capacity);
    copy = Arrays.copyOf(copy, capacity);
  }
}
