package org.sufsel.formats.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A buffered output that appears under its name only on {@link #commit}. Until then it is a hidden
 * draft in the same folder, which is removed by closing it, or when the JVM shuts down. A pipe or a
 * device is written directly. Every failure's message names the file, the cause and the fix.
 */
public final class OutputFile extends OutputStream {
  private static final int BUFFER = 256 << 10;

  private final Path name;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
  private final Thread shutdownHook = new Thread(this::discardOnExit);
  private final Path target;
  private final FileChannel channel;
  private @Nullable Path draft;

  /**
   * Starts an output.
   *
   * @throws IOException if it cannot be written, or is one of the {@code inputs} under any name
   */
  public OutputFile(Path name, Collection<Path> inputs) throws IOException {
    this.name = name;
    boolean exists = Files.exists(name);
    if (exists) {
      refuseInput(name, inputs);
    }
    Runtime.getRuntime().addShutdownHook(shutdownHook);
    try {
      boolean direct = exists && !Files.isRegularFile(name);
      target = exists && !direct ? name.toRealPath() : name;
      channel = direct ? FileChannel.open(name, WRITE) : openDraft();
    } catch (IOException e) {
      removeShutdownHook();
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
      for (buffer.flip(); buffer.hasRemaining(); ) {
        channel.write(buffer);
      }
      buffer.clear();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Completes the output, replacing any file of its name. */
  public void commit() throws IOException {
    flush();
    try {
      channel.close();
      publishDraft();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Discards the output, unless it was committed. */
  @Override
  public void close() throws IOException {
    try (channel) {
      discard();
    } finally {
      removeShutdownHook();
    }
  }

  private static void refuseInput(Path name, Collection<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(name, input)) {
        throw new IOException(
            Escapes.oneLine(name + " is an input, and would be lost. Choose another output."));
      }
    }
  }

  private synchronized FileChannel openDraft() throws IOException {
    long tag = ThreadLocalRandom.current().nextLong();
    Path path = target.resolveSibling(".sufsel-" + Long.toHexString(tag) + ".part");
    FileChannel opened = FileChannel.open(path, CREATE_NEW, WRITE);
    draft = path;
    return opened;
  }

  private synchronized void publishDraft() throws IOException {
    if (draft != null) {
      Files.move(draft, target, ATOMIC_MOVE);
    }
  }

  private synchronized void discard() throws IOException {
    if (draft != null) {
      Files.deleteIfExists(draft);
    }
  }

  private void discardOnExit() {
    try {
      discard();
    } catch (IOException _) {
      // The process is ending, and there is no caller left to tell.
    }
  }

  private void removeShutdownHook() {
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException _) {
      // The JVM is shutting down, so the hook is running.
    }
  }

  private IOException failure(IOException cause) {
    Interrupts.check();
    String message =
        "cannot write %s: %s. Choose a file in a folder that is writable and has room."
            .formatted(name, BadInput.reason(cause));
    return new IOException(Escapes.oneLine(message), cause);
  }
}
