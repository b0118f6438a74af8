package org.sufsel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A scratch file cannot be made, written or read, as when its folder is missing or full. */
public final class ScratchFileException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  /** The folder, as a string because a path is not serializable. */
  private final String directory;

  /** Reports a failure in {@code directory}. The message names the folder and the reason. */
  public ScratchFileException(String message, Path directory, IOException cause) {
    super(message, cause);
    this.directory = directory.toString();
  }

  /** Returns the folder, which {@link Settings#withTempDirectory} chooses. */
  public Path directory() {
    return Path.of(directory);
  }
}
