package org.sufsel.formats.io;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;

/** Buffers little-endian numbers for a stream. */
public final class NumberOutput {
  private final ByteBuffer buffer = ByteBuffer.allocate(128 << 10).order(ByteOrder.LITTLE_ENDIAN);
  private final OutputStream stream;
  private final LongConsumer progress;
  private long flushed;

  /** Tells {@code progress} the size of each write to the stream. */
  public NumberOutput(OutputStream stream, LongConsumer progress) {
    this.stream = stream;
    this.progress = progress;
  }

  public void putByte(int value) throws IOException {
    room(Byte.BYTES).put((byte) value);
  }

  public void putInt(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  public void putLong(long value) throws IOException {
    room(Long.BYTES).putLong(value);
  }

  public void putLongs(long[] values) throws IOException {
    for (long value : values) {
      putLong(value);
    }
  }

  public void put(MemorySegment bytes) throws IOException {
    for (long done = 0; done < bytes.byteSize(); ) {
      int count = (int) Math.min(bytes.byteSize() - done, room(1).remaining());
      MemorySegment.copy(bytes, JAVA_BYTE, done, buffer.array(), buffer.position(), count);
      buffer.position(buffer.position() + count);
      done += count;
    }
  }

  /** Empties the buffer, and returns how many bytes have been written in all. */
  public long flush() throws IOException {
    Interrupts.check();
    stream.write(buffer.array(), 0, buffer.position());
    flushed += buffer.position();
    progress.accept(buffer.position());
    buffer.clear();
    return flushed;
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }
}
