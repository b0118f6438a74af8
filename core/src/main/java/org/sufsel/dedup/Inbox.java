package org.sufsel.dedup;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Segments;

/** The records that a task was sent from any {@link Outbox}, in one mapped scratch file. */
final class Inbox implements AutoCloseable {
  private static final ValueLayout.OfLong LONG =
      JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  /** A message, whose records are the bytes {@code [from, to)}. */
  record Message(int sender, int serial, long from, long to) {}

  private final List<Message> arrived = new ArrayList<>();
  private final Arena arena = Arena.ofConfined();
  private final MemorySegment bytes;

  Inbox(Job job, Iterator<byte[]> messages) {
    try (ScratchFile file = job.workspace().scratchFile(0)) {
      long size = 0;
      while (messages.hasNext()) {
        job.checkpoint();
        byte[] message = messages.next();
        ByteBuffer header = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
        long end = size + message.length - Outbox.HEADER_BYTES;
        arrived.add(new Message(header.getInt(0), header.getInt(Integer.BYTES), size, end));
        file.write(MemorySegment.ofArray(message).asSlice(Outbox.HEADER_BYTES), size);
        size = end;
      }
      bytes = size == 0 ? arena.allocate(JAVA_BYTE, 0) : Segments.uniform(file.map(size, arena));
    }
  }

  MemorySegment bytes() {
    return bytes;
  }

  long get(long offset) {
    return bytes.get(LONG, offset);
  }

  /** Copies a message of longs to the start of {@code target}, and returns their number. */
  int copy(Message message, long[] target) {
    int count = (int) (message.to - message.from) / Long.BYTES;
    MemorySegment.copy(bytes, LONG, message.from, target, 0, count);
    return count;
  }

  /** The messages in the order of their bytes. */
  List<Message> asArrived() {
    return arrived;
  }

  /** The messages by sender, and those of one sender as they were sent. */
  List<Message> asSent() {
    return arrived.stream()
        .sorted(Comparator.comparingInt(Message::sender).thenComparingInt(Message::serial))
        .toList();
  }

  @Override
  public void close() {
    arena.close();
  }
}
