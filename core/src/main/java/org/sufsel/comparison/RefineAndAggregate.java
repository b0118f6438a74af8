package org.sufsel.comparison;

/**
 * The paper's Refine and Aggregate Process (section 4.1). One run of it is a <em>pass</em>.
 *
 * <p>A pass refines an agglomerate by what follows its columns, as finely as its leader's ranks
 * need. Pieces whose leader is still unsolved then aggregate with what follows them.
 *
 * <p>Cost: all passes together see at most 4N columns. Each column of a pass is <em>retired</em>,
 * since its leader is settled; or <em>fused</em>; or <em>requeued</em>, since its successor is in
 * the same pass. The first two can happen N times each. Run lengths put a requeued column and its
 * successor in different pieces, and only a fusion lets them meet again, so the third can happen 2N
 * times. Apart from MselMset, a pass is linear in its columns and the nodes that it copies or
 * settles.
 */
final class RefineAndAggregate {
  static final int BYTES_PER_COLUMN =
      2 * Integer.BYTES + ColumnKeys.BYTES_PER_COLUMN + Slicer.BYTES_PER_COLUMN;

  private final Subproblems subproblems;
  private final Agglomerates agglomerates;
  private final Pieces pieces;
  private final WorkCounter counter;
  private final ColumnKeys keys;
  private final MultisetSelector selector;
  private final Slicer slicer;

  /** The columns of the agglomerate, before and after it is sliced. */
  private final int[] preorder;

  private final int[] sliced;

  /** Makes room for passes of up to {@code capacity} columns. */
  RefineAndAggregate(
      TextColumns columns,
      Subproblems subproblems,
      Agglomerates agglomerates,
      Pieces pieces,
      Order symbols,
      WantedRanks wanted,
      int capacity,
      WorkCounter counter) {
    this.subproblems = subproblems;
    this.agglomerates = agglomerates;
    this.pieces = pieces;
    this.counter = counter;
    this.preorder = counter.ints(capacity);
    this.sliced = counter.ints(capacity);
    this.keys = new ColumnKeys(columns, subproblems, symbols, preorder, counter);
    this.selector = new MultisetSelector(pieces, keys, wanted, counter);
    this.slicer = new Slicer(columns, subproblems, preorder, counter);
  }

  void pass(int leader) {
    assert subproblems.isLive(leader) && subproblems.isUnsolved(leader);
    refine(leader);
    for (int piece = 0; piece < pieces.count(); piece++) {
      aggregate(leader + pieces.start(piece), pieces.start(piece));
    }
  }

  private void refine(int leader) {
    int count = subproblems.size[leader];
    agglomerates.listColumns(leader, preorder);
    keys.build(count);
    pieces.fill(count);
    selector.select(0, count, leader);
    slicer.slice(leader, pieces);
    for (int slot = 0; slot < count; slot++) {
      counter.step();
      sliced[slot] = preorder[pieces.items[slot]];
    }
  }

  /**
   * Joins or releases the tree of one piece. An unsolved root's columns all have one key. If it
   * points into this pass, the successors have just been sliced apart, so the tree waits for
   * another pass instead of joining.
   */
  private void aggregate(int root, int firstSlot) {
    int key = pieces.items[firstSlot];
    if (subproblems.isUnsolved(root) && keys.leadsOutside(key)) {
      agglomerates.join(root, keys.successorLabel(key), sliced, firstSlot);
    } else {
      agglomerates.release(root, sliced, firstSlot);
    }
  }
}
