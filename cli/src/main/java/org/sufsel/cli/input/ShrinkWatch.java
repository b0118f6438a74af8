package org.sufsel.cli.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.process.CommandException;

/**
 * Notices that a mapped file was cut while in use. A cut within its last page raises no fault: the
 * lost bytes just read as zeros. Several files are copied, not mapped, and need no watching.
 */
final class ShrinkWatch {
  private final List<Path> files;
  private final @Nullable BasicFileAttributes before;

  ShrinkWatch(List<Path> files) {
    this.files = files;
    this.before = look();
  }

  void check() {
    BasicFileAttributes after = look();
    if (before != null
        && after != null
        && Objects.equals(after.fileKey(), before.fileKey())
        && after.size() < before.size()) {
      throw new CommandException(
          "%s shrank from %d to %d bytes while it was in use: run again once nothing writes to it"
              .formatted(files.getFirst(), before.size(), after.size()));
    }
  }

  private @Nullable BasicFileAttributes look() {
    try {
      return files.size() == 1
          ? Files.readAttributes(files.getFirst(), BasicFileAttributes.class)
          : null;
    } catch (IOException _) {
      return null; // A file that has only lost its name stays whole while it is mapped.
    }
  }
}
