package org.sufsel.sais;

/** Takes the rows of a whole sort, in blocks of consecutive ranks. */
@FunctionalInterface
public interface RowBlockSink {
  /**
   * Takes {@code count} rows from {@code rank} on. It may change the arrays, and must not keep
   * them. That of a column which was not asked for holds nothing of use.
   *
   * @param bwt the symbol before each suffix, or −1 at the start of a document or of the text
   */
  void accept(long rank, int count, long[] positions, long[] lcps, long[] bwt);
}
