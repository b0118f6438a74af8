package org.sufsel.cli.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sufsel.ScratchFileException;
import org.sufsel.cli.process.CommandException;

/** A file that is written once and then read. It loses its name at once, and so cannot be left. */
public final class TempFile implements AutoCloseable {
  private final Path directory;
  private final FileChannel channel;
  private final Output output;
  private final Arena arena = Arena.ofConfined();

  public TempFile(Path directory) {
    this.directory = directory;
    try {
      channel =
          FileChannel.open(
              Files.createTempFile(directory, "sufsel", ""), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
    output = Output.into("a temporary file in " + directory, Channels.newOutputStream(channel));
  }

  public Output output() {
    return output;
  }

  /** Writes at an offset, in place of using {@link #output}. Threads may do so at once. */
  void write(MemorySegment bytes, long offset) {
    try {
      for (ByteBuffer left = bytes.asByteBuffer(); left.hasRemaining(); ) {
        channel.write(left, offset + left.position());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** All that was written, until this is closed. */
  public MemorySegment map() {
    output.commit();
    try {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try (arena) {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private ScratchFileException failure(IOException cause) {
    String message =
        "cannot use a temporary file in " + directory + ": " + CommandException.reason(cause);
    return new ScratchFileException(message, directory, cause);
  }
}
