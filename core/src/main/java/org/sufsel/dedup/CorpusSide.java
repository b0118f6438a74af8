package org.sufsel.dedup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/**
 * Gathers the spans of the corpus, each with the first place in the query that has its first
 * window. Each pass merges its spans with those of the passes before. The last reports them as soon
 * as their document has ended.
 */
final class CorpusSide implements Side {
  /** A span in a log is a start, an end and a source. */
  private static final int ENTRY = 3;

  private final Workspace workspace;
  private final Symbols query;
  private final int length;
  private final OverlapSearch.Matches matches;
  private final List<Part> parts = new ArrayList<>();
  private final SpanJoiner joiner;
  private Log earlier;
  private Log found;

  /** The index in {@link #earlier} of the first span that has not been merged. */
  private long merged;

  private boolean reporting;

  CorpusSide(Workspace workspace, Symbols query, Shape shape, OverlapSearch.Matches matches) {
    this.workspace = workspace;
    this.query = query;
    this.length = shape.length();
    this.matches = matches;
    this.earlier = new Log(workspace);
    this.found = new Log(workspace);
    this.joiner = new SpanJoiner((start, end, source) -> found.add(start, end, source));
  }

  /** The most bytes of the heap that the spans of a batch of so many symbols take. */
  static long bytes(long symbols, int length) {
    return 2 * ENTRY * Long.BYTES * (symbols / (length + 1L));
  }

  @Override
  public void start(QueryStretch stretch) {
    reporting = stretch.last();
  }

  @Override
  public Cutter.Sink sink(WindowIndex index, CorpusBuffer.Batch batch, long from) {
    parts.add(new Part(index, Words.of(batch.text()), from));
    return parts.getLast();
  }

  @Override
  public void finish(CorpusBuffer.Batch batch) {
    for (Part part : parts) {
      long[] spans = part.spans();
      for (int i = 0; i < spans.length; i += ENTRY) {
        mergeUpTo(batch.start() + spans[i]);
        joiner.span(batch.start() + spans[i], batch.start() + spans[i + 1], spans[i + 2]);
      }
    }
    parts.clear();
    long openStart = batch.documentStart(batch.names().size());
    mergeUpTo(openStart - 1);
    joiner.finishBefore(openStart);
    if (reporting) {
      report(batch, openStart);
    }
  }

  @Override
  public void finish(QueryStretch stretch) {
    earlier.close();
    earlier = found;
    merged = 0;
    found = new Log(workspace);
  }

  /** Of two spans with one start, the earlier pass has the earlier source, so it goes first. */
  private void mergeUpTo(long start) {
    for (; merged < earlier.size() && earlier.get(merged) <= start; merged += ENTRY) {
      joiner.span(earlier.get(merged), earlier.get(merged + 1), earlier.get(merged + 2));
    }
  }

  private void report(CorpusBuffer.Batch batch, long openStart) {
    int document = 0;
    long entry = 0;
    for (; entry < found.size() && found.get(entry) < openStart; entry += ENTRY) {
      long start = found.get(entry);
      while (batch.documentStart(document + 1) <= start) {
        document++;
      }
      matches.match(
          new Place(batch.firstDocument() + document, start - batch.documentStart(document)),
          found.get(entry + 1) - start,
          Place.in(query, found.get(entry + 2)),
          batch.names().get(document));
    }
    if (entry > 0) {
      found.removeFirst(entry);
    }
  }

  /**
   * The spans of one part of a batch. A copy of earlier text is skipped if all windows from its
   * source on were hits, or none was: its own are then the same.
   */
  private final class Part implements Cutter.Sink {
    private final WindowIndex index;
    private final Words text;
    private final LongStream.Builder spans = LongStream.builder();
    private final SpanJoiner hits =
        new SpanJoiner((start, end, source) -> spans.add(start).add(end).add(source));
    private final MatchSink hit = this::hit;

    /** The last run of consecutive windows that were hits. It starts out empty. */
    private long runStart;

    private long runEnd;

    Part(WindowIndex index, Words text, long from) {
      this.index = index;
      this.text = text;
      this.runStart = from;
      this.runEnd = from;
    }

    @Override
    public void piece(long key, long piece) {
      index.find(key, piece, text, hit);
    }

    @Override
    public boolean maySkip(long copy, long source) {
      return source >= (runEnd == copy ? runStart : runEnd);
    }

    @Override
    public void match(long copy, long source, long count) {
      if (runEnd == copy) {
        hit(copy, SpanSink.NO_SOURCE, count); // It extends a span that has its source.
      }
    }

    long[] spans() {
      hits.finish();
      return spans.build().toArray();
    }

    private void hit(long first, long source, long count) {
      runStart = first == runEnd ? runStart : first;
      runEnd = first + count;
      hits.span(first, runEnd - 1 + length, source);
    }
  }
}
