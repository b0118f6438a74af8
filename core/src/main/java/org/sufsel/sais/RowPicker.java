package org.sufsel.sais;

/** Chooses rows of a whole sort, and takes them in rank order. Only those get their columns. */
public interface RowPicker {
  /**
   * Lists the wanted ones of the {@code count} rows from {@code rank} on in {@code ranks}, and
   * returns their number. Several threads call it at once.
   */
  int pick(long rank, int count, long[] positions, long[] ranks);

  /**
   * Takes the next picked rows, on one thread at a time. The arrays are as a {@link RowBlockSink}
   * gets them.
   *
   * @param shared each row's common prefix with the one picked before it
   */
  void accept(int count, long[] ranks, long[] positions, long[] lcps, long[] shared, long[] bwt);
}
