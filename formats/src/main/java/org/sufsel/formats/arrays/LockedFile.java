package org.sufsel.formats.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A file that one build has to itself, among all threads and processes.
 *
 * <p>A POSIX lock belongs to the process, which loses it on closing any descriptor of the file. So
 * a second build in this JVM must be refused before it opens the file.
 */
final class LockedFile implements Closeable {
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final RandomAccessFile file;

  private LockedFile(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens or creates the file at this real path, or returns null if another build has it. */
  static @Nullable LockedFile tryOpen(Path path) throws IOException {
    if (!HELD.add(path)) {
      return null;
    }
    RandomAccessFile file = null;
    try {
      file = openLocked(path);
      return file == null ? null : new LockedFile(path, file);
    } finally {
      if (file == null) {
        HELD.remove(path);
      }
    }
  }

  RandomAccessFile file() {
    return file;
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      HELD.remove(path);
    }
  }

  /** A build that ends deletes its file. A lock on that would keep nobody out, so it is retried. */
  private static @Nullable RandomAccessFile openLocked(Path path) throws IOException {
    while (true) {
      Object before = identity(path);
      RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
      boolean kept = false;
      try {
        if (!lock(file)) {
          return null;
        }
        kept = before != null && before.equals(identity(path));
        if (kept) {
          return file;
        }
      } finally {
        if (!kept) {
          file.close();
        }
      }
    }
  }

  private static @Nullable Object identity(Path path) throws IOException {
    try {
      return Objects.requireNonNullElse(
          Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path);
    } catch (NoSuchFileException _) {
      return null;
    }
  }

  private static boolean lock(RandomAccessFile file) {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException _) {
      return false;
    } catch (IOException _) {
      return true; // Some network file systems have no locks.
    }
  }
}
