package org.sufsel.dedup;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/**
 * Finds the windows that a query shares with a corpus, which is streamed and never kept.
 *
 * <p>The query's pieces are indexed. The corpus is cut into pieces a batch at a time, on all
 * threads, and each is looked up. If the budget cannot hold the whole index, each stretch of the
 * query takes a pass of its own.
 */
public final class OverlapSearch {
  /** Takes the spans of one side, in order. */
  @FunctionalInterface
  public interface Matches {
    /**
     * Takes a span, the first place on the other side with its first window, and the corpus's name.
     */
    void match(Place start, long length, Place source, String corpusName);
  }

  /**
   * How large the parts of a search are. They change only its speed.
   *
   * @param cacheEntries of each thread's {@link Cutter}, a power of two
   * @param batchSymbols what a batch holds beyond a window
   * @param taskSymbols the part of a batch that a thread takes at once
   * @param maxNodes of the index, a power of two that holds any piece
   */
  record Sizes(int threads, int cacheEntries, int batchSymbols, int taskSymbols, int maxNodes) {
    private static final int MIN_TASK = 1 << 15;
    private static final int MAX_TASK = 1 << 19;
    private static final int TASKS_PER_THREAD = 4;
    private static final int MAX_BATCH = 1 << 27;

    /** The filter of the index needs the processor's cache more than the cutter does. */
    private static final int MAX_CACHE_BYTES = 1 << 17;

    /** Gives half the memory to the index, a quarter to the batch, and some to the threads. */
    static Sizes of(Shape shape, int threads, long memory) {
      threads = Math.clamp(memory / 8 / Cutter.bytes(MAX_CACHE_BYTES / Long.BYTES), 1, threads);
      long tasks = (long) TASKS_PER_THREAD * threads;
      long affordable = memory / 4 / batchBytes(shape, MIN_TASK) * MIN_TASK;
      int batch = Math.clamp(Math.min(affordable, tasks * MAX_TASK), MIN_TASK, MAX_BATCH);
      long nodes = Math.max(WindowIndex.MIN_NODES, memory / 8 * 5 / WindowIndex.NODE_BYTES);
      return new Sizes(
          threads,
          MAX_CACHE_BYTES / Long.BYTES,
          batch,
          Math.clamp(batch / tasks, MIN_TASK, MAX_TASK),
          Limits.powerOfTwo(nodes, WindowIndex.MAX_NODES));
    }

    /** The symbols of a batch, the table of its documents, and its spans. */
    private static long batchBytes(Shape shape, long symbols) {
      return 2 * symbols * shape.width() + CorpusSide.bytes(symbols, shape.length());
    }

    /** The bytes of the heap that the batch and the threads take. */
    long heapBytes(Shape shape) {
      long batch = batchBytes(shape, batchSymbols) - (long) batchSymbols * shape.width();
      return batch + threads * Cutter.bytes(cacheEntries);
    }

    long bufferBytes(Shape shape) {
      return ((long) batchSymbols + shape.length()) * shape.width();
    }
  }

  private final Job job;
  private final Symbols query;
  private final Shape shape;
  private final Sizes sizes;
  private final List<Cutter> cutters = new ArrayList<>();

  /** A search for windows of {@code length} symbols. */
  public OverlapSearch(Job job, Symbols query, int length) {
    // Every length that exceeds the query finds nothing, and the least needs the smallest buffer.
    this(
        job,
        query,
        new Shape(
            (int) Math.min(length, query.length() + 1), query.width(), job.random().nextLong()));
  }

  private OverlapSearch(Job job, Symbols query, Shape shape) {
    this(job, query, shape, Sizes.of(shape, job.threads(), job.workspace().available()));
  }

  OverlapSearch(Job job, Symbols query, Shape shape, Sizes sizes) {
    this.job = job;
    this.query = query;
    this.shape = shape;
    this.sizes = sizes;
    while (cutters.size() < sizes.threads()) {
      cutters.add(new Cutter(shape, sizes.cacheEntries()));
    }
  }

  /** The cost of {@link #querySpans} for a query without repeats, whatever the corpus. */
  public Cost cost() {
    int nodes = Math.min(sizes.maxNodes(), QueryStretch.nodes(shape, query.length()));
    long passes = Math.max(1, Math.ceilDiv(shape.pieces(query.length()), nodes));
    long held =
        sizes.heapBytes(shape) + sizes.bufferBytes(shape) + (long) nodes * WindowIndex.NODE_BYTES;
    long witnesses = Math.ceilDiv(query.length(), passes) * Long.BYTES;
    return held + witnesses <= job.workspace().available()
        ? new Cost(held + witnesses, 0, passes)
        : new Cost(held, witnesses, passes);
  }

  /**
   * Reports the spans of the query. {@code corpus} writes itself to a buffer, once for each pass.
   */
  public void querySpans(Consumer<CorpusBuffer> corpus, Matches matches) {
    run(corpus, new QuerySide(job, query, shape, cutters.getFirst(), matches));
  }

  /** Reports the spans of the corpus, during the last pass. */
  public void corpusSpans(Consumer<CorpusBuffer> corpus, Matches matches) {
    run(corpus, new CorpusSide(job.workspace(), query, shape, matches));
  }

  private void run(Consumer<CorpusBuffer> corpus, Side side) {
    job.limitThreads(sizes.threads());
    job.workspace().account(sizes.heapBytes(shape));
    Workspace.Block bytes = job.workspace().allocate(sizes.bufferBytes(shape));
    long corpusLength = -1;
    for (long from = 0; ; ) {
      try (QueryStretch stretch =
          QueryStretch.of(job, query, shape, cutters.getFirst(), from, sizes.maxNodes())) {
        side.start(stretch);
        Job.Phase phase = job.phase("scanning", 0);
        CorpusBuffer buffer =
            new CorpusBuffer(bytes.bytes(), shape, batch -> scan(stretch, batch, side, phase));
        corpus.accept(buffer);
        long length = buffer.finish();
        if (corpusLength >= 0 && length != corpusLength) {
          throw new IllegalStateException(
              "the corpus changed between passes, from %d positions to %d"
                  .formatted(corpusLength, length));
        }
        corpusLength = length;
        job.countPass(length * shape.width());
        side.finish(stretch);
        if (stretch.last()) {
          return;
        }
        from = stretch.to();
      }
    }
  }

  private void scan(QueryStretch stretch, CorpusBuffer.Batch batch, Side side, Job.Phase phase) {
    Symbols text = batch.text();
    long size = sizes.taskSymbols();
    List<Cutter.Sink> sinks = new ArrayList<>();
    for (long from = 0; from < text.length(); from += size) {
      sinks.add(side.sink(stretch.index(), batch, from));
    }
    Iterator<Cutter> idle = cutters.iterator();
    job.forEach(
        sinks.size(),
        () -> {
          Cutter cutter = idle.next();
          return task -> {
            long to = Math.min(text.length(), (task + 1) * size);
            cutter.scan(text, task * size, to, sinks.get((int) task), phase::advance);
          };
        });
    side.finish(batch);
  }
}
