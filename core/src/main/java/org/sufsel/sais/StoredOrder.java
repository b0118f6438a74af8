package org.sufsel.sais;

import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.job.Turns;
import org.sufsel.rows.Columns;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.Inconsistency;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.text.Documents;
import org.sufsel.text.Prefetcher;

/**
 * Delivers a suffix array that is stored whole. That serves a consumer that needs ascending rows,
 * and the LCP array, which needs all rows before it can give any.
 */
final class StoredOrder {
  private final SortContext context;
  private final LevelText text;
  private final PackedArray stored;
  private final int blockRows;

  /** The first rows, which are the terminators' and are not stored. */
  private final long unstored;

  /** The rows of a text, of which {@code stored} holds the last. */
  StoredOrder(SortContext context, LevelText text, PackedArray stored) {
    this.context = context;
    this.text = text;
    this.stored = stored;
    this.blockRows = context.buffers().block() / 2;
    this.unstored = text.length() - stored.length();
  }

  /** Computes the columns on all threads. If {@code ascending}, blocks are delivered in turn. */
  void deliver(Columns columns, boolean ascending, RowBlockSink sink) {
    try (SparsePlcp plcp = columns.needCommonPrefixes() ? samplePlcp() : null) {
      long checksum = plcp == null ? 0 : plcp.checksum();
      deliver(plcp, columns.bwt(), ascending ? new Turns(context.job()) : null, sink);
      stored.check();
      if (plcp != null && plcp.checksum() != checksum) {
        throw new Inconsistency();
      }
    }
  }

  private SparsePlcp samplePlcp() {
    SparsePlcp plcp = new SparsePlcp(context, text.symbols());
    Job.Phase phase = context.job().phase("sampling rows", text.length());
    context.forEach(
        Math.ceilDiv(text.length(), blockRows),
        _ -> {
          long[] positions = new long[blockRows];
          return block -> {
            int count = read(block * blockRows, positions);
            plcp.addRows(above(block * blockRows), positions, count);
            phase.advance(count);
          };
        });
    plcp.measure();
    return plcp;
  }

  private void deliver(
      @Nullable SparsePlcp plcp, boolean wantsBwt, @Nullable Turns turns, RowBlockSink sink) {
    Job.Phase phase = context.job().phase("listing rows", text.length());
    context.forEach(
        Math.ceilDiv(text.length(), blockRows),
        _ -> {
          long[] positions = new long[blockRows];
          long[] lcps = new long[plcp == null ? 0 : blockRows];
          long[] bwt = new long[wantsBwt ? blockRows : 0];
          Prefetcher prefetcher = new Prefetcher(text.symbols());
          return block -> {
            long rank = block * blockRows;
            int count = read(rank, positions);
            if (plcp != null) {
              plcp.fill(above(rank), positions, count, lcps, prefetcher);
            }
            if (wantsBwt) {
              readBwt(positions, count, bwt);
            }
            if (turns == null) {
              sink.accept(rank, count, positions, lcps, bwt);
            } else {
              turns.take(block, () -> sink.accept(rank, count, positions, lcps, bwt));
            }
            phase.advance(count);
          };
        });
  }

  private void readBwt(long[] positions, int count, long[] bwt) {
    text.gatherWords(positions, -1, 0, count, bwt);
    for (int i = 0; i < count; i++) {
      bwt[i] = text.codeBefore(positions[i], bwt[i]) - 1;
    }
  }

  /** Reads the block that starts at {@code rank}, and returns its size. */
  private int read(long rank, long[] positions) {
    int count = (int) Math.min(blockRows, text.length() - rank);
    int listed = Math.clamp(unstored - rank, 0, count);
    for (int i = 0; i < listed; i++) {
      positions[i] = terminator(rank + i);
    }
    if (listed < count) {
      stored.read(rank + listed - unstored, positions, listed, count - listed);
    }
    return count;
  }

  /** The suffix one row above {@code rank}. Above row 0 that is the empty suffix. */
  private long above(long rank) {
    if (rank <= unstored) {
      return rank == 0 ? text.length() : terminator(rank - 1);
    }
    long[] position = new long[1];
    stored.peek(rank - 1 - unstored, position, 0, 1);
    return position[0];
  }

  private long terminator(long rank) {
    Documents documents = text.symbols().documents();
    return documents == null ? text.length() : documents.end(rank);
  }
}
