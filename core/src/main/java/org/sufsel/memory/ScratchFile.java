package org.sufsel.memory;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/**
 * A temporary file that cannot be left behind: on Unix it loses its name as soon as it is open.
 * Threads may read and write different parts of it at once.
 */
public final class ScratchFile implements AutoCloseable {
  private static final int CHUNK = 256 << 10;

  private final Path directory;
  private final long size;
  private final FileChannel channel;

  private ScratchFile(Path directory, long size, FileChannel channel) {
    this.directory = directory;
    this.size = size;
    this.channel = channel;
  }

  /** Opens a file for {@code size} bytes, or with 0 one that grows as needed. */
  public static ScratchFile open(Path directory, long size) {
    try {
      long free = freeSpace(directory);
      if (size > free) {
        throw new IOException("only " + Sizes.roundedDown(free) + " is free");
      }
      Path file = Files.createTempFile(directory, "sufsel", ".tmp");
      return new ScratchFile(directory, size, FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE));
    } catch (IOException e) {
      throw failure(directory, size, e);
    }
  }

  /** Opens or creates a file that keeps its name, for a later process to find. */
  public static ScratchFile named(Path file) {
    Path directory = file.toAbsolutePath().resolveSibling("");
    try {
      return new ScratchFile(directory, 0, FileChannel.open(file, CREATE, READ, WRITE));
    } catch (IOException e) {
      throw failure(directory, 0, e);
    }
  }

  /**
   * The free bytes in {@code directory}. If they are unknown it returns {@code Long.MAX_VALUE}, so
   * that the write itself reports any fault.
   */
  static long freeSpace(Path directory) {
    try {
      FileStore store = Files.getFileStore(directory);
      // ramfs and many FUSE file systems report no size at all.
      return store.getTotalSpace() == 0 ? Long.MAX_VALUE : store.getUsableSpace();
    } catch (IOException e) {
      return Long.MAX_VALUE;
    }
  }

  /** Writes all of {@code source} at byte {@code offset}. */
  public void write(MemorySegment source, long offset) {
    try {
      for (long done = 0; done < source.byteSize(); ) {
        done += channel.write(chunk(source, done), offset + done);
      }
    } catch (IOException e) {
      throw failure(directory, size, e);
    }
  }

  /** Fills {@code target} from byte {@code offset}. */
  public void read(MemorySegment target, long offset) {
    try {
      for (long done = 0; done < target.byteSize(); ) {
        int read = channel.read(chunk(target, done), offset + done);
        if (read < 0) {
          throw new EOFException("it ended early");
        }
        done += read;
      }
    } catch (IOException e) {
      throw failure(directory, size, e);
    }
  }

  /**
   * Fills the file with zeros and maps it. Writing the zeros makes a full disk fail here, and not
   * later as a fault in mapped memory. That can take minutes, so interrupting {@code caller} stops
   * it, on whichever thread it runs.
   */
  MemorySegment mapZeroed(Arena arena, Thread caller) {
    try (Arena temporary = Arena.ofConfined()) {
      MemorySegment zeros = temporary.allocate(CHUNK);
      for (long offset = 0; offset < size; offset += CHUNK) {
        if (caller.isInterrupted()) {
          throw new CancellationException("interrupted");
        }
        write(zeros.asSlice(0, Math.min(CHUNK, size - offset)), offset);
      }
    }
    return map(size, arena);
  }

  /** Maps the first {@code bytes}, which must have been written. The mapping outlives the file. */
  public MemorySegment map(long bytes, Arena arena) {
    try {
      return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes, arena);
    } catch (IOException e) {
      throw failure(directory, size, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(directory, size, e);
    }
  }

  private static ByteBuffer chunk(MemorySegment bytes, long from) {
    return bytes.asSlice(from, Math.min(CHUNK, bytes.byteSize() - from)).asByteBuffer();
  }

  private static RuntimeException failure(Path directory, long size, IOException cause) {
    if (cause instanceof ClosedChannelException) { // Only an interrupt closes it under us.
      return new CancellationException("interrupted");
    }
    String reason =
        switch (cause) {
          case NoSuchFileException _ -> "no such folder";
          case FileSystemException e -> e.getReason() == null ? "permission denied" : e.getReason();
          default -> String.valueOf(cause.getMessage());
        };
    String ofSize = size == 0 ? "" : " of " + Sizes.roundedUp(size);
    return new ScratchFailure(
        "cannot keep a scratch file%s in %s: %s".formatted(ofSize, directory, reason),
        directory,
        cause);
  }
}
