package org.sufsel.sais.store;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayDeque;

/**
 * The buffers in which entries are packed. They are off the heap, which spares the JDK a copy on
 * the way to a file. There are never more than threads that use them.
 */
final class TransferBuffers {
  private final Arena arena = Arena.ofAuto();
  private final ArrayDeque<MemorySegment> idle = new ArrayDeque<>();
  private final int bytes;

  TransferBuffers(int bytes) {
    this.bytes = bytes;
  }

  /** Returns a buffer with one word to spare at its end. */
  synchronized MemorySegment take() {
    return idle.isEmpty() ? arena.allocate(bytes + Long.BYTES, Long.SIZE) : idle.pop();
  }

  synchronized void giveBack(MemorySegment buffer) {
    idle.push(buffer);
  }
}
