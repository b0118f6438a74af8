package org.sufsel.dedup;

/**
 * Elects the anchors of a block of windows, by mod-sampling (Groot Koerkamp and Pibiri, 2024).
 *
 * <p>The <em>score</em> of a position comes from its next 8 bytes: the first four less the second
 * four, byte by byte, times a random odd number. So runs and padding score zero, and lose. A
 * position's <em>rank</em> is the greater of its own score and the one {@code gap} further on. A
 * window's anchor is the position of highest rank among its first {@code step}, or the leftmost of
 * several. The low bits of a rank hold {@code PLACE - position}, so a plain maximum finds it.
 *
 * <p>An instance serves one thread.
 */
interface AnchorKernel {
  /** The mask of the low bits of a rank. A block ranks at most one more positions than this. */
  int PLACE = (1 << 12) - 1;

  /** Kernels may read and write this many entries past those that matter. */
  int SLACK = 256;

  /**
   * Cuts the first {@code windows} of {@code block} into pieces, and returns their number.
   *
   * @param winners receives the highest rank of each window. It needs room for every score
   * @param starts receives the first window of each piece
   */
  int cut(byte[] block, int windows, int gap, int[] winners, int[] starts);

  /** The position in the block that has this rank. */
  static int position(int rank) {
    return ~rank & PLACE;
  }

  static int multiplier(Shape shape) {
    return (int) Hashes.mix(shape.seed(), Hashes.ODD) | 1;
  }
}
