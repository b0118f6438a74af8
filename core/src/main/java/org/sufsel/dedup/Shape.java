package org.sufsel.dedup;

import java.io.Serializable;

/**
 * The geometry and the hash function that all stages of one search share.
 *
 * <p>A window of {@code length} symbols elects one of its first {@link #step} positions as its
 * anchor. Whichever that is, the {@link #core} symbols from there on lie inside the window.
 *
 * @param width the bytes in a symbol
 * @param hashBits how many bits of a hash are kept. Tests keep few, to force collisions
 */
public record Shape(int length, int width, long seed, int hashBits) implements Serializable {
  /** The low bits of a key, which hold its depth in a tree. A root has depth 1. */
  private static final int DEPTH_BITS = 16;

  /** A shape that keeps all the hash that a key has room for. */
  public Shape(int length, int width, long seed) {
    this(length, width, seed, Long.SIZE - DEPTH_BITS);
  }

  /** The base-2 logarithm of the width. */
  int shift() {
    return Integer.numberOfTrailingZeros(width);
  }

  /** The number of positions that a window chooses from, and so the most windows in a piece. */
  int step() {
    return Math.clamp(words() / 2, 1, Piece.MAX_WINDOWS);
  }

  /**
   * The distance between the two words that score a position. Where it equals the step, a word that
   * wins as the second is elected again as the first, which makes a quarter fewer pieces.
   */
  int gap() {
    return words() / 2 <= Piece.MAX_WINDOWS ? step() : words() - step();
  }

  int core() {
    return length - step() + 1;
  }

  /** About how many pieces a text has, if nothing in it repeats. */
  public long pieces(long symbols) {
    long perTwoSteps = gap() == step() ? 3 : 4;
    return step() == 1 ? symbols : perTwoSteps * symbols / (2L * step() + 1) + 1;
  }

  /** The key of a node in a tree. It is never zero. */
  long key(long hash, int depth) {
    return (hash & (-1L << -hashBits)) | depth;
  }

  static int depth(long key) {
    return (int) key & ((1 << DEPTH_BITS) - 1);
  }

  /** The number of positions in a window that have 8 bytes of it from there on. */
  private int words() {
    return length - Long.BYTES / width + 1;
  }
}
