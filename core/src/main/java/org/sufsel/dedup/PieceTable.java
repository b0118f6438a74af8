package org.sufsel.dedup;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first occurrence of each window of a piece, among the pieces that were added before.
 *
 * <p>Idea: each key of a core is the root of a tree, and each node holds the first piece to reach
 * it. A visitor is read against that piece, left and right from the anchor, and its windows fall
 * into three ranges. Those that contain the left mismatch go on to the child for that mismatch's
 * place and symbol. Those with only the right mismatch do likewise. The others are copies.
 *
 * <p>Invariant: a node never changes, so a window's path depends on its content alone. A copy takes
 * the path of its first occurrence, which ends at the node that holds it. Keys that collide share a
 * node, which costs a comparison and no more.
 *
 * <p>Cost: at depth {@value #DEEP} each window is keyed by a hash of all of it, so no path is long.
 */
final class PieceTable {
  private static final int DEEP = 12;

  /** A node is a key and a piece, and half the slots stay empty. */
  static final int NODE_BYTES = 4 * Long.BYTES;

  private final Words text;
  private final Shape shape;
  private final int length;

  /** Pairs of key and piece, probed linearly. Only those under {@link #mask} are in use. */
  private final long[] slots;

  private int mask;
  private int room;

  /** An empty table for pieces of {@code text}. {@code maxNodes} is a power of two. */
  PieceTable(Words text, Shape shape, int maxNodes) {
    this.text = text;
    this.shape = shape;
    this.length = shape.length();
    this.slots = new long[4 * maxNodes];
    this.mask = slots.length - 2;
    this.room = maxNodes;
  }

  /** Empties the table, and leaves room for at least so many nodes, or else for its maximum. */
  void reset(long nodes) {
    room = (int) Math.min(slots.length / 4, Long.highestOneBit(2 * nodes - 1));
    mask = 4 * room - 2;
    Arrays.fill(slots, 0, 4 * room, 0);
  }

  /** The nodes that can still be added. A piece adds at most one for each of its windows. */
  int room() {
    return room;
  }

  boolean has(long key) {
    return slots[slotOf(key)] != 0;
  }

  /**
   * Reports the windows that equal earlier ones, in order, and keeps the others. Those that a full
   * table cannot keep are {@code deferred} under the key of their missing node. It stays missing,
   * so their copies are deferred too.
   */
  void add(long key, long piece, MatchSink matches, PieceSink deferred) {
    visit(key, text, Piece.anchor(piece), Piece.near(piece), Piece.far(piece), matches, deferred);
  }

  /** Reports the windows of a piece of {@code other} that the table has. Threads may share it. */
  void find(long key, long piece, Words other, MatchSink matches) {
    visit(key, other, Piece.anchor(piece), Piece.near(piece), Piece.far(piece), matches, null);
  }

  /** Takes the windows from {@code far} to {@code near} down a tree. Null means: only look. */
  private void visit(
      long key,
      Words own,
      long anchor,
      int near,
      int far,
      MatchSink matches,
      @Nullable PieceSink deferred) {
    while (Shape.depth(key) != DEEP) {
      int slot = slotOf(key);
      if (slots[slot] == 0) {
        if (deferred != null) {
          store(slot, key, Piece.of(anchor, near, far), deferred);
        }
        return;
      }
      // The held piece's ends count as mismatches, so nothing outside the two pieces matters.
      long held = slots[slot + 1];
      long heldAnchor = Piece.anchor(held);
      int left = own.matchLeft(anchor, text, heldAnchor, Math.min(far, Piece.far(held)));
      if (left < far) {
        long child = child(key, ~left, own.symbol(anchor - left - 1));
        if (left < near) {
          key = child;
          continue;
        }
        visit(child, own, anchor, left + 1, far, matches, deferred);
      }
      int right =
          own.matchRight(anchor, text, heldAnchor, length - Math.max(near, Piece.near(held)));
      int nearestCopy = length - right;
      if (nearestCopy <= left) {
        matches.match(anchor - left, heldAnchor - left, left - nearestCopy + 1L);
      }
      if (nearestCopy == near) {
        return;
      }
      far = Math.min(left, nearestCopy - 1);
      key = child(key, right, own.symbol(anchor + right));
    }
    for (int offset = far; offset >= near; offset--) {
      long whole =
          shape.key(own.hash(shape.seed() ^ Hashes.ODD, anchor - offset, length), DEEP + 1);
      visit(whole, own, anchor, offset, offset, matches, deferred);
    }
  }

  /** A key holds its depth, so that collisions cannot close a path into a cycle. */
  private long child(long key, int place, long symbol) {
    long hash = Hashes.mix(key * Hashes.ODD + ((long) place << 32 | symbol), Hashes.ODD);
    return shape.key(hash * Hashes.ODD, Shape.depth(key) + 1);
  }

  /** The slot of a key, or the empty one where it belongs. */
  private int slotOf(long key) {
    int slot = (int) (Hashes.mix(key, Hashes.ODD) >>> 24) & mask;
    while (slots[slot] != 0 && slots[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void store(int slot, long key, long piece, PieceSink deferred) {
    if (room == 0) {
      deferred.piece(key, piece);
      return;
    }
    room--;
    slots[slot] = key;
    slots[slot + 1] = piece;
  }
}
