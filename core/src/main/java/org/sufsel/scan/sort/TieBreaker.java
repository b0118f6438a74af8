package org.sufsel.scan.sort;

/** How one thread settles suffixes that agree on more than their keys. */
public interface TieBreaker {
  /** A length that is never reached. */
  long UNLIMITED = Long.MAX_VALUE;

  /** The common prefix of two suffixes, or {@code limit} if that is less. */
  long commonPrefix(long a, long b, long limit);

  /**
   * How much further the suffixes that share {@code depth} symbols with this one are best compared
   * in one round: at least 1, or {@link #UNLIMITED} if stopping early would save nothing.
   */
  long compareLimit(long position, long depth);

  /** Whether {@link #rankDepth} and {@link #rank} may be asked yet. */
  boolean hasRanks();

  /** Suffixes that have the same horizon, and agree up to it, are in the order of their ranks. */
  long rankDepth(long position);

  /** The last word on the order of such suffixes, or -1 if this one has another horizon. */
  long rank(long position, long rankDepth);

  /**
   * Draws the horizons and ranks of {@code positions[0, count)} into the cache. It may use them up.
   */
  void prefetch(long[] positions, int count);
}
