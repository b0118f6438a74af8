package org.sufsel.scan.sort;

/**
 * Orders suffixes whose keys are equal, for one thread: by their common prefix or, once an index
 * exists, by precomputed ranks.
 */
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

  /**
   * The depth from which {@link #rank} applies: suffixes that have the same rank depth, and share
   * that many symbols, are in the order of their ranks.
   */
  long rankDepth(long position);

  /** The suffix's rank among those with this rank depth, or -1 if its rank depth is another. */
  long rank(long position, long rankDepth);

  /**
   * Prefetches the rank depths and ranks of {@code positions[0, count)}, which it may overwrite.
   */
  void prefetch(long[] positions, int count);
}
