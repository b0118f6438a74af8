package org.sufsel.dedup;

/**
 * Consecutive windows with one anchor: those that start from {@code far} down to {@code near}
 * symbols before it. A piece is packed into a long as {@code anchor:46 near:9 far:9}.
 */
final class Piece {
  private static final int OFFSET_BITS = 9;
  static final int MAX_WINDOWS = 1 << OFFSET_BITS;

  private Piece() {}

  static long of(long anchor, int near, int far) {
    return (anchor << OFFSET_BITS | near) << OFFSET_BITS | far;
  }

  static long anchor(long piece) {
    return piece >>> (2 * OFFSET_BITS);
  }

  static int near(long piece) {
    return (int) (piece >> OFFSET_BITS) & (MAX_WINDOWS - 1);
  }

  static int far(long piece) {
    return (int) piece & (MAX_WINDOWS - 1);
  }

  /** The start of the first window. */
  static long start(long piece) {
    return anchor(piece) - far(piece);
  }

  /** The end of the last window, for windows of {@code length} symbols. */
  static long end(long piece, int length) {
    return anchor(piece) - near(piece) + length;
  }

  /** The same piece, in a text that has its symbols at {@code start}. */
  static long movedTo(long piece, long start) {
    return of(start + far(piece), near(piece), far(piece));
  }
}
