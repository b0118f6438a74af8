package org.sufsel.sort;

/** How one thread settles suffixes that agree on more than their keys. */
public interface Ties {
  /** A {@link #horizon} that is never reached. */
  long NEVER = Long.MAX_VALUE;

  /** The common prefix of two suffixes, or {@code limit} if that is less. */
  long commonPrefix(long a, long b, long limit);

  /**
   * Whether suffix {@code a} sorts before suffix {@code b}, with which it shares {@code known}
   * symbols.
   */
  boolean isLess(long a, long b, long known);

  /** A length such that {@link #rank} orders all suffixes that share that much with this one. */
  long horizon(long position);

  /** The last word on the order of suffixes that agree up to their {@link #horizon}. */
  long rank(long position);
}
