package org.sufsel.sais;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sufsel.rows.Columns;
import org.sufsel.sais.level.LevelText;
import org.sufsel.text.Prefetcher;

/**
 * One thread's rows of a {@link StoredOrder}. The array of a column that is not wanted is empty.
 */
final class StoredBlock {
  /** Reading this many symbols costs a fraction of what one row's LCP does. */
  private static final int SYMBOLS_PER_ROW = 32;

  /** The picked rows whose text is drawn into the cache together. */
  private static final int BATCH = 256;

  final long[] positions;

  /** The ranks of the rows that were picked. */
  final long[] ranks;

  final long[] lcps;
  final long[] shared;
  final long[] bwt;
  long rank;
  int count;

  private final LevelText text;
  private final @Nullable SparsePlcp plcp;
  private final Columns columns;
  private final Prefetcher prefetcher;

  /** Beside each suffix, the one a row above it. */
  private final long[] aboves;

  StoredBlock(LevelText text, @Nullable SparsePlcp plcp, Columns columns, int capacity) {
    this.text = text;
    this.plcp = plcp;
    this.columns = columns;
    this.prefetcher = new Prefetcher(text.symbols());
    this.positions = new long[capacity];
    this.ranks = new long[capacity];
    this.aboves = new long[plcp == null ? 0 : capacity];
    this.lcps = new long[aboves.length];
    this.shared = new long[columns.shared() ? capacity : 0];
    this.bwt = new long[columns.bwt() ? capacity : 0];
  }

  /**
   * Takes the positions for the rows from {@code rank} on, which follow the suffix {@code above}.
   */
  void start(long rank, int count, long above) {
    this.rank = rank;
    this.count = count;
    if (plcp != null) {
      aboves[0] = above;
      System.arraycopy(positions, 0, aboves, 1, count - 1);
    }
  }

  /**
   * Fills the shared column of the picked rows, the first as if the row above the block was picked
   * too. Returns what the last of them shares with the block's last row.
   */
  long fillShared(int picked) {
    if (picked == count) {
      requireNonNull(plcp).fill(aboves, positions, 0, count, shared, prefetcher);
      return Long.MAX_VALUE;
    }
    int next = 0;
    for (int from = 0; from < picked; from += BATCH) {
      int to = Math.min(picked, from + BATCH);
      for (int i = from; i < to; i++) {
        prefetcher.add(positions[row(i)], SYMBOLS_PER_ROW / text.width());
      }
      prefetcher.flush();
      for (int i = from; i < to; next = row(i++) + 1) {
        shared[i] = leastLcp(next, row(i) + 1);
      }
    }
    return next == count ? Long.MAX_VALUE : leastLcp(next, count);
  }

  /** Leaves only the picked rows. */
  void keep(int picked) {
    for (int i = 0; picked < count && i < picked; i++) {
      positions[i] = positions[row(i)];
      if (plcp != null) {
        aboves[i] = aboves[row(i)];
      }
    }
    count = picked;
  }

  void fillColumns() {
    if (columns.lcp()) {
      requireNonNull(plcp).fill(aboves, positions, 0, count, lcps, prefetcher);
    }
    if (columns.bwt()) {
      text.gatherWords(positions, -1, 0, count, bwt);
      for (int i = 0; i < count; i++) {
        bwt[i] = text.codeBefore(positions[i], bwt[i]) - 1;
      }
    }
  }

  private int row(int pick) {
    return (int) (ranks[pick] - rank);
  }

  /**
   * The least LCP of the rows {@code [from, to)}. It is read off the two ends unless it is long.
   */
  private long leastLcp(int from, int to) {
    long limit = (long) SYMBOLS_PER_ROW * (to - from + 1);
    long common = text.symbols().match(aboves[from], positions[to - 1], limit);
    if (common < limit) {
      return common;
    }
    requireNonNull(plcp).fill(aboves, positions, from, to, lcps, prefetcher);
    long least = Long.MAX_VALUE;
    for (int row = from; row < to; row++) {
      least = Math.min(least, lcps[row]);
    }
    return least;
  }
}
