package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.AtomicFile;
import org.sufsel.formats.io.Interrupts;

/** Turns the paths that a user gave into the sources to read, in order. */
final class Listing {
  private final ReaderOptions options;
  private final List<Source> sources = new ArrayList<>();

  /** Per Megatron index, the path that first named its pair. The other file then adds nothing. */
  private final Map<Path, Path> pairNames = new HashMap<>();

  private Listing(ReaderOptions options) {
    this.options = options;
  }

  static List<Source> of(List<Path> inputs, ReaderOptions options) throws InputException {
    Listing listing = new Listing(options);
    boolean readsStandardInput = false;
    for (Path input : inputs) {
      if (Source.isStandardInput(input)) {
        if (readsStandardInput) {
          throw new InputException("standard input", "it can be read only once", "give - once");
        }
        readsStandardInput = true;
        listing.add(input, null);
      } else if (isFolder(input)) {
        for (Path file : listing.filesIn(input)) {
          listing.add(file, input);
        }
      } else {
        listing.add(input, null);
      }
    }
    if (!options.includes.isEmpty()
        && !inputs.isEmpty()
        && inputs.stream().noneMatch(Listing::isFolder)) {
      throw new InputException(
          Source.label(String.valueOf(inputs.getFirst())),
          "it is no folder, and --include chooses only among a folder's files",
          "name the folder instead, or leave out --include");
    }
    return listing.sources;
  }

  /** The files that these sources read, indexes included. */
  static List<Path> files(List<Source> sources) {
    List<Path> files = new ArrayList<>();
    for (Source source : sources) {
      if (!Source.isStandardInput(source.path())) {
        files.add(source.path());
      }
      if (source.index() != null) {
        files.add(source.index());
      }
    }
    return files;
  }

  private static boolean isFolder(Path input) {
    return !Source.isStandardInput(input) && Files.isDirectory(input);
  }

  private void add(Path path, @Nullable Path folder) throws InputException {
    try {
      Source source = Source.of(path, folder, options.format);
      Path index = source.index();
      if (index == null || pairNames.computeIfAbsent(index, _ -> path).equals(path)) {
        sources.add(source);
      }
    } catch (IOException e) {
      throw new InputException(path.toString(), e);
    }
  }

  /** A broken link is listed, so that it gives an error and not a shorter text. */
  private List<Path> filesIn(Path folder) throws InputException {
    List<PathMatcher> globs =
        options.includes.stream()
            .map(glob -> folder.getFileSystem().getPathMatcher("glob:" + glob))
            .toList();
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files =
          walk.filter(path -> Files.isRegularFile(path) || !Files.exists(path))
              .filter(path -> !AtomicFile.isDraft(path))
              .filter(path -> isIncluded(folder.relativize(path), globs))
              .sorted(
                  Comparator.comparing(
                      path -> path.toString().getBytes(UTF_8), Arrays::compareUnsigned))
              .toList();
    } catch (UncheckedIOException e) {
      IOException cause = e.getCause() == null ? new IOException(e) : e.getCause();
      Object place = cause instanceof FileSystemException fault ? fault.getFile() : folder;
      throw new InputException(String.valueOf(place), cause);
    } catch (IOException e) {
      throw new InputException(folder.toString(), e);
    }
    if (files.isEmpty()) {
      throw globs.isEmpty()
          ? new InputException(folder.toString(), "the folder has no files", "check the path")
          : new InputException(
              folder.toString(),
              "no file in the folder matches " + String.join(" or ", options.includes),
              "check --include");
    }
    return files;
  }

  private static boolean isIncluded(Path relative, List<PathMatcher> globs) {
    Interrupts.check();
    Path name = relative.getName(relative.getNameCount() - 1);
    return globs.isEmpty()
        || globs.stream().anyMatch(glob -> glob.matches(relative) || glob.matches(name));
  }
}
