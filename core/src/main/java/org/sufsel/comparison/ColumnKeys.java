package org.sufsel.comparison;

/**
 * The keys of an agglomerate's columns (section 4.1, second step): the order of what follows them.
 *
 * <p>A key starts with the label of the column's successor. If that lies in the same agglomerate,
 * it may begin a <em>run</em> of back-to-back columns with that label, and taking them one pass at
 * a time would be quadratic. So the key also holds the run's length: positive if a smaller label
 * ends the run, where longer means larger, and negative if a larger one does, where longer means
 * smaller. Read as unsigned, the lengths are then in the order of the suffixes:
 *
 * <pre>
 *   | label: 32 bits | run: 32 bits |      run: 1, 2, 3, ..., -3, -2, -1; or 0 if outside
 * </pre>
 *
 * <p>The paper measures runs only in core cyclic agglomerates. Every pass needs them.
 */
final class ColumnKeys implements Order {
  static final int BYTES_PER_POSITION = Integer.BYTES;
  static final int BYTES_PER_COLUMN = Long.BYTES;

  private static final int OUTSIDE = 0;

  private final TextColumns columns;
  private final Subproblems subproblems;
  private final Order symbols;
  private final WorkCounter counter;

  /** The columns of the current pass. Key i belongs to column {@code preorder[i]}. */
  private final int[] preorder;

  private final long[] keys;

  /** The signed length of the run that starts at each column. It is all zeros between passes. */
  private final int[] runs;

  ColumnKeys(
      TextColumns columns,
      Subproblems subproblems,
      Order symbols,
      int[] preorder,
      WorkCounter counter) {
    this.columns = columns;
    this.subproblems = subproblems;
    this.symbols = symbols;
    this.counter = counter;
    this.preorder = preorder;
    this.keys = new long[preorder.length];
    this.runs = counter.ints(columns.label.length);
  }

  /** Builds the keys of the first {@code count} columns, in O(count) steps. */
  void build(int count) {
    for (int i = 0; i < count; i++) {
      counter.step();
      measureRun(preorder[i]);
    }
    for (int i = 0; i < count; i++) {
      counter.step();
      int successor = columns.successor(preorder[i]);
      keys[i] =
          (long) columns.label[successor] << Integer.SIZE | Integer.toUnsignedLong(runs[successor]);
    }
    for (int i = 0; i < count; i++) {
      counter.step();
      runs[preorder[i]] = OUTSIDE;
    }
  }

  /** A degenerate label does not stand for one string, so the symbols themselves break its ties. */
  @Override
  public int compare(int a, int b) {
    if (keys[a] == keys[b] && subproblems.isDegenerate(successorLabel(a))) {
      return symbols.compare(columns.successor(preorder[a]), columns.successor(preorder[b]));
    }
    return Long.compare(keys[a], keys[b]);
  }

  /** The label that the column's successor had when the keys were built. */
  int successorLabel(int index) {
    return (int) (keys[index] >>> Integer.SIZE);
  }

  /** Whether the column's successor lies outside its agglomerate. */
  boolean leadsOutside(int index) {
    return (int) keys[index] == OUTSIDE;
  }

  /**
   * Fills {@link #runs} from {@code first} to the end of its run. The walk stops at a column that
   * is already measured, so each column is measured once.
   */
  private void measureRun(int first) {
    int label = columns.label[first];
    int last = first;
    int walked = 0;
    for (; runs[last] == 0 && columns.label[columns.successor(last)] == label; walked++) {
      counter.step();
      last = columns.successor(last);
    }
    if (runs[last] == 0) {
      runs[last] = columns.label[columns.successor(last)] < label ? 1 : -1;
    }
    for (int column = first; walked > 0; walked--, column = columns.successor(column)) {
      counter.step();
      runs[column] = runs[last] + Integer.signum(runs[last]) * walked;
    }
  }
}
