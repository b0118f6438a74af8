package org.sufsel.profile;

import java.util.SplittableRandom;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;

/**
 * The windows of rows that a profile looks at, in rank order.
 *
 * <p>This is a stratified sample. The rows are cut into tiles of 64, and the tiles into equal
 * strata. One random tile of each stratum is its window, and is weighted by the number of tiles in
 * the stratum. In an exact profile each window is its whole stratum.
 */
public final class WindowSample {
  /**
   * Even if each window were all hits or all misses, this many would hold a share to ±0.016. The
   * time grows with the number of windows, and hardly with their length.
   */
  public static final int DEFAULT_WINDOWS = 4096;

  private static final int TILE = 64;

  /** The rows before each window that let the coder adapt to its context. */
  private static final int WARM_UP = 96;

  /** A text of at most this many rows is read whole, since that is quick. */
  private static final int ALWAYS_EXACT = 1 << 20;

  private final long rows;
  private final int tile;
  private final long[] starts;

  private WindowSample(long rows, int tile, int windows) {
    this.rows = rows;
    this.tile = tile;
    this.starts = new long[windows];
  }

  /** Every row. */
  public static WindowSample all(long rows) {
    WindowSample sample = new WindowSample(rows, 1, (int) Math.min(rows, DEFAULT_WINDOWS));
    for (int window = 0; window < sample.windows(); window++) {
      sample.starts[window] = sample.stratumStart(window);
    }
    return sample;
  }

  /** Draws {@code windows} random windows, or takes every row if that would be little slower. */
  public static WindowSample sample(long rows, int windows, long seed) {
    if (rows <= Math.max(ALWAYS_EXACT, 4L * windows * (WARM_UP + TILE))) {
      return all(rows);
    }
    WindowSample sample = new WindowSample(rows, TILE, windows);
    SplittableRandom random = new SplittableRandom(seed);
    for (int window = 0; window < windows; window++) {
      sample.starts[window] =
          sample.stratumStart(window) + TILE * random.nextLong(sample.weight(window));
    }
    return sample;
  }

  public boolean isExact() {
    return tile == 1;
  }

  /** The number of rows in the whole array. */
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

  /**
   * The ranks to select: each window, its warm-up rows, and the row after it, whose LCP tells
   * whether the window's last row starts a repeat.
   */
  RankSet ranks() {
    if (isExact()) {
      return RankSet.range(0, rows);
    }
    RankSetBuilder ranks = new RankSetBuilder();
    for (int window = 0; window < windows(); window++) {
      ranks.addRange(Math.max(0, from(window) - WARM_UP), Math.min(rows, to(window) + 1));
    }
    return ranks.build();
  }
}
