package org.sufsel.dedup;

import java.util.Arrays;
import org.sufsel.text.Symbols;

/**
 * Finds the equal windows among records, which are pairs of a key and a {@link Piece}. Records with
 * one key must come in the order of the text.
 *
 * <p>It reads only inside the pieces, and never compares their positions. So the text may as well
 * be just the pieces end to end, each {@link Piece#movedTo} its place there.
 *
 * <p>What the table has no room for is deferred: handed back as records, to be resolved afresh.
 * Each time some windows are settled. An instance serves one thread.
 */
final class Resolver {
  /** About so many records share a table, which then stays in the cache with their text. */
  private static final int BATCH = 64;

  /** A piece can make several nodes. Deferring is dear, and clearing a small table is cheap. */
  private static final int NODES_PER_RECORD = 4;

  /** The bytes that a resolver and its caller hold for each record that is resolved at once. */
  static final int RECORD_BYTES = 41;

  private final PieceToucher toucher;
  private final MatchSink matches;
  private final PieceTable table;
  private final long[] sorted;
  private final int[] batchEnds;

  /** A resolver of up to {@code maxRecords} at once. {@code maxNodes} is a power of two. */
  Resolver(Symbols text, Shape shape, int maxRecords, int maxNodes, MatchSink matches) {
    Words words = Words.of(text);
    this.toucher = new PieceToucher(words, shape.length(), 2 * BATCH);
    this.matches = matches;
    this.table = new PieceTable(words, shape, maxNodes);
    this.sorted = new long[2 * maxRecords];
    this.batchEnds = new int[maxRecords / BATCH + 2];
  }

  /** Resolves {@code count} records, which are all that have their keys. */
  void resolve(long[] records, int count, PieceSink deferred) {
    int batches = sortIntoBatches(records, count);
    for (int batch = 0, from = 0; batch < batches; from = batchEnds[batch++]) {
      int to = batchEnds[batch];
      if (from < to) {
        table.reset((long) NODES_PER_RECORD * (to - from));
        add(sorted, from, to, deferred);
      }
    }
  }

  /** Starts on records that are too many to hold, and will come through {@link #resolveMore}. */
  void start() {
    table.reset(Integer.MAX_VALUE);
  }

  /** Resolves the next {@code count} records against all since {@link #start}. It reorders them. */
  void resolveMore(long[] records, int count, PieceSink deferred) {
    int kept = 0;
    for (int i = 0; i < 2 * count; i += 2) {
      if (table.room() == 0 && !table.has(records[i])) {
        deferred.piece(records[i], records[i + 1]); // Its text is not needed yet.
      } else {
        records[kept++] = records[i];
        records[kept++] = records[i + 1];
      }
    }
    sortIntoBatches(records, kept / 2);
    add(sorted, 0, kept / 2, deferred);
  }

  /** A stable counting sort on the high bits of the keys. It returns the number of batches. */
  private int sortIntoBatches(long[] records, int count) {
    int batches = count / BATCH + 1;
    Arrays.fill(batchEnds, 0, batches + 1, 0);
    for (int i = 0; i < 2 * count; i += 2) {
      batchEnds[Hashes.scale(records[i], batches) + 1]++;
    }
    for (int batch = 1; batch < batches; batch++) {
      batchEnds[batch] += batchEnds[batch - 1];
    }
    for (int i = 0; i < 2 * count; i += 2) {
      int to = 2 * batchEnds[Hashes.scale(records[i], batches)]++;
      sorted[to] = records[i];
      sorted[to + 1] = records[i + 1];
    }
    return batches;
  }

  private void add(long[] records, int from, int to, PieceSink deferred) {
    while (from < to) {
      int end = Math.min(to, from + 2 * BATCH);
      toucher.touch(records, from, end);
      for (; from < end; from++) {
        table.add(records[2 * from], records[2 * from + 1], matches, deferred);
      }
    }
  }
}
