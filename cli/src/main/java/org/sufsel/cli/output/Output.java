package org.sufsel.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.ScratchFiles;

/**
 * A buffer in front of a command's output, which allocates nothing as it is filled. An output that
 * is closed without {@link #commit} leaves no file.
 */
public final class Output implements AutoCloseable {
  static final int BUFFER_BYTES = 64 << 10;

  private static final int MAX_DIGITS = 19;
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final String name;
  private final boolean terminal;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int size;
  private Destination destination;

  Output(String name, Destination destination, boolean terminal) {
    this.name = name;
    this.destination = destination;
    this.terminal = terminal;
  }

  public static Output standard(Console console) {
    return new Output("standard output", console::write, console.terminals().out());
  }

  /** An output that has appended everything to {@code stream} after each {@link #commit}. */
  public static Output into(String name, OutputStream stream) {
    return new Output(name, (buffer, length) -> stream.write(buffer, 0, length), false);
  }

  public boolean isTerminal() {
    return terminal;
  }

  /** Whether this is a file that will be kept, and not a stream. */
  public boolean isStored() {
    return destination instanceof NamedFile.Stored;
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
    LONG.set(buffer, size, value);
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

  /** Prepares for {@link #overwriteStart}. It must come before anything is written. */
  public void allowOverwriting(ScratchFiles scratch) {
    if (!(destination instanceof Destination.Revisable)) {
      destination = new HeldBack(destination, scratch);
    }
  }

  /** Replaces the first bytes, for a header that depends on what follows it. */
  public void overwriteStart(byte[] bytes) {
    flush();
    try {
      ((Destination.Revisable) destination).overwriteStart(bytes);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Declares the output complete. A file gets its name now. */
  public void commit() {
    flush();
    try {
      destination.commit();
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() {
    try {
      destination.close();
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Java gives the system's wording and no error number. The launcher keeps it in English. */
  static RuntimeException failure(String name, IOException cause) {
    String reason = CommandException.reason(cause);
    if (reason.equals("broken pipe")) {
      return new ClosedPipeException(cause);
    }
    String advice = reason.startsWith("no space") ? ": free some, or write elsewhere with -o" : "";
    return new CommandException("cannot write " + name + ": " + reason + advice, cause);
  }

  private void makeRoom(int bytes) {
    if (size > BUFFER_BYTES - bytes) {
      flush();
    }
  }

  private void flush() {
    try {
      destination.write(buffer, size);
      size = 0;
    } catch (IOException e) {
      throw failure(name, e);
    }
  }
}
