package org.sufsel.dedup;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Workspace;

/**
 * The messages that one task of the {@link DedupStages} sends, which wait in a scratch file.
 *
 * <p>A message is whole records for one receiver, after a header of the sender and a serial number.
 * So it may be delivered in any order, and an {@link Inbox} restores the order.
 */
public final class Outbox implements AutoCloseable {
  static final int HEADER_BYTES = 2 * Integer.BYTES;

  /** The most in a message, unless one record is longer. */
  static final int MESSAGE_BYTES = 1 << 16;

  private final int sender;
  private final ScratchFile file;

  /** For each message, its receiver and where it ends in the file. */
  private final Log index;

  private ByteBuffer message = allocate(MESSAGE_BYTES);
  private MemorySegment whole = whole(message);
  private int receiver;
  private int count;
  private long size;

  public Outbox(Workspace workspace, int sender) {
    this.sender = sender;
    this.index = new Log(workspace);
    this.file = workspace.scratchFile(0);
  }

  /** Starts a record of so many bytes, which the {@code put} methods then fill. */
  Outbox record(int receiver, int bytes) {
    if (receiver != this.receiver || message.remaining() < bytes) {
      flush();
      this.receiver = receiver;
      if (message.remaining() < bytes) {
        message = allocate(Math.addExact(HEADER_BYTES, bytes));
        whole = whole(message);
      }
    }
    return this;
  }

  Outbox put(long value) {
    message.putLong(value);
    return this;
  }

  void put(MemorySegment bytes, long from, int length) {
    MemorySegment.copy(bytes, from, whole, message.position(), length);
    message.position(message.position() + length);
  }

  /** Ends the writing, and returns each message as {@code pair} joins it to its receiver. */
  public <T> Iterator<T> messages(BiFunction<Integer, byte[], T> pair) {
    flush();
    return IntStream.range(0, count)
        .mapToObj(number -> pair.apply((int) index.get(2L * number), read(number)))
        .iterator();
  }

  @Override
  public void close() {
    file.close();
    index.close();
  }

  private byte[] read(int number) {
    long from = number == 0 ? 0 : index.get(2L * number - 1);
    byte[] bytes = new byte[(int) (index.get(2L * number + 1) - from)];
    file.read(MemorySegment.ofArray(bytes), from);
    return bytes;
  }

  private void flush() {
    if (message.position() > HEADER_BYTES) {
      message.putInt(0, sender).putInt(Integer.BYTES, count++);
      file.write(whole.asSlice(0, message.position()), size);
      size += message.position();
      index.add(receiver);
      index.add(size);
      message.position(HEADER_BYTES);
    }
  }

  private static MemorySegment whole(ByteBuffer message) {
    return MemorySegment.ofBuffer(message.duplicate().clear());
  }

  private static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN).position(HEADER_BYTES);
  }
}
