package org.sufsel.sais.induction;

/** Takes each row of an induction once, in blocks, in any order and on several threads at once. */
public interface RowSink {
  /** Whether it wants the BWT. */
  boolean wantsBwt();

  /**
   * Takes {@code count} rows from {@code rank} on. It may change the arrays, and must not keep
   * them.
   *
   * @param positions for a name that was dropped, the complement of its position in the level above
   * @param bwt the symbol before each suffix, or −1 at the start of a document, if it is wanted
   */
  void accept(long rank, int count, long[] positions, long[] bwt);
}
