package org.sufsel.comparison;

import static org.sufsel.comparison.Subproblems.NONE;

/**
 * The unsolved agglomerates (section 3.2), and what becomes of each tree that a slice has made: it
 * is released or joined.
 *
 * <p>An agglomerate is a tree of live subproblems. Its root is its <em>leader</em>, the paper's
 * leading subproblem, and is unsolved. Dropping the first {@code distance} symbols of a child's
 * suffix gives a suffix of its parent. A node's <em>own</em> columns are those that start with one
 * of its suffixes.
 *
 * <p>Invariant: a node has one suffix in each column of its subtree, all at the same distance from
 * the column's end, and they agree up to that end. So to order the columns by what follows them is
 * to order every node of the tree at once.
 *
 * <p>Invariant: the columns are listed in preorder, a node's own before its children's. So each
 * node covers as many consecutive columns as it has suffixes. Methods take a tree's columns in that
 * order, as a range of an array.
 */
final class Agglomerates {
  private final TextColumns columns;
  private final Subproblems subproblems;
  private final Worklist unsolved;
  private final Answer answer;
  private final WorkCounter counter;
  private final IntStack unvisited = new IntStack();
  private int settledSuffixes;

  Agglomerates(
      TextColumns columns,
      Subproblems subproblems,
      Worklist unsolved,
      Answer answer,
      WorkCounter counter) {
    this.columns = columns;
    this.subproblems = subproblems;
    this.unsolved = unsolved;
    this.answer = answer;
    this.counter = counter;
  }

  /** The number of suffixes that are in settled subproblems. It ends at N. */
  int settledSuffixes() {
    return settledSuffixes;
  }

  /** Copies an agglomerate's columns to the start of {@code preorder}. */
  void listColumns(int leader, int[] preorder) {
    int count = 0;
    int cell = subproblems.firstColumn(leader);
    for (; cell != TextColumns.NONE; cell = columns.next[cell]) {
      counter.step();
      if (!columns.isFused(cell)) {
        preorder[count++] = cell;
      }
    }
    assert count == subproblems.size[leader];
  }

  /**
   * Takes a tree apart from the top. Solved and exhausted nodes are settled, and each highest
   * unsolved node becomes the leader of an agglomerate. No node is settled twice, so all calls
   * together take O(N) steps beyond the columns that they are given.
   *
   * <p>This does the work of the paper's fifth step and of its finalization stage.
   */
  void release(int root, int[] preorder, int from) {
    int cursor = from;
    int end = from + subproblems.size[root];
    unvisited.push(root);
    while (!unvisited.isEmpty()) {
      counter.step();
      int node = unvisited.pop();
      if (node != root && subproblems.nextSibling(node) != NONE) {
        unvisited.push(subproblems.nextSibling(node));
      }
      if (subproblems.isUnsolved(node)) {
        link(node, preorder, cursor);
        unsolved.push(node);
        cursor += subproblems.size[node];
      } else {
        settle(node, preorder, cursor);
        for (; cursor < end && columns.label[preorder[cursor]] == node; cursor++) {
          counter.step();
        }
        detachChildren(node);
      }
    }
  }

  /**
   * The paper's Join and SliceJoin (sections 5.4 and 5.5), for an unsolved tree whose columns are
   * all followed by equal columns of {@code target}. Each column fuses with its successor.
   *
   * <p>A live target adopts the tree, which from then on is refined along with it. Its agglomerate
   * is already on the worklist and keeps its leader, so the worklist does not change. A settled
   * target has no tree to join: the columns just grow, and the tree goes back on the worklist.
   */
  void join(int root, int target, int[] preorder, int from) {
    int to = from + subproblems.size[root];
    int gained = fuse(target, preorder, from, to);
    link(root, preorder, from);
    if (subproblems.isLive(target)) {
      int anchor = subproblems.lastOwnColumn[target];
      columns.next[preorder[to - 1]] = columns.next[anchor];
      columns.next[anchor] = preorder[from];
      subproblems.distance[root]++;
      subproblems.adopt(target, root);
    } else {
      subproblems.distance[root] += gained;
      unsolved.push(root);
    }
  }

  /** Fuses each column with its successor, and returns the number of symbols that each gains. */
  private int fuse(int target, int[] preorder, int from, int to) {
    int firstSuccessor = columns.successor(preorder[from]);
    int gained = columns.length(firstSuccessor);
    for (int i = from; i < to; i++) {
      counter.step();
      int successor = columns.successor(preorder[i]);
      assert columns.label[successor] == target && columns.length(successor) == gained;
      if (subproblems.isDegenerate(target)) {
        answer.names.equate(successor, firstSuccessor);
      }
      columns.fuseWithSuccessor(preorder[i]);
    }
    return gained;
  }

  /** Threads a tree's columns into a list that starts at its root. */
  private void link(int root, int[] preorder, int from) {
    int to = from + subproblems.size[root];
    for (int i = from; i < to; i++) {
      counter.step();
      int column = preorder[i];
      columns.next[column] = i + 1 < to ? preorder[i + 1] : TextColumns.NONE;
      subproblems.lastOwnColumn[columns.label[column]] = column;
    }
    subproblems.setFirstColumn(root, preorder[from]);
  }

  /** Records what is known of the suffixes of a root that is solved or exhausted. */
  private void settle(int root, int[] preorder, int from) {
    subproblems.settle(root);
    settledSuffixes += subproblems.size[root];
    if (subproblems.hasWantedRank(root)) {
      answer.discover(root, suffixIn(preorder[from], root));
    }
    int[] labels = answer.labels;
    if (labels != null) {
      for (int i = from; i < from + subproblems.size[root]; i++) {
        counter.step();
        labels[suffixIn(preorder[i], root)] = root;
      }
    }
  }

  /** Makes roots of a root's children, to be visited from the first on. */
  private void detachChildren(int root) {
    int first = subproblems.firstChild[root];
    for (int child = first; child != NONE; child = subproblems.nextSibling(child)) {
      counter.step();
      subproblems.distance[child] += subproblems.distance[root];
    }
    if (first != NONE) {
      unvisited.push(first);
    }
  }

  /** The position of the suffix that {@code root} has in {@code column}. */
  private int suffixIn(int column, int root) {
    return columns.lastPosition(column) - subproblems.distance[root];
  }
}
