package org.sufsel.formats.io;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;

/** A buffered {@link AtomicFile}, whose every failure names the file, the cause and the fix. */
public final class OutputFile extends OutputStream {
  private static final int BUFFER = 256 << 10;

  private final Path name;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
  private final AtomicFile file;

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
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    write(MemorySegment.ofArray(bytes).asSlice(offset, length));
  }

  public void write(MemorySegment bytes) throws IOException {
    for (long done = 0; done < bytes.byteSize(); ) {
      if (!buffer.hasRemaining()) {
        flush();
      }
      int count = (int) Math.min(bytes.byteSize() - done, buffer.remaining());
      int at = buffer.position();
      MemorySegment.copy(bytes, ValueLayout.JAVA_BYTE, done, buffer.array(), at, count);
      buffer.position(at + count);
      done += count;
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      file.write(buffer.flip());
      buffer.clear();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Completes the output, replacing any file of its name. */
  public void commit() throws IOException {
    flush();
    try {
      file.commit();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Discards the output, unless it was committed. */
  @Override
  public void close() throws IOException {
    file.close();
  }

  private IOException failure(IOException cause) {
    Interrupts.check();
    String message =
        "cannot write %s: %s: choose a file in a folder that is writable and has room"
            .formatted(name, BadInput.reason(cause));
    return new IOException(Escapes.oneLine(message), cause);
  }
}
