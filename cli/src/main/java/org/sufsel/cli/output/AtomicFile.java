package org.sufsel.cli.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sufsel.cli.process.ScratchFiles;

/** A file that is written under a hidden name beside its own, and renamed when it is complete. */
final class AtomicFile implements Destination.Revisable {
  private final Path target;
  private final Path partial;
  private final FileChannel channel;

  /** Like a shell's redirection, this writes through a link and keeps a file's permissions. */
  AtomicFile(Path path) throws IOException {
    boolean replacing = Files.exists(path);
    if (replacing && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    target = replacing ? path.toRealPath() : path;
    partial = target.resolveSibling(ScratchFiles.freshName());
    partial.toFile().deleteOnExit(); // For Ctrl-C, which does not unwind the stack.
    channel = FileChannel.open(partial, CREATE_NEW, WRITE);
    if (replacing) {
      try {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
      } catch (IOException | UnsupportedOperationException _) {
        // This file system has no permissions to keep.
      }
    }
  }

  @Override
  public void write(byte[] bytes, int length) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes, 0, length); rest.hasRemaining(); ) {
      channel.write(rest);
    }
  }

  @Override
  public void overwriteStart(byte[] bytes) throws IOException {
    long end = channel.position();
    channel.position(0);
    write(bytes, bytes.length);
    channel.position(end);
  }

  @Override
  public void commit() throws IOException {
    channel.force(false);
    channel.close();
    Files.move(partial, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(partial);
    }
  }
}
