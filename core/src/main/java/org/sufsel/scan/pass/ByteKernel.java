package org.sufsel.scan.pass;

/**
 * Compares one byte of many suffixes with one byte of a bound. Sets of suffixes are bit masks: bit
 * i of word w stands for the suffix at byte 64w + i of a block.
 */
public interface ByteKernel {
  /**
   * For each suffix s in {@code tied[0, words)}, compares {@code block[s + offset]} with {@code
   * value}, both unsigned. A smaller one moves to {@code less}, and a larger one is dropped.
   *
   * @return how many are still tied
   */
  int narrow(byte[] block, int offset, byte value, long[] tied, long[] less, int words);

  /** What statistics call this kernel. */
  String name();
}
