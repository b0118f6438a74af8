package org.sufsel.index;

import java.util.Arrays;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.text.Symbols;

/**
 * The part of a suffix array that some patterns match, selected by any engine and kept for one job.
 * It stands in for a built array where there is none.
 */
public final class SelectedRanges {
  /** A range in the builder and in the set, and its two entries here. */
  private static final int BYTES_PER_RANGE = 80;

  private final Symbols text;
  private final OffHeapArray positions;

  /** The first rank of each run of selected rows, and the index of its position. */
  private final long[] firstRanks;

  private final long[] firstIndices;
  private int runs;
  private long filled;

  /** Selects the ranks from each {@code bounds[2i]} up to {@code bounds[2i + 1]}. */
  public SelectedRanges(Job job, RowEngine engine, Symbols text, boolean sentinel, long[] bounds) {
    int patterns = bounds.length / 2;
    job.workspace()
        .reserve("the rows of " + patterns + " patterns", (long) patterns * BYTES_PER_RANGE);
    RankSetBuilder builder = new RankSetBuilder();
    for (int i = 0; i < bounds.length; i += 2) {
      builder.addRange(bounds[i], bounds[i + 1]);
    }
    RankSet ranks = builder.build();
    this.text = text;
    this.firstRanks = new long[patterns];
    this.firstIndices = new long[patterns];
    long size = 0;
    for (long rank = ranks.next(0); rank != RankSet.NONE; rank = ranks.next(ranks.runEnd(rank))) {
      firstRanks[runs] = rank;
      firstIndices[runs++] = size;
      size += ranks.runEnd(rank) - rank;
    }
    this.positions = job.workspace().lastingNumbers(size, text.length());
    engine.select(job, sentinel, ranks, Columns.NONE, this::append);
  }

  /** The symbols that follow a pattern of {@code length} in its ranks {@code [from, to)}. */
  public Branches branches(long from, long to, long length) {
    int found = Arrays.binarySearch(firstRanks, 0, runs, from);
    int run = found < 0 ? -found - 2 : found;
    return new Branches(
        from,
        to,
        rank -> {
          long position = positions.get(firstIndices[run] + rank - firstRanks[run]);
          return Math.max(RowBatch.TERMINATOR, text.symbol(position + length));
        });
  }

  private void append(RowBatch batch) {
    for (long position : batch.positions()) {
      positions.set(filled++, position);
    }
  }
}
