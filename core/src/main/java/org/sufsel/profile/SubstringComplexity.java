package org.sufsel.profile;

/**
 * The substring complexity δ: the largest d(k) / k, where d(k) is the number of distinct substrings
 * of length k. Every k up to {@link #LONGEST} is tried.
 *
 * <p>A row adds one to d(k) for each k above its LCP and up to its length. So only the changes from
 * d(k − 1) to d(k) are counted, two for each row.
 */
final class SubstringComplexity {
  private static final int LONGEST = 4096;

  private final long[] changes = new long[LONGEST + 2];

  void add(long lcp, long length, long weight) {
    changes[(int) Math.min(lcp, LONGEST) + 1] += weight;
    changes[(int) Math.min(length, LONGEST) + 1] -= weight;
  }

  double delta() {
    double delta = 0;
    long distinct = 0;
    for (int k = 1; k <= LONGEST; k++) {
      distinct += changes[k];
      delta = Math.max(delta, (double) distinct / k);
    }
    return delta;
  }
}
