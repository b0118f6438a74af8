package org.sufsel.dedup;

/** Joins ranges that touch, given in the order of their starts. A span keeps the first's source. */
final class SpanJoiner implements SpanSink {
  private final SpanSink spans;
  private long start;
  private long end = -1;
  private long source;

  SpanJoiner(SpanSink spans) {
    this.spans = spans;
  }

  @Override
  public void span(long start, long end, long source) {
    if (start > this.end) {
      finishBefore(start);
      this.start = start;
      this.source = source;
    }
    this.end = Math.max(this.end, end);
  }

  /**
   * Reports the open span if it ends before {@code position}, which nothing to come will precede.
   */
  void finishBefore(long position) {
    if (end >= 0 && end < position) {
      spans.span(start, end, source);
      end = -1;
    }
  }

  void finish() {
    finishBefore(Long.MAX_VALUE);
  }
}
