package org.sufsel.formats;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.sufsel.formats.arrays.Destination;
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

  /** Admits one more output of {@code size} bytes. */
  Destination admit(Path name, long size) throws IOException {
    Destination destination = Destination.of(name);
    for (Path file : destination.files()) {
      AtomicFile.refuseToReplace(file, inputs);
      if (!claimed.add(file)) {
        throw new IOException(
            Escapes.oneLine(name + " is named for two outputs: give each its own file"));
      }
    }
    long saved = Files.exists(destination.draft()) ? Files.size(destination.draft()) : 0;
    claimRoom(destination.folder(), size - saved, "cannot write " + name + ": the outputs need");
    return destination;
  }

  /** Admits a scratch file that the build cannot do without. */
  void admitScratch(Path folder, long size) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IOException(
          Escapes.oneLine(folder + " cannot take scratch files: name a writable folder in --tmp"));
    }
    claimRoom(folder, size, "cannot keep a scratch file in " + folder + ": the build needs");
  }

  /** The bytes that all that was admitted leaves free in a folder. */
  long room(Path folder) {
    try {
      FileStore store = Files.getFileStore(folder);
      return store.getTotalSpace() == 0
          ? Long.MAX_VALUE
          : store.getUsableSpace() - needed.getOrDefault(store, 0L);
    } catch (IOException _) {
      return Long.MAX_VALUE; // The file system will not say, so a write will have to.
    }
  }

  private void claimRoom(Path folder, long size, String subject) throws IOException {
    long room = room(folder);
    if (room == Long.MAX_VALUE) {
      return;
    }
    long total = needed.merge(Files.getFileStore(folder), size, Long::sum);
    if (size > room) {
      throw new IOException(
          Escapes.oneLine(
              "%s %s of disk space, but only %s is free: make room, or choose another disk"
                  .formatted(
                      subject, Sizes.roundedUp(total), Sizes.roundedDown(room + total - size))));
    }
  }
}
