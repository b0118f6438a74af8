package org.sufsel.dedup;

/** Takes spans in text order. */
@FunctionalInterface
public interface SpanSink {
  /** Stands for a source that was not asked for. */
  long NO_SOURCE = -1;

  /** Takes the symbols {@code [start, end)}, whose first window is at {@code source} too. */
  void span(long start, long end, long source);
}
