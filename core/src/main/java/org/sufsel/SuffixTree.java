package org.sufsel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The compacted trie of some suffixes: their text's suffix tree, with only those leaves.
 *
 * {@snippet :
 * String text = "mississippi";
 * SuffixTree tree = SuffixTree.of(Suffixes.of(Text.of(text)).sort(Positions.stride(0, 11, 3)));
 * for (int child : tree.children(SuffixTree.ROOT)) {
 *   // "mississippi", "pi" and "si"
 *   text.substring((int) tree.labelStart(child), (int) tree.labelEnd(child));
 * }
 * }
 *
 * <p>Nodes are numbered in preorder, with children in suffix order. So a loop from 0 to {@link
 * #size} walks the whole tree, however deep. The root is always there and has depth 0. Every other
 * inner node has at least two children.
 *
 * <p>A leaf's label ends with its terminator or the sentinel, if there is one. Without, a suffix
 * that is a prefix of another is a leaf with an empty label. Like rows, a tree is immutable and
 * does not refer to its text: labels are ranges of positions. Its methods take constant time unless
 * they say otherwise.
 */
public final class SuffixTree {
  /** The number of the root. */
  public static final int ROOT = 0;

  private static final int MAX_LEAVES = (Integer.MAX_VALUE - 8) / 2;

  private final Rows rows;
  private final long[] depths;
  private final int[] firstLeaves;
  private final int[] parents;

  /** Per node, the first node after its subtree. */
  private final int[] subtreeEnds;

  /** The inner nodes on the leftmost path, which are not yet known to be complete. */
  private static final class Path {
    private long[] depths = new long[16];
    private int[] subtreeEnds = new int[16];
    private int top = -1;

    void push(long depth, int subtreeEnd) {
      if (++top == depths.length) {
        depths = Arrays.copyOf(depths, top + top / 2);
        subtreeEnds = Arrays.copyOf(subtreeEnds, depths.length);
      }
      depths[top] = depth;
      subtreeEnds[top] = subtreeEnd;
    }
  }

  @FunctionalInterface
  private interface NodeSink {
    void accept(int node, long depth, int firstLeaf, int subtreeEnd);
  }

  private SuffixTree(Rows rows) {
    int size = -listBackwards(rows, 0, (_, _, _, _) -> {});
    this.rows = rows;
    this.depths = new long[size];
    this.firstLeaves = new int[size];
    this.subtreeEnds = new int[size];
    this.parents = new int[size];
    listBackwards(rows, size, this::store);
    parents[ROOT] = -1;
  }

  /**
   * Returns the tree whose leaves are these rows, in O(K) time for K rows. It has at most 2K + 1
   * nodes of 20 bytes each, and keeps the rows.
   *
   * @throws IllegalStateException if the rows have no {@link Rows.Column#SHARED} column
   * @throws IllegalArgumentException if there are about 2^30 rows or more
   */
  public static SuffixTree of(Rows rows) {
    if (rows.size() > MAX_LEAVES) {
      throw new IllegalArgumentException(
          "a tree has at most " + MAX_LEAVES + " leaves, not " + rows.size());
    }
    if (!rows.hasShared()) {
      throw new IllegalStateException("a tree needs rows with the SHARED column");
    }
    return new SuffixTree(rows);
  }

  /** Returns the leaves from left to right. */
  public Rows rows() {
    return rows;
  }

  /** Returns the number of nodes. */
  public int size() {
    return depths.length;
  }

  /** Returns a node's parent, or -1 for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns a node's children from left to right, in time linear in their number. */
  public int[] children(int node) {
    return IntStream.iterate(
            node + 1, child -> child < subtreeEnds[node], child -> subtreeEnds[child])
        .toArray();
  }

  /** Returns whether a node stands for a suffix. The root never does. */
  public boolean isLeaf(int node) {
    return subtreeEnds[node] == node + 1 && node != ROOT;
  }

  /** Returns the number of symbols on the path from the root to a node. */
  public long depth(int node) {
    return depths[node];
  }

  /** Returns a position in the text at which the label of the edge into a node starts. */
  public long labelStart(int node) {
    return node == ROOT ? 0 : rows.position(firstLeaves[node]) + depths[parents[node]];
  }

  /** Returns the position after that label. The sentinel's position is the text's length. */
  public long labelEnd(int node) {
    return node == ROOT ? 0 : rows.position(firstLeaves[node]) + depths[node];
  }

  /** Returns the index in {@link #rows} of a node's leftmost leaf, which for a leaf is its own. */
  public int firstLeaf(int node) {
    return firstLeaves[node];
  }

  /** Returns the number of a node's leaves. They follow one another in {@link #rows}. */
  public int leafCount(int node) {
    int end = subtreeEnds[node];
    return (end == size() ? rows.size() : firstLeaves[end]) - firstLeaves[node];
  }

  /**
   * Lists the nodes in reverse preorder, numbered downwards from {@code end}, and returns the
   * root's number. Going through the rows from right to left, a node is complete at the first leaf
   * that shares less than its depth with the next.
   */
  private static int listBackwards(Rows rows, int end, NodeSink sink) {
    Path path = new Path();
    path.push(0, end);
    int node = end;
    for (int leaf = rows.size() - 1; leaf >= 0; leaf--) {
      int subtreeEnd = node;
      sink.accept(--node, rows.suffixLength(leaf), leaf, subtreeEnd);
      // The first row of a slice shares something with a row that is not here.
      long shared = leaf == 0 ? 0 : rows.shared(leaf);
      for (; path.depths[path.top] > shared; path.top--) {
        subtreeEnd = path.subtreeEnds[path.top];
        sink.accept(--node, path.depths[path.top], leaf, subtreeEnd);
      }
      if (path.depths[path.top] < shared) {
        path.push(shared, subtreeEnd);
      }
    }
    sink.accept(--node, 0, 0, end);
    return node;
  }

  /** Stores a node and makes it the parent of its children, which are already stored. */
  private void store(int node, long depth, int firstLeaf, int subtreeEnd) {
    depths[node] = depth;
    firstLeaves[node] = firstLeaf;
    subtreeEnds[node] = subtreeEnd;
    for (int child = node + 1; child < subtreeEnd; child = subtreeEnds[child]) {
      parents[child] = node;
    }
  }
}
