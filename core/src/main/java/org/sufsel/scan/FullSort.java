package org.sufsel.scan;

import org.jspecify.annotations.Nullable;
import org.sufsel.induce.InducedSort;
import org.sufsel.induce.PermutedLcp;
import org.sufsel.induce.Spelling;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.rows.Columns;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.text.Symbols;

/** Finds rows by sorting every suffix, in time that does not depend on the text's repeats. */
final class FullSort {
  private static final int BLOCK = Job.BLOCK;

  private final OffHeapArray order;
  private final @Nullable OffHeapArray lcps;
  private final RowAssembler rows;
  private final long[] ranks = new long[BLOCK];
  private final long[] positions = new long[BLOCK];
  private final long[] commonPrefixes = new long[BLOCK];
  private final long[] bwt = new long[BLOCK];

  /** The common prefix of the current row and the last needed one. */
  private long common;

  private FullSort(OffHeapArray order, @Nullable OffHeapArray lcps, RowAssembler rows) {
    this.order = order;
    this.lcps = lcps;
    this.rows = rows;
  }

  /**
   * The memory that a full sort needs to be fast. Half an array covers the counters of most texts.
   */
  static long memory(Symbols text, Columns columns) {
    long array = text.length() * OffHeapArray.widthFor(text.length());
    return array
        + (columns.needCommonPrefixes() ? array : array / 2)
        + (Spelling.mayCopy(text) ? array : 0);
  }

  static void run(ScanContext scan, RowAssembler rows) {
    Job job = scan.job();
    try (Spelling spelling = Spelling.of(job, scan.text());
        OffHeapArray order = InducedSort.suffixArray(job, spelling.letters());
        OffHeapArray lcps =
            rows.columns().needCommonPrefixes()
                ? PermutedLcp.of(job, spelling.letters(), order)
                : null) {
      FullSort sort = new FullSort(order, lcps, rows);
      Job.Phase phase = scan.pass("listing rows");
      for (long from = 0; from < order.length(); from += BLOCK) {
        int count = (int) Math.min(BLOCK, order.length() - from);
        sort.add(from, count);
        phase.advance(count);
      }
    }
  }

  /** The random reads have loops of their own, in which their cache misses overlap. */
  private void add(long from, int count) {
    int needed = rows.needed().list(from, from + count, ranks, count);
    if (lcps != null) {
      for (int i = 0; i < count; i++) {
        positions[i] = order.get(from + i);
      }
      lcps.gather(positions, count, commonPrefixes);
      keepMinima(from, count, needed);
    }
    order.gather(ranks, needed, positions);
    for (int i = 0; rows.columns().bwt() && i < needed; i++) {
      bwt[i] = rows.bwt(positions[i]);
    }
    rows.add(positions, commonPrefixes, bwt, needed);
  }

  /** Gives each needed row its common prefix with the one before, at the front of the block. */
  private void keepMinima(long from, int count, int needed) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      common = Math.min(common, commonPrefixes[i]);
      if (kept < needed && ranks[kept] == from + i) {
        commonPrefixes[kept++] = common;
        common = Long.MAX_VALUE;
      }
    }
  }
}
