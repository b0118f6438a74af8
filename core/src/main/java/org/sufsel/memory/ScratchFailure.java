package org.sufsel.memory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A {@link ScratchFile} failed. The API turns this into its {@code ScratchFileException}. */
public final class ScratchFailure extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  private final String directory;

  public ScratchFailure(String message, Path directory, IOException cause) {
    super(message, cause);
    this.directory = directory.toString();
  }

  public Path directory() {
    return Path.of(directory);
  }
}
