package org.sufsel.formats.clean;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.sufsel.formats.errors.OutputException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.read.Source;

/** Where the cleaned copy of each input goes. */
record Targets(Path folder) {
  /** The copy of a source's data or index: under its name, or its path below an input folder. */
  Path of(Source source, Path file) {
    Path root = source.folder();
    return folder.resolve(
        root == null ? Objects.requireNonNull(file.getFileName()) : root.relativize(file));
  }

  /**
   * Returns every copy, having checked that none would replace a file that is read, or another
   * copy, or be taken for an input next time.
   */
  List<Path> check(List<Source> sources, List<Path> read) throws IOException {
    checkFolder(sources);
    Map<Path, Path> originals = new HashMap<>();
    Set<Object> identities = new HashSet<>();
    List<Path> copies = new ArrayList<>();
    for (Source source : sources) {
      for (Path file : files(source)) {
        Path copy = of(source, file);
        Path other = originals.put(copy, file);
        if (other != null) {
          throw refusal(
              "%s and %s would both be written to %s: name a folder that holds both, or clean them apart",
              other, file, copy);
        }
        checkCopy(copy, read, identities);
        copies.add(copy);
      }
    }
    return copies;
  }

  /** A number that changes when a source's data is written to. */
  static long stamp(Source source) throws BadInput {
    try {
      BasicFileAttributes file = Files.readAttributes(source.path(), BasicFileAttributes.class);
      return 31 * file.lastModifiedTime().to(TimeUnit.NANOSECONDS) + file.size();
    } catch (IOException e) {
      throw BadInput.in(source.name(), e);
    }
  }

  static void makeParents(Path copy) throws OutputException {
    Path parent = Objects.requireNonNull(copy.toAbsolutePath().getParent());
    try {
      Files.createDirectories(parent);
    } catch (IOException e) {
      throw refusal("cannot make the folder %s: %s: choose another", parent, BadInput.reason(e));
    }
  }

  private void checkFolder(List<Source> sources) throws IOException {
    Path existing = existingPart(folder);
    Path real = existing.toRealPath().resolve(existing.relativize(folder.toAbsolutePath()));
    Set<Path> roots = new HashSet<>();
    for (Source source : sources) {
      Path root = source.folder();
      if (root != null && roots.add(root) && real.normalize().startsWith(root.toRealPath())) {
        throw refusal(
            "%s is within the input folder %s: write the cleaned corpus outside it", folder, root);
      }
    }
  }

  /** {@code identities} are those of the files that are read, and are found when first needed. */
  private static void checkCopy(Path copy, List<Path> read, Set<Object> identities)
      throws IOException {
    if (Files.exists(copy)) {
      if (!Files.isRegularFile(copy)) {
        throw refusal("%s is there already, and is no file: choose another folder", copy);
      }
      if (identities.isEmpty()) {
        for (Path file : read) {
          if (Files.exists(file)) {
            identities.add(identity(file));
          }
        }
      }
      if (identities.contains(identity(copy))) {
        throw refusal(
            "the output %s is also an input, and would be overwritten: choose another folder",
            copy);
      }
    }
    Path parent = existingPart(Objects.requireNonNull(copy.toAbsolutePath().getParent()));
    if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
      throw refusal("%s is no folder that can be written to: choose another", parent);
    }
  }

  private static List<Path> files(Source source) {
    Path index = source.index();
    return index == null ? List.of(source.path()) : List.of(source.path(), index);
  }

  private static Path existingPart(Path path) {
    Path part = path.toAbsolutePath();
    while (!Files.exists(part)) {
      part = Objects.requireNonNull(part.getParent());
    }
    return part;
  }

  private static Object identity(Path file) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key == null ? file.toRealPath() : key;
  }

  private static OutputException refusal(String format, Object... places) {
    Object[] printable = new Object[places.length];
    for (int i = 0; i < places.length; i++) {
      printable[i] = Escapes.oneLine(places[i].toString());
    }
    return new OutputException(format, printable);
  }
}
