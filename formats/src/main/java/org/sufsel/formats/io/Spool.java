package org.sufsel.formats.io;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Workspace;

/**
 * Bytes that are appended once and then read at random. They go through one buffer to a nameless
 * scratch file, which is opened only if the buffer fills.
 */
public final class Spool implements ByteSink, AutoCloseable {
  private static final int BUFFER = 128 << 10;

  private final Workspace workspace;
  private final byte[] buffer = new byte[BUFFER];
  private int buffered;
  private long flushed;
  private @Nullable ScratchFile file;

  public Spool(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The bytes written so far. */
  public long size() {
    return flushed + buffered;
  }

  @Override
  public void write(int value) {
    if (buffered == BUFFER) {
      flush();
    }
    buffer[buffered++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      int count = room(length - done);
      System.arraycopy(bytes, offset + done, buffer, buffered, count);
      buffered += count;
      done += count;
    }
  }

  @Override
  public void write(MemorySegment bytes) {
    for (long done = 0; done < bytes.byteSize(); ) {
      int count = room(bytes.byteSize() - done);
      MemorySegment.copy(bytes, ValueLayout.JAVA_BYTE, done, buffer, buffered, count);
      buffered += count;
      done += count;
    }
  }

  @Override
  public void writeNumber(long value, int width) {
    if (BUFFER - buffered < width) {
      flush();
    }
    LittleEndian.put(buffer, buffered, width, value);
    buffered += width;
  }

  /** Appends all that is left of an input. */
  public void writeRest(ByteInput input) throws IOException {
    while (input.request(1)) {
      write(input.buffer(), input.position(), input.remaining());
      input.advance(input.remaining());
    }
  }

  /**
   * Returns all that was written so far. It may be changed in place, and lasts as long as the
   * arena.
   */
  public MemorySegment finish(Arena arena) {
    if (file == null) {
      return arena.allocate(buffered).copyFrom(pending());
    }
    return flush().map(flushed, arena);
  }

  /** Lends all that was written to {@code reader}, and starts again from nothing. */
  public void drain(Consumer<MemorySegment> reader) {
    if (flushed == 0) {
      reader.accept(pending());
    } else {
      try (Arena arena = Arena.ofShared()) {
        reader.accept(finish(arena));
      }
    }
    buffered = 0;
    flushed = 0;
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }

  /** Makes room for at least one of the {@code wanted} bytes, and returns how many fit. */
  private int room(long wanted) {
    if (buffered == BUFFER) {
      flush();
    }
    return (int) Math.min(wanted, BUFFER - buffered);
  }

  private ScratchFile flush() {
    if (file == null) {
      file = workspace.scratchFile(0);
    }
    file.write(pending(), flushed);
    flushed += buffered;
    buffered = 0;
    return file;
  }

  private MemorySegment pending() {
    return MemorySegment.ofArray(buffer).asSlice(0, buffered);
  }
}
