package org.sufsel.sais.induction;

import org.sufsel.sais.store.Inconsistency;

/**
 * Collects entries for consecutive places, upwards or downwards, and has tasks write them in large
 * blocks. Blocks end at multiples of their capacity, so that writes to a file are aligned.
 */
final class BlockWriter {
  private final Tasks tasks;
  private final Batch[] ring;
  private final int capacity;
  private final boolean upwards;
  private final boolean paired;
  private final long length;
  private final Sink sink;
  private int current;

  /** Going up, the next place. Going down, the one after it. */
  private long place;

  /** Takes a block whose entries ascend from {@code index}. It may change them. */
  @FunctionalInterface
  interface Sink {
    void write(long index, Batch block);
  }

  /**
   * A writer for the places {@code [0, length)}, at their start or their end.
   *
   * @param paired whether {@link Batch#before} is written too
   */
  BlockWriter(Tasks tasks, Batch[] ring, boolean upwards, boolean paired, long length, Sink sink) {
    this.tasks = tasks;
    this.ring = ring;
    this.capacity = ring[0].entries.length;
    this.upwards = upwards;
    this.paired = paired;
    this.length = length;
    this.sink = sink;
    this.place = upwards ? 0 : length;
    ring[0].size = 0;
  }

  long place() {
    return place;
  }

  void seek(long target) {
    if (target != place) {
      flush();
      place = target;
    }
  }

  /** Adds the entries {@code [from, to)}, which are in the order of writing. */
  void add(Batch source, int from, int to) {
    int count = to - from;
    if (count > (upwards ? length - place : place)) {
      throw new Inconsistency();
    }
    for (int done = 0; done < count; ) {
      Batch block = ring[current];
      int room = capacity - (int) ((upwards ? place : -place) & (capacity - 1));
      int piece = Math.min(room, count - done);
      System.arraycopy(source.entries, from + done, block.entries, block.size, piece);
      if (paired) {
        System.arraycopy(source.before, from + done, block.before, block.size, piece);
      }
      block.size += piece;
      place += upwards ? piece : -piece;
      done += piece;
      if (piece == room) {
        flush();
      }
    }
  }

  /** Returns once everything is written. */
  void finish() {
    flush();
    for (Batch block : ring) {
      tasks.await(block.task);
    }
  }

  private void flush() {
    Batch block = ring[current];
    if (block.size > 0) {
      long index = upwards ? place - block.size : place;
      block.task = tasks.submit(() -> write(index, block));
      current = (current + 1) % ring.length;
      tasks.await(ring[current].task);
      ring[current].size = 0;
    }
  }

  private void write(long index, Batch block) {
    if (!upwards) {
      reverse(block.entries, block.size);
      reverse(block.before, paired ? block.size : 0);
    }
    sink.write(index, block);
  }

  static void reverse(long[] values, int count) {
    for (int i = 0; i < count / 2; i++) {
      long value = values[i];
      values[i] = values[count - 1 - i];
      values[count - 1 - i] = value;
    }
  }
}
