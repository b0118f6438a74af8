package org.sufsel.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.SystemErrors;
import org.sufsel.formats.io.AtomicFile;

/**
 * A command's output. It formats numbers straight into a buffer, without allocating, and turns a
 * failed write into a message. A file that is closed without {@link #commit} is discarded.
 */
public final class Output implements AutoCloseable {
  private static final int BUFFER_BYTES = 64 << 10;

  private static final int MAX_DIGITS = 19;
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final String name;
  private final boolean terminal;
  private final OutputStream stream;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int size;

  private Output(String name, OutputStream stream, boolean terminal) {
    this.name = name;
    this.stream = stream;
    this.terminal = terminal;
  }

  public static Output standard(Console console) {
    return new Output("standard output", console.output(), console.terminals().out());
  }

  /** Opens a file, a device or a named pipe. */
  static Output open(Path path) throws IOException {
    return new Output(path.toString(), new AtomicFile(path), false);
  }

  /** Writes to {@code stream}, which each {@link #commit} brings up to date and nothing closes. */
  public static Output into(String name, OutputStream stream) {
    return new Output(name, stream, false);
  }

  public boolean isTerminal() {
    return terminal;
  }

  /** Whether this is a regular file, and not a stream or a device. */
  public boolean isRegularFile() {
    return stream instanceof AtomicFile file && file.isRegularFile();
  }

  /** Writes the low byte of {@code value}. */
  public void put(int value) {
    makeRoom(1);
    buffer[size++] = (byte) value;
  }

  public void put(String text) {
    put(text.getBytes(StandardCharsets.UTF_8));
  }

  public void put(byte[] bytes) {
    put(bytes, 0, bytes.length);
  }

  /** Writes any number of bytes, in constant memory. */
  public void put(MemorySegment bytes) {
    for (long from = 0; from < bytes.byteSize(); ) {
      makeRoom(1);
      int length = (int) Math.min(bytes.byteSize() - from, BUFFER_BYTES - size);
      MemorySegment.copy(bytes, ValueLayout.JAVA_BYTE, from, buffer, size, length);
      size += length;
      from += length;
    }
  }

  /** Writes {@code bytes[from, to)}. */
  public void put(byte[] bytes, int from, int to) {
    while (from < to) {
      makeRoom(1);
      int length = Math.min(to - from, BUFFER_BYTES - size);
      System.arraycopy(bytes, from, buffer, size, length);
      size += length;
      from += length;
    }
  }

  /** Writes the low {@code width} bytes of {@code value}. */
  public void putLittleEndian(long value, int width) {
    makeRoom(Long.BYTES);
    LONG.set(buffer, size, value); // The next write covers the bytes past the width.
    size += width;
  }

  /** Writes the digits of a number that is not negative. */
  public void putDecimal(long value) {
    makeRoom(MAX_DIGITS);
    size = Decimals.put(value, buffer, size);
  }

  /** A view for a library call. Closing it does nothing. */
  public OutputStream asStream() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        put(value);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        put(bytes, offset, offset + length);
      }
    };
  }

  /** Declares the output complete. A file gets its name now. */
  public void commit() {
    flush();
    try {
      if (stream instanceof AtomicFile file) {
        file.commit();
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() {
    try {
      if (stream instanceof AtomicFile) {
        stream.close();
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  static RuntimeException failure(String name, IOException cause) {
    if (SystemErrors.isClosedPipe(cause)) {
      return new ClosedPipeException(cause);
    }
    String advice = SystemErrors.isDiskFull(cause) ? ": free some, or write elsewhere with -o" : "";
    return new CommandException(
        "cannot write " + name + ": " + CommandException.reason(cause) + advice, cause);
  }

  private void makeRoom(int bytes) {
    if (size > BUFFER_BYTES - bytes) {
      flush();
    }
  }

  private void flush() {
    try {
      stream.write(buffer, 0, size);
      size = 0;
    } catch (IOException e) {
      throw failure(name, e);
    }
  }
}
