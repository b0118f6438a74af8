package org.sufsel.formats.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/**
 * Renames a draft into place so that the result is that of writing the file itself: links are
 * followed, a replaced file's mode and owners are kept, and the name survives a power cut.
 */
public final class Replacement {
  /** Linux's own limit. */
  private static final int MAX_LINKS = 40;

  private Replacement() {}

  /** The real path that writing to {@code name} reaches, whether or not a file is there yet. */
  public static Path targetOf(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(name.toString(), null, "too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return Files.exists(path)
        ? path.toRealPath()
        : path.resolveSibling(".").toRealPath().resolve(path.getFileName());
  }

  /** Keeps a draft from whoever may not read the file that it will replace. */
  public static void restrict(Path draft, Path target) {
    inherit(draft, target, Set.of(OWNER_READ, OWNER_WRITE));
  }

  /** Gives a draft, whose bytes are on the disk, the name {@code target}. */
  public static void publish(Path draft, Path target) throws IOException {
    inherit(draft, target, Set.of());
    Files.move(draft, target, ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException _) {
      // Some systems cannot sync a folder, and the file is complete under its name all the same.
    }
  }

  private static void inherit(Path draft, Path target, Set<PosixFilePermission> extra) {
    try {
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
      mode.addAll(extra);
      view.setPermissions(mode);
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException | UnsupportedOperationException _) {
      // There is no such file, its system has no modes, or this user cannot give a file away.
    }
  }
}
