package org.sufsel.comparison;

import static org.sufsel.comparison.MixedNodes.NONE;

/**
 * The paper's Slice (section 5.3): cuts an agglomerate into one tree for each piece of its columns.
 *
 * <p>Idea: tag each column with its piece. A node whose columns differ in tag is <em>mixed</em>,
 * and gets one copy for each tag. Any other subtree is homogeneous, and moves whole without being
 * entered. A node covers consecutive columns, so it is homogeneous exactly if the run of equal tags
 * at its first column is at least as long as it is.
 *
 * <p>Pieces ascend and are copied in turn, so each copy takes the next free label in the interval
 * of its original, and nothing needs sorting afterwards.
 *
 * <p>Cost: linear in the columns and the copies. Subproblems are disjoint and never merge, so all
 * slices together make fewer than 2N copies.
 */
final class Slicer {
  static final int BYTES_PER_COLUMN = 4 * Integer.BYTES;

  /** In {@link #subtrees}: an own column of a mixed node. */
  private static final int OWN = -2;

  /** In {@link #subtrees}: a column of a homogeneous subtree, but not its first. */
  private static final int INNER = -1;

  private final TextColumns columns;
  private final Subproblems subproblems;
  private final WorkCounter counter;
  private final MixedNodes mixed;

  /** The columns of the agglomerate. The arrays below, and the pieces' items, index into this. */
  private final int[] preorder;

  private final int[] tags;

  /** The length of the run of equal tags that starts at the column. */
  private final int[] tagRuns;

  /** The lowest mixed node above the column. */
  private final int[] hosts;

  /**
   * The root of the homogeneous subtree that starts at the column, or else {@link #OWN} or {@link
   * #INNER}.
   */
  private final int[] subtrees;

  Slicer(TextColumns columns, Subproblems subproblems, int[] preorder, WorkCounter counter) {
    this.columns = columns;
    this.subproblems = subproblems;
    this.counter = counter;
    this.mixed = new MixedNodes(columns.label.length / 2); // Each has two suffixes or more.
    this.preorder = preorder;
    this.tags = counter.ints(preorder.length);
    this.tagRuns = counter.ints(preorder.length);
    this.hosts = counter.ints(preorder.length);
    this.subtrees = counter.ints(preorder.length);
  }

  /**
   * Slices the agglomerate of {@code leader}. Afterwards the piece that starts at slot {@code s} is
   * the tree with root {@code leader + s}, and its items are in that tree's preorder.
   */
  void slice(int leader, Pieces pieces) {
    pieces.tagAndSort(tags);
    if (pieces.count() == 1) {
      return;
    }
    measureTagRuns(pieces.end());
    mixed.clear();
    mixed.add(leader, 0, NONE, subproblems.distance[leader]);
    for (int node = 0; node < mixed.count(); node++) {
      prune(node);
    }
    for (int piece = 0; piece < pieces.count(); piece++) {
      for (int slot = pieces.start(piece); slot < pieces.end(piece); slot++) {
        markAncestors(pieces.items[slot], piece, slot);
      }
      // Backwards, because a child is adopted in front of its siblings.
      for (int slot = pieces.end(piece) - 1; slot >= pieces.start(piece); slot--) {
        copyAncestors(pieces.items[slot], slot);
      }
    }
  }

  private void measureTagRuns(int count) {
    tagRuns[count - 1] = 1;
    for (int i = count - 2; i >= 0; i--) {
      counter.step();
      tagRuns[i] = tags[i] == tags[i + 1] ? tagRuns[i + 1] + 1 : 1;
    }
  }

  /**
   * Appends a mixed node's mixed children to {@link #mixed}, and records the node as the host of
   * its own columns and of its homogeneous subtrees.
   */
  private void prune(int node) {
    int label = mixed.nextLabel[node];
    int index = mixed.firstColumn[node];
    int end = index + subproblems.size[label];
    for (; index < end && columns.label[preorder[index]] == label; index++) {
      host(node, index, OWN);
    }
    for (int child = subproblems.firstChild[label];
        child != Subproblems.NONE;
        child = subproblems.nextSibling(child)) {
      counter.step();
      int size = subproblems.size[child];
      if (tagRuns[index] < size) {
        mixed.add(child, index, node, subproblems.distance[child]);
      } else {
        for (int i = 0; i < size; i++) {
          host(node, index + i, i == 0 ? child : INNER);
        }
      }
      index += size;
    }
  }

  private void host(int node, int index, int subtree) {
    counter.step();
    hosts[index] = node;
    subtrees[index] = subtree;
  }

  /**
   * Records {@code slot} as the first slot of {@code piece} in each mixed ancestor of a column that
   * has no earlier column in that piece.
   */
  private void markAncestors(int index, int piece, int slot) {
    counter.step();
    int node = hosts[index];
    for (; node != NONE && mixed.piece[node] != piece; node = mixed.parent[node]) {
      counter.step();
      mixed.piece[node] = piece;
      mixed.firstSlot[node] = slot;
      mixed.copy[node] = NONE;
    }
  }

  /**
   * Copies each mixed ancestor for which this column is the last in the piece, and attaches the
   * column's subtree to the copies.
   */
  private void copyAncestors(int index, int slot) {
    counter.step();
    int host = hosts[index];
    int orphan = subtrees[index];
    int node = host;
    for (; node != NONE && mixed.copy[node] == NONE; node = mixed.parent[node]) {
      counter.step();
      int copy = mixed.nextLabel[node];
      int size = slot - mixed.firstSlot[node] + 1;
      subproblems.create(copy, size, mixed.distance[node]);
      mixed.copy[node] = copy;
      mixed.nextLabel[node] += size;
      adoptIfAny(copy, orphan);
      orphan = copy;
    }
    if (node != NONE) {
      adoptIfAny(mixed.copy[node], orphan);
    }
    if (subtrees[index] == OWN) {
      columns.label[preorder[index]] = mixed.copy[host];
    }
  }

  private void adoptIfAny(int parent, int subtree) {
    if (subtree != OWN && subtree != INNER) {
      subproblems.adopt(parent, subtree);
    }
  }
}
