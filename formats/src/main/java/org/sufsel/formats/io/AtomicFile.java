package org.sufsel.formats.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears under its name only on {@link #commit}. Until then it is a hidden draft in
 * the same folder, which is removed by closing it, or when the JVM shuts down.
 *
 * <p>Like a shell's redirection, it writes through a link, keeps a file's permissions, and writes
 * to a device or a pipe directly.
 */
public final class AtomicFile extends OutputStream {
  private static final String DRAFT_PREFIX = ".sufsel-";
  private static final String DRAFT_SUFFIX = ".tmp";

  private final Thread shutdownHook = new Thread(this::discardOnExit);
  private final Path target;
  private final FileChannel channel;
  private @Nullable Path draft;
  private boolean discarded;

  public AtomicFile(Path path) throws IOException {
    if (isDevice(path)) {
      target = path;
      channel = FileChannel.open(path, APPEND);
      return;
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    target = Replacement.targetOf(path);
    Runtime.getRuntime().addShutdownHook(shutdownHook);
    try {
      channel = openDraft();
    } catch (IOException e) {
      removeShutdownHook();
      throw e;
    }
  }

  /** Whether this is a device, a named pipe or an open descriptor, which cannot be replaced. */
  public static boolean isDevice(Path path) {
    return path.startsWith("/dev/fd")
        || path.startsWith("/proc")
        || path.equals(Path.of("/dev/stdout"))
        || path.equals(Path.of("/dev/stderr"))
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Throws if writing to {@code path} would replace one of the {@code inputs}, under any name. */
  public static void refuseToReplace(Path path, Iterable<Path> inputs) throws IOException {
    if (!Files.isRegularFile(path)) {
      return;
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(path, input)) {
        throw new IOException(
            Escapes.oneLine(
                "the output "
                    + path
                    + " is also an input, and would be overwritten: choose another name"));
      }
    }
  }

  /** A name to create exclusively. {@code Files.createTempFile} is slow to seed its generator. */
  private static String draftName() {
    return DRAFT_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT_SUFFIX;
  }

  /** Whether a file is some output's draft, and so is no part of the folder that it is in. */
  public static boolean isDraft(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(DRAFT_PREFIX) && name.endsWith(DRAFT_SUFFIX);
  }

  /** Whether this replaces a regular file, and does not write to a device. */
  public boolean isRegularFile() {
    return draft != null;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
      channel.write(rest);
    }
  }

  /** Completes the file, replacing any other of its name. */
  public void commit() throws IOException {
    Path complete = draft;
    if (complete != null) {
      channel.force(false);
      channel.close();
      Replacement.publish(complete, target);
    }
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    try (channel) {
      discard();
    } finally {
      removeShutdownHook();
    }
  }

  private synchronized FileChannel openDraft() throws IOException {
    if (discarded) {
      throw new InterruptedIOException("interrupted");
    }
    Path path = target.resolveSibling(draftName());
    FileChannel opened = FileChannel.open(path, CREATE_NEW, WRITE);
    draft = path;
    Replacement.restrict(path, target);
    return opened;
  }

  private synchronized void discard() throws IOException {
    discarded = true;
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
}
