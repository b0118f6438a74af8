package org.sufsel.profile;

/**
 * Estimates what share of some rows are hits, from the windows of a {@link WindowSample}.
 *
 * <p>Rows in one window resemble each other, so the error comes from the variance between windows.
 * With one window to a stratum, that is taken from the differences between successive windows,
 * which leave out the slow trend that the strata have removed.
 *
 * <p>A rare kind of window may be missed altogether, and then shows no variance. So each end of the
 * interval lies at the distance d where d² = z² (variance + d × the share of one window): as if
 * what was missed came in whole windows. With no hit in K windows that is about z²/K, as in
 * Wilson's interval.
 */
final class ProportionEstimator {
  private static final double Z = 1.96;

  private int window;
  private double rows;
  private double hits;
  private double previousRows;
  private double previousHits;

  private double allRows;
  private double allHits;
  private double squaredRows;

  /** Sums over successive windows, of the products of the changes in their rows and hits. */
  private double rowsByRows;

  private double rowsByHits;
  private double hitsByHits;

  /** Adds weighted rows to a window. Windows come in order, and may be skipped. */
  void add(int toWindow, long moreRows, long moreHits) {
    moveTo(toWindow);
    rows += (double) moreRows;
    hits += (double) moreHits;
  }

  /** The estimate, once every window is in. It is a point if the sample is exact. */
  ConfidenceInterval interval(WindowSample sample) {
    ConfidenceInterval sampled = interval(sample.windows());
    return sample.isExact() ? ConfidenceInterval.exactly(sampled.value()) : sampled;
  }

  /** The estimate from this many sampled windows. With no rows it is 0, in the interval [0, 1]. */
  ConfidenceInterval interval(int windows) {
    moveTo(windows);
    if (allRows == 0) {
      return new ConfidenceInterval(0, 0, 1);
    }
    double share = allHits / allRows;
    double changes = hitsByHits - 2 * share * rowsByHits + share * share * rowsByRows;
    double variance = Math.max(0, changes) / 2 / (allRows * allRows);
    double slack = Z * Z / 2 * squaredRows / (allRows * allRows);
    double reach = slack + Math.sqrt(slack * slack + Z * Z * variance);
    return new ConfidenceInterval(share, Math.max(0, share - reach), Math.min(1, share + reach));
  }

  /**
   * Closes the windows before {@code next}. Skipped windows are empty, so only the first of them
   * adds a difference.
   */
  private void moveTo(int next) {
    for (int steps = Math.min(2, next - window); steps > 0; steps--) {
      closeWindow();
    }
    window = next;
  }

  private void closeWindow() {
    double rowChange = rows - previousRows;
    double hitChange = hits - previousHits;
    rowsByRows += rowChange * rowChange;
    rowsByHits += rowChange * hitChange;
    hitsByHits += hitChange * hitChange;
    allRows += rows;
    allHits += hits;
    squaredRows += rows * rows;
    previousRows = rows;
    previousHits = hits;
    rows = 0;
    hits = 0;
  }
}
