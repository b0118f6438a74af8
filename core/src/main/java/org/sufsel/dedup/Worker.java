package org.sufsel.dedup;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Symbols;

/** One thread's part in a {@link DuplicateSearch}: it cuts a stretch, then resolves partitions. */
final class Worker implements Cutter.Sink, AutoCloseable {
  private static final int PENDING_MARKS = 1 << 9;

  private final Job job;
  private final Symbols text;
  private final Shape shape;
  private final Limits limits;
  private final Marks marks;
  private final boolean markSources;
  private final Workspace.Block transfer;
  private final Shuffle.Buffers buffers;
  private final ChunkStore cutStore;
  private final ChunkStore deferredStore;
  private final Shuffle pieces;
  private final Loners loners;
  private final Resolver resolver;
  private final long[] records;
  private final long[] pending = new long[2 * PENDING_MARKS];
  private int pendingSize;

  Worker(Job job, Symbols text, Shape shape, Limits limits, Marks marks, boolean markSources) {
    this.job = job;
    this.text = text;
    this.shape = shape;
    this.limits = limits;
    this.marks = marks;
    this.markSources = markSources;
    int chunkLongs = Shuffle.Buffers.chunkLongs(limits.chunkRecords());
    this.transfer = job.workspace().allocate((long) chunkLongs * Long.BYTES);
    this.buffers =
        new Shuffle.Buffers(limits.partitions(), limits.chunkRecords(), transfer.bytes());
    this.cutStore = new ChunkStore(job, chunkLongs, limits.slabChunks());
    this.deferredStore = new ChunkStore(job, chunkLongs, Math.ceilDiv(limits.slabChunks(), 8));
    this.pieces = new Shuffle(cutStore, buffers, limits.partitions(), 0);
    this.loners = new Loners(limits.maxRecords());
    this.resolver = new Resolver(text, shape, limits.maxRecords(), limits.maxNodes(), this);
    this.records = new long[2 * limits.maxRecords() + 1];
  }

  /** Cuts the windows that start in {@code [from, to)} into {@link #pieces}. */
  void cut(long from, long to, Job.Phase phase) {
    new Cutter(shape, limits.cacheEntries()).scan(text, from, to, this, phase::advance);
    pieces.finish();
  }

  Shuffle pieces() {
    return pieces;
  }

  /**
   * Resolves one partition of shuffles that are in text order. What is deferred is shuffled again,
   * a level deeper. That splits a partition of any size, and a key with any number of variants.
   */
  void resolve(List<Shuffle> shuffles, int partition, int level) {
    long count = count(shuffles, partition);
    if (count < 2) {
      return;
    }
    long storeSize = deferredStore.size();
    int partitions = Math.clamp(4 * count / limits.maxRecords(), 2, limits.partitions());
    Shuffle deferred = new Shuffle(deferredStore, buffers, partitions, level + 1);
    boolean fits = count <= limits.maxRecords();
    if (!fits) {
      resolver.start();
    }
    int held = 0;
    for (Shuffle shuffle : shuffles) {
      Shuffle.Reader reader = shuffle.reader(partition, transfer.bytes());
      for (int next; (next = reader.nextCount()) > 0; held += next) {
        if (held + next > limits.maxRecords()) {
          job.checkpoint();
          resolver.resolveMore(records, held, deferred);
          held = 0;
        }
        reader.read(records, held);
      }
    }
    job.checkpoint();
    if (fits) {
      resolver.resolve(records, loners.drop(records, held), deferred);
    } else {
      resolver.resolveMore(records, held, deferred);
    }
    deferred.finish();
    job.count(level == 0 ? "pieces" : "pieces-deferred", count);
    for (int part = 0; part < partitions; part++) {
      resolve(List.of(deferred), part, level + 1);
    }
    deferredStore.truncate(storeSize);
  }

  static long count(List<Shuffle> shuffles, int partition) {
    long count = 0;
    for (Shuffle shuffle : shuffles) {
      count += shuffle.count(partition);
    }
    return count;
  }

  @Override
  public void piece(long key, long piece) {
    pieces.piece(key, piece);
  }

  /** A first occurrence is the source of the second, so marking sources marks every copy. */
  @Override
  public void match(long copy, long source, long count) {
    pending[pendingSize++] = copy;
    pending[pendingSize++] = count;
    if (markSources) {
      pending[pendingSize++] = source;
      pending[pendingSize++] = count;
    }
    if (pendingSize == pending.length) {
      applyMarks();
    }
  }

  void applyMarks() {
    marks.markAll(pending, pendingSize);
    pendingSize = 0;
  }

  @Override
  public void close() {
    cutStore.close();
    deferredStore.close();
    transfer.close();
  }
}
