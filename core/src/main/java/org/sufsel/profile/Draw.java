package org.sufsel.profile;

import java.util.SplittableRandom;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;

/**
 * The windows of rows that a profile looks at, in rank order.
 *
 * <p>The rows are cut into tiles, and the tiles into equal strata. One tile of each stratum is
 * drawn, and weighs as much as all of them. So every row has the same expected weight, and no part
 * of the array goes unseen. An exact profile is the case where a window is its whole stratum.
 */
public final class Draw {
  /**
   * Even if each window were all hits or all misses, this many would hold a share to ±0.016. The
   * time grows with the number of windows, and hardly with their length.
   */
  public static final int DEFAULT_WINDOWS = 4096;

  private static final int TILE = 64;

  /** The rows before each window that let the coder adapt to its context. */
  private static final int LEAD_IN = 96;

  /** So few rows are sorted in a moment. */
  private static final int ALWAYS_EXACT = 1 << 20;

  private final long rows;
  private final int tile;
  private final long[] starts;

  private Draw(long rows, int tile, int windows) {
    this.rows = rows;
    this.tile = tile;
    this.starts = new long[windows];
  }

  /** Every row. */
  public static Draw all(long rows) {
    Draw draw = new Draw(rows, 1, (int) Math.min(rows, DEFAULT_WINDOWS));
    for (int window = 0; window < draw.windows(); window++) {
      draw.starts[window] = draw.stratumStart(window);
    }
    return draw;
  }

  /** So many random windows, or every row if that would take little longer. */
  public static Draw sample(long rows, int windows, long seed) {
    if (rows <= Math.max(ALWAYS_EXACT, 4L * windows * (LEAD_IN + TILE))) {
      return all(rows);
    }
    Draw draw = new Draw(rows, TILE, windows);
    SplittableRandom random = new SplittableRandom(seed);
    for (int window = 0; window < windows; window++) {
      draw.starts[window] = draw.stratumStart(window) + TILE * random.nextLong(draw.weight(window));
    }
    return draw;
  }

  public boolean isExact() {
    return tile == 1;
  }

  /** The rows that are drawn from. */
  public long rows() {
    return rows;
  }

  public int windows() {
    return starts.length;
  }

  public long from(int window) {
    return starts[window];
  }

  public long to(int window) {
    return isExact() ? stratumStart(window + 1) : Math.min(rows, starts[window] + TILE);
  }

  /** How many rows each row of a window stands for. */
  long weight(int window) {
    return isExact() ? 1 : Math.ceilDiv(stratumStart(window + 1) - stratumStart(window), TILE);
  }

  /** The first rank that a window stands for. After the last window, it is the number of rows. */
  long stratumStart(int window) {
    long tiles = Math.ceilDiv(rows, tile);
    long before = tiles / windows() * window + tiles % windows() * window / windows();
    return Math.min(rows, before * tile);
  }

  /** Each window with its lead-in, and the row after it, which its last row may repeat. */
  RankSet ranks() {
    if (isExact()) {
      return RankSet.range(0, rows);
    }
    RankSetBuilder ranks = new RankSetBuilder();
    for (int window = 0; window < windows(); window++) {
      ranks.addRange(Math.max(0, from(window) - LEAD_IN), Math.min(rows, to(window) + 1));
    }
    return ranks.build();
  }
}
