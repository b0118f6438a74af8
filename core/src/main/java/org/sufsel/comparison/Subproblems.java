package org.sufsel.comparison;

/**
 * The paper's subproblems (section 3.1), and the trees that they form.
 *
 * <p>A subproblem is the set of suffixes whose ranks lie in {@code [label, label + size)}. These
 * intervals are disjoint, so the label is also the index into every array here, and comparing two
 * labels compares their suffixes. The suffixes themselves are not stored.
 *
 * <p>A live subproblem is a node of an agglomerate. A settled one is solved or exhausted, and is
 * never refined again. All that is left of it is a <em>bundle</em>: the columns with its label.
 */
final class Subproblems {
  static final int BYTES_PER_LABEL = 5 * Integer.BYTES + 1;

  static final int NONE = -1;

  private static final byte LIVE = 0;
  private static final byte BUNDLE = 1;
  private static final byte DEGENERATE = 2;

  /** The number of suffixes. */
  final int[] size;

  /**
   * The offset in the text from a node's suffixes to its parent's. For a leader, it is the offset
   * to the last position of their columns.
   */
  final int[] distance;

  final int[] firstChild;

  /** The next sibling. A leader has none, and keeps the head of its list of columns here. */
  private final int[] sibling;

  /** The list cell that ends the node's own columns, and so comes just before its children's. */
  final int[] lastOwnColumn;

  private final byte[] state;
  private final WantedRanks wanted;

  Subproblems(int labels, WantedRanks wanted, WorkCounter counter) {
    this.size = counter.ints(labels);
    this.distance = counter.ints(labels);
    this.firstChild = counter.ints(labels);
    this.sibling = counter.ints(labels);
    this.lastOwnColumn = counter.ints(labels);
    this.state = new byte[labels];
    this.wanted = wanted;
  }

  /** Makes a live subproblem without children. */
  void create(int label, int suffixes, int distanceUp) {
    assert suffixes > 0 && isLive(label) : "a settled label is never reused";
    size[label] = suffixes;
    distance[label] = distanceUp;
    firstChild[label] = NONE;
  }

  boolean hasWantedRank(int label) {
    return wanted.anyIn(label, label + size[label]);
  }

  boolean isUnsolved(int label) {
    return size[label] > 1 && hasWantedRank(label);
  }

  boolean isLive(int label) {
    return state[label] == LIVE;
  }

  /**
   * Whether this is a bundle of one-symbol columns that may differ. The columns of any other bundle
   * are equal strings.
   */
  boolean isDegenerate(int label) {
    return state[label] == DEGENERATE;
  }

  void settle(int label) {
    assert isLive(label) && !isUnsolved(label);
    state[label] = BUNDLE;
  }

  void markDegenerate(int label) {
    state[label] = DEGENERATE;
  }

  int nextSibling(int child) {
    return sibling[child];
  }

  /** Makes {@code child} the first child of {@code parent}. */
  void adopt(int parent, int child) {
    sibling[child] = firstChild[parent];
    firstChild[parent] = child;
  }

  int firstColumn(int leader) {
    return sibling[leader];
  }

  void setFirstColumn(int leader, int column) {
    sibling[leader] = column;
  }
}
