package org.sufsel.scan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.testing.Sample;

/** Holds an engine's rows against brute force. */
final class RowOracle {
  private RowOracle() {}

  static RowBatch select(
      Job job, RowEngine engine, boolean sentinel, RankSet ranks, Columns columns) {
    List<RowBatch> batches = new ArrayList<>(List.of(RowBatch.blank(0, true, columns)));
    engine.select(job, sentinel, ranks, columns, batches::add);
    return RowBatch.join(batches);
  }

  /** A window, a few ranks, a stride or all. */
  static long[] randomRanks(SplittableRandom random, int rows) {
    if (rows == 0) {
      return new long[0];
    }
    int from = random.nextInt(rows);
    int step = random.nextInt(1, 40);
    return switch (random.nextInt(4)) {
      case 0 -> LongStream.range(from, Math.min(rows, from + step)).toArray();
      case 1 -> random.longs(step / 4, 0, rows).sorted().distinct().toArray();
      case 2 -> LongStream.range(0, rows).filter(rank -> rank % step == from % step).toArray();
      default -> LongStream.range(0, rows).toArray();
    };
  }

  static void rows(
      Sample sample, boolean sentinel, long[] ranks, Columns columns, RowBatch actual) {
    long[] order = sample.suffixArray(sentinel);
    long[] positions = new long[ranks.length];
    long[] lcps = new long[ranks.length];
    long[] shared = new long[ranks.length];
    long[] bwt = new long[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      int rank = (int) ranks[i];
      positions[i] = order[rank];
      lcps[i] = rank == 0 ? 0 : sample.commonPrefix(order[rank - 1], order[rank]);
      shared[i] = i == 0 ? 0 : sample.commonPrefix(positions[i - 1], positions[i]);
      bwt[i] = sample.value(Math.floorMod(positions[i] - 1, order.length));
    }
    assertArrayEquals(ranks, actual.ranks(), sample::toString);
    assertArrayEquals(positions, actual.positions(), sample::toString);
    assertArrayEquals(columns.lcp() ? lcps : null, actual.lcps(), "lcp of " + sample);
    assertArrayEquals(columns.shared() ? shared : null, actual.shared(), "shared of " + sample);
    assertArrayEquals(columns.bwt() ? bwt : null, actual.bwt(), "bwt of " + sample);
  }
}
