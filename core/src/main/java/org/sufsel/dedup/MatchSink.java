package org.sufsel.dedup;

/** Takes matches that reading has proved. */
@FunctionalInterface
interface MatchSink {
  /** The {@code count} windows from {@code copy} on equal those from {@code source} on. */
  void match(long copy, long source, long count);
}
