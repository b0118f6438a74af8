package org.sufsel.formats.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.sufsel.Monitor;

/** A buffered {@link AtomicFile}, whose every failure names the file, the cause and the fix. */
public final class OutputFile extends OutputStream {
  private static final int BUFFER = 64 << 10;

  private final Path name;
  private final OutputStream buffered;

  /** Null if the bytes are thrown away. */
  private final @Nullable AtomicFile file;

  /**
   * Starts an output.
   *
   * @throws IOException if it cannot be written, or is one of the {@code inputs} under any name
   */
  public OutputFile(Path name, Collection<Path> inputs) throws IOException {
    this.name = name;
    AtomicFile.refuseToReplace(name, inputs);
    try {
      file = new AtomicFile(name);
    } catch (IOException e) {
      throw failure(e);
    }
    buffered = new BufferedOutputStream(file, BUFFER);
  }

  private OutputFile(Path name) {
    this.name = name;
    file = null;
    buffered = OutputStream.nullOutputStream();
  }

  /**
   * Starts the file {@code name}, which describes {@code output}. A device or a pipe has no folder
   * of its own to put it in, so then it is thrown away, and the monitor is told.
   */
  public static OutputFile beside(Path output, Path name, Collection<Path> inputs, Monitor monitor)
      throws IOException {
    if (!AtomicFile.isDevice(output)) {
      return new OutputFile(name, inputs);
    }
    monitor.notice(
        Escapes.oneLine("%s is not a regular file, so %s is not written".formatted(output, name)));
    return new OutputFile(name);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      buffered.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void write(MemorySegment bytes) throws IOException {
    for (long done = 0; done < bytes.byteSize(); done += BUFFER) {
      write(
          bytes
              .asSlice(done, Math.min(BUFFER, bytes.byteSize() - done))
              .toArray(ValueLayout.JAVA_BYTE));
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      buffered.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Completes the output, replacing any file of its name. */
  public void commit() throws IOException {
    flush();
    try {
      if (file != null) {
        file.commit();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Discards the output, unless it was committed. */
  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private IOException failure(IOException cause) {
    Interrupts.check();
    String message =
        "cannot write %s: %s: choose a file in a folder that is writable and has room"
            .formatted(name, BadInput.reason(cause));
    return new IOException(Escapes.oneLine(message), cause);
  }
}
