package org.sufsel.sais.induction;

/** Reads the entries {@code [0, length)} of something in order, while tasks load those ahead. */
final class BatchReader {
  private final Tasks tasks;
  private final Batch[] ring;
  private final long length;
  private final int capacity;
  private final Loader loader;
  private long current = -1;

  /** The current batch. Its entries from {@link #next} on are unread. */
  Batch batch;

  int next;

  /** Fills a batch, whose size is set, with the entries from {@code index} on. */
  @FunctionalInterface
  interface Loader {
    void load(long index, Batch batch);
  }

  /** Takes the entries {@code [from, to)} of a batch. */
  @FunctionalInterface
  interface Consumer {
    void accept(Batch batch, int from, int to);
  }

  BatchReader(Tasks tasks, Batch[] ring, long length, Loader loader) {
    this.tasks = tasks;
    this.ring = ring;
    this.length = length;
    this.capacity = ring[0].entries.length;
    this.loader = loader;
    this.batch = ring[ring.length - 1];
    batch.size = 0;
    for (int i = 0; i < ring.length - 1; i++) {
      request(i);
    }
  }

  /** Makes sure that the current batch has an unread entry, unless none is left. */
  boolean hasMore() {
    if (next < batch.size) {
      return true;
    }
    if ((current + 1) * capacity >= length) {
      return false;
    }
    request(current + ring.length);
    batch = ring[(int) (++current % ring.length)];
    tasks.await(batch.task);
    next = 0;
    return true;
  }

  /** Hands the next {@code count} entries to {@code consumer}. */
  void read(long count, Consumer consumer) {
    for (long left = count; left > 0 && hasMore(); ) {
      int to = (int) Math.min(batch.size, next + left);
      consumer.accept(batch, next, to);
      left -= to - next;
      next = to;
    }
  }

  private void request(long number) {
    long index = number * capacity;
    if (index < length) {
      Batch target = ring[(int) (number % ring.length)];
      target.size = (int) Math.min(capacity, length - index);
      target.task = tasks.submit(() -> loader.load(index, target));
    }
  }
}
