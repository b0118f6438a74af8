package org.sufsel.scan;

import org.sufsel.job.Job;
import org.sufsel.sais.RowPicker;
import org.sufsel.scan.pass.RowAssembler;

/** Picks the ranks that a selection needs out of a whole sort. */
final class NeededRows implements RowPicker {
  private final RowAssembler rows;
  private final long[] somePositions = new long[Job.BLOCK];
  private final long[] someCommons = new long[Job.BLOCK];
  private final long[] someBwt = new long[Job.BLOCK];

  NeededRows(RowAssembler rows) {
    this.rows = rows;
  }

  @Override
  public int pick(long rank, int count, long[] positions, long[] ranks) {
    return rows.needed().list(rank, rank + count, ranks, count);
  }

  @Override
  public void accept(
      int count, long[] ranks, long[] positions, long[] lcps, long[] shared, long[] bwt) {
    long[] commons = rows.columns().shared() ? shared : lcps;
    for (int from = 0; from < count; from += Job.BLOCK) {
      int size = Math.min(Job.BLOCK, count - from);
      System.arraycopy(positions, from, somePositions, 0, size);
      if (rows.columns().needCommonPrefixes()) {
        System.arraycopy(commons, from, someCommons, 0, size);
      }
      for (int i = 0; rows.columns().bwt() && i < size; i++) {
        someBwt[i] = bwt[from + i] < 0 ? rows.bwt(somePositions[i]) : bwt[from + i];
      }
      rows.add(somePositions, someCommons, someBwt, size);
    }
  }
}
