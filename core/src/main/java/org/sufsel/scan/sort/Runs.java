package org.sufsel.scan.sort;

import java.util.function.LongPredicate;
import org.sufsel.text.Symbols;

/**
 * Finds and searches runs: stretches of the text with a short period.
 *
 * <p>Suffixes of one run that start whole periods apart are in ascending or descending order, as
 * the symbol that breaks the period is larger or smaller than the one expected. So they cross any
 * bound at most once, and a search replaces comparing them all.
 */
public final class Runs {
  private Runs() {}

  /**
   * The least period up to {@code maxPeriod} of the {@code length} symbols at {@code start}, or 0.
   * Keys are compared first, so one that leaves less than a key's overlap may be missed.
   */
  public static int period(Symbols text, long start, int length, int maxPeriod) {
    long key = text.key(start);
    for (int period = 1; period <= maxPeriod; period++) {
      if (text.key(start + period) == key
          && text.match(start, start + period, length - period) == length - period) {
        return period;
      }
    }
    return 0;
  }

  /**
   * Counts the indices in {@code [0, limit)} that pass a test, by galloping in O(log result) tests.
   * Index 0 must pass, and so must every index before one that does.
   */
  public static long countWhile(long limit, LongPredicate test) {
    long passes = 0;
    long fails = limit;
    for (long leap = 1; passes + 1 < fails; leap = 2 * Math.min(leap, fails)) {
      long index = passes + Math.min(leap, (fails - passes) / 2);
      if (test.test(index)) {
        passes = index;
      } else {
        fails = index;
      }
    }
    return fails;
  }
}
