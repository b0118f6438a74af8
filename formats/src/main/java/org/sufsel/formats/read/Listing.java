package org.sufsel.formats.read;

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
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.AtomicFile;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Interrupts;

/** Turns the paths that a user gave into the sources to read, in order. */
public final class Listing {
  private final ReaderOptions options;
  private final List<Source> sources = new ArrayList<>();

  /** For each index file, the first path that named its pair, so that a pair is listed once. */
  private final Map<Path, Path> pairNames = new HashMap<>();

  private Listing(ReaderOptions options) {
    this.options = options;
  }

  public static List<Source> of(List<Path> inputs, ReaderOptions options) throws BadInput {
    Listing listing = new Listing(options);
    boolean readsStandardInput = false;
    for (Path input : inputs) {
      if (Source.isStandardInput(input)) {
        if (readsStandardInput) {
          throw new BadInput("it can be read only once", "give - once").in("standard input");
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
      throw new BadInput(
              Message.of(
                  "it is no folder, and %s chooses only among a folder's files: name the folder instead, or leave out %1$s",
                  Setting.INCLUDE))
          .in(Source.label(String.valueOf(inputs.getFirst())));
    }
    return listing.sources;
  }

  /** The files that these sources read, indexes included. */
  public static List<Path> files(List<Source> sources) {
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

  private void add(Path path, @Nullable Path folder) throws BadInput {
    try {
      Source source = Source.of(path, folder, options);
      Path index = source.index();
      if (index == null || pairNames.computeIfAbsent(index, _ -> path).equals(path)) {
        sources.add(source);
      }
    } catch (IOException e) {
      throw BadInput.in(path.toString(), e);
    }
  }

  /** A broken link is listed, so that it gives an error and not a shorter text. */
  private List<Path> filesIn(Path folder) throws BadInput {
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
      throw BadInput.in(String.valueOf(place), cause);
    } catch (IOException e) {
      throw BadInput.in(folder.toString(), e);
    }
    if (files.isEmpty()) {
      BadInput empty =
          globs.isEmpty()
              ? new BadInput("the folder has no files", "check the path")
              : new BadInput(
                  "no file in the folder matches " + String.join(" or ", options.includes),
                  "check %s",
                  Setting.INCLUDE);
      throw empty.in(folder.toString());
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
