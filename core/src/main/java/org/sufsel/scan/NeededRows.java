package org.sufsel.scan;

import org.sufsel.job.Job;
import org.sufsel.sais.RowBlockSink;
import org.sufsel.scan.pass.RowAssembler;

/** Picks the rows that a selection needs out of all rows, which come in rank order. */
final class NeededRows implements RowBlockSink {
  private final RowAssembler rows;
  private final long[] ranks = new long[Job.BLOCK];
  private final long[] positions = new long[Job.BLOCK];
  private final long[] commonPrefixes = new long[Job.BLOCK];
  private final long[] bwt = new long[Job.BLOCK];

  /** The common prefix of the current row and the last needed one. */
  private long common;

  NeededRows(RowAssembler rows) {
    this.rows = rows;
  }

  @Override
  public void accept(long rank, int count, long[] allPositions, long[] lcps, long[] allBwt) {
    for (int from = 0; from < count; from += Job.BLOCK) {
      int size = Math.min(Job.BLOCK, count - from);
      int needed = rows.needed().list(rank + from, rank + from + size, ranks, size);
      for (int i = 0; i < needed; i++) {
        positions[i] = allPositions[(int) (ranks[i] - rank)];
      }
      for (int i = 0; rows.columns().bwt() && i < needed; i++) {
        long symbol = allBwt.length == 0 ? -1 : allBwt[(int) (ranks[i] - rank)];
        bwt[i] = symbol < 0 ? rows.bwt(positions[i]) : symbol;
      }
      if (rows.columns().needCommonPrefixes()) {
        keepMinima(rank, lcps, from, from + size, needed);
      }
      rows.add(positions, commonPrefixes, bwt, needed);
    }
  }

  /** Gives each needed row its common prefix with the needed one before. */
  private void keepMinima(long rank, long[] lcps, int from, int to, int needed) {
    int kept = 0;
    for (int i = from; i < to; i++) {
      common = Math.min(common, lcps[i]);
      if (kept < needed && ranks[kept] == rank + i) {
        commonPrefixes[kept++] = common;
        common = Long.MAX_VALUE;
      }
    }
  }
}
