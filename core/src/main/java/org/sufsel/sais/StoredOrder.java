package org.sufsel.sais;

import org.sufsel.job.Job;
import org.sufsel.job.Turns;
import org.sufsel.rows.Columns;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.Inconsistency;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.text.Documents;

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
    this.blockRows = context.buffers().block() / 4;
    this.unstored = text.length() - stored.length();
  }

  /** Delivers all rows, from all threads. */
  void deliver(Columns columns, RowBlockSink sink) {
    forEachBlock(
        new Columns(columns.needCommonPrefixes(), false, columns.bwt()),
        (_, block) -> {
          block.fillColumns();
          sink.accept(block.rank, block.count, block.positions, block.lcps, block.bwt);
        });
  }

  /** Computes the columns of the picked rows on all threads, and delivers the blocks in turn. */
  void deliver(Columns columns, RowPicker picker) {
    Turns turns = new Turns(context.job());
    long[] carried = {0}; // The least LCP since the last picked row.
    forEachBlock(
        columns,
        (number, block) -> {
          int picked = picker.pick(block.rank, block.count, block.positions, block.ranks);
          long rest = columns.shared() ? block.fillShared(picked) : 0;
          block.keep(picked);
          block.fillColumns();
          turns.take(
              number,
              () -> {
                if (columns.shared() && picked > 0) {
                  block.shared[0] = Math.min(block.shared[0], carried[0]);
                }
                carried[0] = picked > 0 ? rest : Math.min(carried[0], rest);
                picker.accept(
                    picked, block.ranks, block.positions, block.lcps, block.shared, block.bwt);
              });
        });
  }

  @FunctionalInterface
  private interface BlockAction {
    void run(long number, StoredBlock block);
  }

  private void forEachBlock(Columns columns, BlockAction action) {
    try (SparsePlcp plcp = columns.needCommonPrefixes() ? samplePlcp() : null) {
      long checksum = plcp == null ? 0 : plcp.checksum();
      Job.Phase phase = context.job().phase("listing rows", text.length());
      context.forEach(
          Math.ceilDiv(text.length(), blockRows),
          _ -> {
            StoredBlock block = new StoredBlock(text, plcp, columns, blockRows);
            return number -> {
              long rank = number * blockRows;
              int count = read(rank, block.positions);
              block.start(rank, count, above(rank));
              action.run(number, block);
              phase.advance(count);
            };
          });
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
