package org.sufsel.engine;

import org.jspecify.annotations.Nullable;
import org.sufsel.induce.InducedSort;
import org.sufsel.induce.PermutedLcp;
import org.sufsel.induce.Spelling;
import org.sufsel.job.Job;
import org.sufsel.memory.Numbers;
import org.sufsel.ranks.RankCursor;
import org.sufsel.rows.Columns;
import org.sufsel.scan.RowAssembler;
import org.sufsel.scan.Scan;
import org.sufsel.text.Symbols;

/** Finds rows by sorting every suffix, in time that does not depend on the text's repeats. */
final class FullSort {
  private static final int BLOCK = 1 << 10;

  private final Numbers order;
  private final @Nullable Numbers lcps;
  private final RowAssembler rows;
  private final RankCursor needed;
  private final long[] positions = new long[BLOCK];
  private final long[] commons = new long[BLOCK];
  private final long[] bwt = new long[BLOCK];

  /** The common prefix of the current row and the last needed one. */
  private long common;

  private FullSort(Numbers order, @Nullable Numbers lcps, RowAssembler rows) {
    this.order = order;
    this.lcps = lcps;
    this.rows = rows;
    this.needed = new RankCursor(rows.needed());
  }

  /**
   * The memory that a full sort needs to be fast. Half an array covers the counters of most texts.
   */
  static long memory(Symbols text, Columns columns) {
    long array = text.length() * Numbers.widthFor(text.length());
    return array
        + (columns.needCommonPrefixes() ? array : array / 2)
        + (Spelling.mayCopy(text) ? array : 0);
  }

  static void run(Scan scan, RowAssembler rows) {
    Job job = scan.job();
    try (Spelling spelling = Spelling.of(job, scan.text());
        Numbers order = InducedSort.suffixArray(job, spelling.letters());
        Numbers lcps =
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
    for (int i = 0; i < count; i++) {
      positions[i] = order.get(from + i);
    }
    for (int i = 0; lcps != null && i < count; i++) {
      commons[i] = lcps.get(positions[i]);
    }
    int kept = needed.holdsAll(from, from + count) ? count : keepNeeded(from, count);
    for (int i = 0; rows.columns().bwt() && i < kept; i++) {
      bwt[i] = rows.bwt(positions[i]);
    }
    if (kept == count) { // Rows may have been dropped just before these.
      commons[0] = Math.min(commons[0], common);
      common = Long.MAX_VALUE;
    }
    rows.addAll(positions, commons, bwt, kept);
  }

  /** Moves the needed rows to the front, each with its common prefix with the one before. */
  private int keepNeeded(long from, int count) {
    int kept = 0;
    for (int i = 0; i < count; ) {
      int next = (int) Math.min(count, needed.next(from + i) - from);
      for (; i < Math.min(count, next + 1); i++) {
        common = Math.min(common, commons[i]);
      }
      if (next < count) {
        positions[kept] = positions[next];
        commons[kept++] = common;
        common = Long.MAX_VALUE;
      }
    }
    return kept;
  }
}
