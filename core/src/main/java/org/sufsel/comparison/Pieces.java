package org.sufsel.comparison;

/**
 * The paper's pivotal multisets (section 5.1): items in slots, cut into ascending pieces.
 *
 * <p>Equal items are in the same piece. A piece that covers a wanted rank is <em>uniform</em>: it
 * is the paper's F, and its items are all equal. The other pieces make up the paper's M.
 */
final class Pieces {
  static final int BYTES_PER_ITEM = 2 * Integer.BYTES + 1;

  /** The item in each slot. */
  final int[] items;

  /** Piece {@code p} has the slots {@code [cuts[p], cuts[p + 1])}. */
  private final int[] cuts;

  private final boolean[] uniform;
  private final WorkCounter counter;
  private int count;

  Pieces(int capacity, WorkCounter counter) {
    this.items = counter.ints(capacity);
    this.cuts = counter.ints(capacity + 1);
    this.uniform = new boolean[capacity];
    this.counter = counter;
  }

  /** Puts the items {@code [0, size)} in the slots of the same numbers. */
  void fill(int size) {
    for (int slot = 0; slot < size; slot++) {
      counter.step();
      items[slot] = slot;
    }
  }

  /** Forgets all pieces. The next one starts at {@code slot}. */
  void startAt(int slot) {
    count = 0;
    cuts[0] = slot;
  }

  /** Adds a piece that runs from the end of the last one to {@code end}. */
  void add(int end, boolean isUniform) {
    assert end > cuts[count] : "no piece is empty";
    uniform[count] = isUniform;
    cuts[++count] = end;
  }

  int count() {
    return count;
  }

  int start(int piece) {
    return cuts[piece];
  }

  int end(int piece) {
    return cuts[piece + 1];
  }

  /** The end of the last piece. */
  int end() {
    return cuts[count];
  }

  boolean isUniform(int piece) {
    return uniform[piece];
  }

  /**
   * Writes each item's piece to {@code tags}, and puts the items of each piece in ascending order
   * with a counting sort. The pieces must hold the items {@code [0, end())}.
   */
  void tagAndSort(int[] tags) {
    for (int piece = 0; piece < count; piece++) {
      for (int slot = start(piece); slot < end(piece); slot++) {
        counter.step();
        tags[items[slot]] = piece;
      }
    }
    // Each piece's start serves as its cursor, and so ends up as the start of the next piece.
    for (int item = 0; item < end(); item++) {
      counter.step();
      items[cuts[tags[item]]++] = item;
    }
    System.arraycopy(cuts, 0, cuts, 1, count);
    cuts[0] = 0;
  }
}
