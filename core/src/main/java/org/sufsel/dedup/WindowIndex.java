package org.sufsel.dedup;

import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/**
 * Windows of one text, which the pieces of another are looked up in. A Bloom filter of their cores
 * turns nearly all pieces away. Once it is filled, threads may share it.
 */
final class WindowIndex implements AutoCloseable {
  /** The table, and 16 bits of the filter. */
  static final int NODE_BYTES = PieceTable.NODE_BYTES + 2;

  /** The fewest nodes that hold any piece. */
  static final int MIN_NODES = Piece.MAX_WINDOWS;

  static final int MAX_NODES = 1 << 28;

  private static final PieceSink NEVER =
      (_, _) -> {
        throw new AssertionError("a piece is added only if all its windows have room");
      };

  private final Workspace.Lease lease;
  private final PieceTable table;
  private final long[] filter;

  /** An index of up to {@code nodes}, which is a power of two from 4. */
  WindowIndex(Workspace workspace, Symbols text, Shape shape, int nodes) {
    this.lease = workspace.account((long) nodes * NODE_BYTES);
    this.table = new PieceTable(Words.of(text), shape, nodes);
    this.filter = new long[nodes / 4];
  }

  /** Adds a piece if it surely fits, and says so. Its copies of earlier windows are reported. */
  boolean add(long key, long piece, MatchSink copies) {
    if (table.room() <= Piece.far(piece) - Piece.near(piece)) {
      return false;
    }
    filter[word(key)] |= bits(key);
    table.add(key, piece, copies, NEVER);
    return true;
  }

  /**
   * Reports, in order, the windows of a piece of {@code other}, each with the first that equals it.
   */
  void find(long key, long piece, Words other, MatchSink matches) {
    if ((bits(key) & ~filter[word(key)]) == 0) {
      table.find(key, piece, other, matches);
    }
  }

  @Override
  public void close() {
    lease.close();
  }

  private int word(long key) {
    return Hashes.scale(key, filter.length);
  }

  private static long bits(long key) {
    return 1L << (key >>> 16) | 1L << (key >>> 22) | 1L << (key >>> 28);
  }
}
