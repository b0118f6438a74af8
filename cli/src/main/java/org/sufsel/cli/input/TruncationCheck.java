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
 * Detects that a mapped file was truncated while in use. Truncation within the last page raises no
 * SIGBUS: the lost bytes read as zeros. Several input files are copied, not mapped, so only a
 * single one is checked.
 */
final class TruncationCheck {
  private final List<Path> files;
  private final @Nullable BasicFileAttributes before;

  TruncationCheck(List<Path> files) {
    this.files = files;
    this.before = stat();
  }

  void check() {
    BasicFileAttributes after = stat();
    if (before != null
        && after != null
        && Objects.equals(after.fileKey(), before.fileKey())
        && after.size() < before.size()) {
      throw new CommandException(
          "%s shrank from %d to %d bytes while it was in use: run again once nothing writes to it"
              .formatted(files.getFirst(), before.size(), after.size()));
    }
  }

  private @Nullable BasicFileAttributes stat() {
    try {
      return files.size() == 1
          ? Files.readAttributes(files.getFirst(), BasicFileAttributes.class)
          : null;
    } catch (IOException _) {
      return null; // An unlinked file stays whole while it is mapped.
    }
  }
}
