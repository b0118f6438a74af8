package org.sufsel.dedup;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/**
 * Finds where the first window of each span first occurs. It indexes those windows, as many at a
 * time as the budget holds, and scans the text up to the last of them.
 */
final class SourceSearch {
  /** A start, an end, a source, the number of an equal span, and a node. */
  private static final int SPAN_BYTES = 3 * Long.BYTES + Integer.BYTES + WindowIndex.NODE_BYTES;

  private static final long TASK = 1 << 22;

  private final Job job;
  private final Symbols text;
  private final Shape shape;
  private final SpanSink spans;
  private final int cacheEntries;
  private final long[] starts;
  private final long[] ends;
  private int count;

  private SourceSearch(
      Job job, Symbols text, Shape shape, SpanSink spans, int cacheEntries, int capacity) {
    this.job = job;
    this.text = text;
    this.shape = shape;
    this.spans = spans;
    this.cacheEntries = cacheEntries;
    this.starts = new long[capacity];
    this.ends = new long[capacity];
  }

  /** Reports the spans of {@code marks} with their sources. */
  static void run(Job job, Symbols text, Shape shape, Marks marks, SpanSink spans) {
    long[] total = {0};
    marks.spans((_, _) -> total[0]++, job::checkpoint);
    Workspace workspace = job.workspace();
    int cacheEntries =
        Limits.cacheEntries(shape.pieces(text.length()), workspace.available() / 8 / job.threads());
    workspace.account(job.threads() * Cutter.bytes(cacheEntries));
    long room = Math.max(WindowIndex.MIN_NODES, workspace.available() / 2 / SPAN_BYTES);
    int capacity = Limits.powerOfTwo(Math.min(2 * total[0] + 4, room), WindowIndex.MAX_NODES);
    workspace.account((long) capacity * (SPAN_BYTES - WindowIndex.NODE_BYTES));
    SourceSearch search = new SourceSearch(job, text, shape, spans, cacheEntries, capacity);
    marks.spans(search::add, job::checkpoint);
    search.flush();
  }

  private void add(long start, long end) {
    starts[count] = start;
    ends[count] = end;
    if (++count == starts.length) {
      flush();
    }
  }

  private void flush() {
    if (count == 0) {
      return;
    }
    try (WindowIndex index = new WindowIndex(job.workspace(), text, shape, starts.length)) {
      int[] firstEqual = fill(index);
      AtomicLongArray sources = scan(index);
      for (int span = 0; span < count; span++) {
        spans.span(starts[span], ends[span], sources.get(firstEqual[span]));
      }
    }
    count = 0;
  }

  /** Indexes the first windows. Returns, for each span, the first span with an equal one. */
  private int[] fill(WindowIndex index) {
    int[] firstEqual = new int[count];
    Arrays.setAll(firstEqual, span -> span);
    Cutter.Sink sink =
        new Cutter.Sink() {
          @Override
          public void piece(long key, long piece) {
            index.add(key, piece, this);
          }

          @Override
          public void match(long copy, long source, long windows) {
            firstEqual[spanAt(copy)] = spanAt(source);
          }

          @Override
          public boolean maySkip(long copy, long source) {
            return false;
          }
        };
    Cutter cutter = new Cutter(shape, 2);
    for (int span = 0; span < count; span++) {
      cutter.scan(text, starts[span], starts[span] + 1, sink, _ -> job.checkpoint());
    }
    return firstEqual;
  }

  /** Returns the first position of each window that the index holds, by the number of its span. */
  private AtomicLongArray scan(WindowIndex index) {
    AtomicLongArray sources = new AtomicLongArray(starts);
    MatchSink hits =
        (position, start, _) -> {
          if (position < start) {
            sources.accumulateAndGet(spanAt(start), position, Math::min);
          }
        };
    Probe probe = new Probe(index, Words.of(text), hits);
    long end = starts[count - 1];
    Job.Phase phase = job.phase("locating", end);
    job.forEach(
        Math.ceilDiv(end, TASK),
        () -> {
          Cutter cutter = new Cutter(shape, cacheEntries);
          return task ->
              cutter.scan(
                  text, task * TASK, Math.min(end, (task + 1) * TASK), probe, phase::advance);
        });
    job.countPass(end * text.width());
    return sources;
  }

  private int spanAt(long start) {
    return Arrays.binarySearch(starts, 0, count, start);
  }
}
