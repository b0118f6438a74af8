package org.sufsel.formats.arrays;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.sufsel.formats.errors.OutputException;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.AtomicFile;
import org.sufsel.formats.io.Escapes;
import org.sufsel.memory.Sizes;

/** Checks, before any work, that a build's files can be written without harm, and will fit. */
final class Preflight {
  private final Collection<Path> inputs;
  private final Set<Path> claimed = new HashSet<>();
  private final Map<FileStore, Long> needed = new HashMap<>();

  Preflight(Collection<Path> inputs) {
    this.inputs = inputs;
  }

  /** Checks one more output of {@code size} bytes, and counts its space as taken. */
  OutputPaths admit(Path name, long size) throws IOException {
    OutputPaths destination = OutputPaths.of(name);
    for (Path file : destination.files()) {
      AtomicFile.refuseToReplace(file, inputs);
      if (!claimed.add(file)) {
        throw new OutputException(
            "%s is named for two outputs: give each its own file",
            Escapes.oneLine(name.toString()));
      }
    }
    long saved = Files.exists(destination.draft()) ? Files.size(destination.draft()) : 0;
    claimRoom(destination.folder(), size - saved, "cannot write " + name + ": the outputs need");
    return destination;
  }

  /**
   * Checks that a scratch file of {@code size} bytes can be made, and counts its space as taken.
   */
  void admitScratch(Path folder, long size) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new OutputException(
          "%s cannot take scratch files: name a writable folder in %s",
          Escapes.oneLine(folder.toString()), Setting.TEMP_DIRECTORY);
    }
    claimRoom(folder, size, "cannot keep a scratch file in " + folder + ": the build needs");
  }

  /** The bytes left free on a folder's disk after the files checked so far. */
  long room(Path folder) {
    try {
      FileStore store = Files.getFileStore(folder);
      return store.getTotalSpace() == 0
          ? Long.MAX_VALUE
          : store.getUsableSpace() - needed.getOrDefault(store, 0L);
    } catch (IOException _) {
      return Long.MAX_VALUE; // Unknown, so a full disk will show only when a write fails.
    }
  }

  /** Where that is unknown they count as one, which promises less room. */
  static boolean isSameDisk(Path a, Path b) {
    try {
      return Files.getFileStore(a).equals(Files.getFileStore(b));
    } catch (IOException _) {
      return true;
    }
  }

  private void claimRoom(Path folder, long size, String subject) throws IOException {
    long room = room(folder);
    if (room == Long.MAX_VALUE) {
      return;
    }
    long total = needed.merge(Files.getFileStore(folder), size, Long::sum);
    if (size > room) {
      throw new OutputException(
          "%s %s of disk space, but only %s is free: make room, or choose another disk",
          Escapes.oneLine(subject), Sizes.roundedUp(total), Sizes.roundedDown(room + total - size));
    }
  }
}
