package org.sufsel;

import org.sufsel.comparison.ComparisonEngine;
import org.sufsel.rows.RowEngine;
import org.sufsel.scan.ScanEngine;
import org.sufsel.text.Symbols;

/** How rows are found. Every engine gives the same rows. */
public enum Engine {
  /** {@link #SCAN} for a {@link Text}, and {@link #COMPARISON} for a list. */
  AUTO,

  /** Scans a {@link Text} for the wanted suffixes, on many threads and in little memory. */
  SCAN,

  /**
   * The algorithm of Franceschini, Grossi and Muthukrishnan, which only compares symbols. For N
   * rows it takes Θ(B + N) comparisons and time in the worst case, which is optimal. Here B = N log
   * N − Σ Δ log Δ over the gaps Δ between the wanted ranks. So one rank takes O(N), K consecutive
   * ranks O(K log K + N), and K evenly spaced ranks O(N log K + N).
   *
   * <p>It runs on the caller's thread. It sets aside its worst case of about 100 bytes of heap for
   * each symbol before it starts, and takes fewer than 2^31 − 10 symbols.
   */
  COMPARISON;

  /** Returns this engine for {@code text}. */
  RowEngine over(Symbols text) {
    return switch (this) {
      case AUTO, SCAN -> new ScanEngine(text);
      case COMPARISON -> ComparisonEngine.of(text);
    };
  }
}
