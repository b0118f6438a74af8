package org.sufsel.formats.arrays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sufsel.formats.errors.OutputException;

/**
 * Notices a write to a build's input, even one that was undone since: the rows in between may have
 * come from either text. Several inputs are copied as they are read, so only a single one can
 * change.
 */
final class InputWatch {
  private final List<Path> inputs;
  private final Map<String, Object> atStart;

  InputWatch(List<Path> inputs) {
    this.inputs = inputs;
    this.atStart = stamp();
  }

  /** Must be called before any progress is saved, and before anything is published. */
  void check() throws OutputException {
    if (!stamp().equals(atStart)) {
      throw new OutputException(
          "the input changed during the build: run it again once nothing writes to the input");
    }
  }

  /** A program can set the time of modification back, but not Unix's time of the last change. */
  private Map<String, Object> stamp() {
    if (inputs.size() != 1 || !Files.isRegularFile(inputs.getFirst())) {
      return Map.of();
    }
    Path file = inputs.getFirst();
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      return Files.readAttributes(
          file, unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime");
    } catch (IOException _) {
      return Map.of();
    }
  }
}
