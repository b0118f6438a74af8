package org.sufsel.dedup;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/**
 * Finds the windows of a text that have a copy in it.
 *
 * <p>Idea: equal windows elect the same anchor, so they lie in pieces with the same core. Each
 * thread cuts a stretch of the text into pieces, and partitions them by a hash of the core. Then
 * the threads take a partition at a time, drop the loners, and read the others against each other.
 *
 * <p>Cost: one sequential pass, about 3N/L records of 16 bytes, and a random read for each piece
 * that is no loner. The marks and the records go to scratch files if the budget has no room.
 */
public final class DuplicateSearch {
  private final Job job;
  private final Symbols text;
  private final Shape shape;
  private final Limits limits;

  /** A search for windows of {@code length} symbols. */
  public DuplicateSearch(Job job, Symbols text, int length) {
    this(job, text, new Shape(length, text.width(), job.random().nextLong()));
  }

  DuplicateSearch(Job job, Symbols text, Shape shape) {
    this(job, text, shape, limits(job, text, shape));
  }

  DuplicateSearch(Job job, Symbols text, Shape shape, Limits limits) {
    this.job = job;
    this.text = text;
    this.shape = shape;
    this.limits = limits;
  }

  /** The cost on a text without repeats. Repeats make fewer records. */
  public Cost cost(boolean withSources) {
    long free = Math.max(0, job.workspace().available() - limits.bytes());
    long marks = Marks.bytes(text.length(), shape.length());
    long records = shape.pieces(text.length()) * Limits.RECORD_BYTES;
    long held = marks <= free ? Math.min(free, marks + records) : Math.min(free, records);
    return new Cost(limits.bytes() + held, marks + records - held, withSources ? 2 : 1);
  }

  /**
   * Reports the spans in text order.
   *
   * @param allCopies whether first occurrences are chosen too
   */
  public void run(boolean allCopies, boolean withSources, SpanSink spans) {
    Marks marks = mark(this::cut, allCopies);
    if (withSources) {
      SourceSearch.run(job, text, shape, marks, spans);
    } else {
      marks.spans((start, end) -> spans.span(start, end, SpanSink.NO_SOURCE), job::checkpoint);
    }
  }

  /** Searches among pieces that were cut elsewhere, and that {@code pieces} gives in text order. */
  void runOn(Consumer<PieceSink> pieces, boolean allCopies, Marks.Spans spans) {
    Consumer<List<Worker>> fill =
        workers -> {
          pieces.accept(workers.getFirst());
          workers.getFirst().pieces().finish();
        };
    mark(fill, allCopies).spans(spans, job::checkpoint);
  }

  /** Marks the copies among the pieces that {@code fill} gives to the workers. */
  private Marks mark(Consumer<List<Worker>> fill, boolean allCopies) {
    Workspace workspace = job.workspace();
    Workspace.Lease buffers = workspace.account(limits.bytes());
    Workspace.Block storage = workspace.allocate(Marks.bytes(text.length(), shape.length()));
    Marks marks = new Marks(storage.bytes(), shape.length());
    job.limitThreads(limits.threads());
    List<Worker> workers = new ArrayList<>();
    try {
      while (workers.size() < limits.threads()) {
        workers.add(new Worker(job, text, shape, limits, marks, allCopies));
      }
      fill.accept(workers);
      resolve(workers);
      workers.forEach(Worker::applyMarks);
    } finally {
      workers.forEach(Worker::close);
    }
    buffers.close();
    return marks;
  }

  /** The workers take stretches in order, so that their shuffles are in text order. */
  private void cut(List<Worker> workers) {
    long length = text.length();
    int count = workers.size();
    Job.Phase phase = job.phase("anchoring", length);
    job.forEach(
        count,
        () -> i -> workers.get((int) i).cut(length * i / count, length * (i + 1) / count, phase));
    job.countPass(text.bytes().byteSize());
  }

  private void resolve(List<Worker> workers) {
    List<Shuffle> shuffles = workers.stream().map(Worker::pieces).toList();
    Job.Phase phase = job.phase("comparing", limits.partitions());
    Iterator<Worker> idle = workers.iterator();
    job.forEach(
        limits.partitions(),
        () -> {
          Worker worker = idle.next();
          return partition -> {
            worker.resolve(shuffles, (int) partition, 0);
            phase.advance(1);
          };
        });
  }

  /** Marks are touched at random, so they come first. Records, which are streamed, come last. */
  private static Limits limits(Job job, Symbols text, Shape shape) {
    long memory = job.workspace().available();
    long marks = Marks.bytes(text.length(), shape.length());
    long rest = marks <= memory / 4 * 3 ? memory - marks : memory;
    return Limits.of(shape, text.length(), job.threads(), rest);
  }
}
