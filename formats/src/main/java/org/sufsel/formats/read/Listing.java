package org.sufsel.formats.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.memory.ScratchFailure;
import org.sufsel.memory.Workspace;

/** Turns the paths that a user gave into the sources to read, in order. */
public final class Listing {
  private final ReaderOptions options;
  private final Workspace workspace;
  private final SourceTable.Builder sources;

  /** For each index file, the first path that named its pair, so that a pair is listed once. */
  private final Map<Path, Path> pairNames = new HashMap<>();

  private final Set<Path> excluded;

  /** The index of the input that is being listed. */
  private int current;

  private Listing(ReaderOptions options, Workspace workspace, SourceTable.Builder sources) {
    this.options = options;
    this.workspace = workspace;
    this.sources = sources;
    excluded = options.excluded.stream().map(Listing::realPath).collect(Collectors.toSet());
  }

  public static SourceTable of(List<Path> inputs, ReaderOptions options) throws BadInput {
    try (Workspace workspace =
            new Workspace(options.settings.memory(), options.settings.tempDirectory());
        SourceTable.Builder sources = new SourceTable.Builder(inputs, workspace)) {
      new Listing(options, workspace, sources).addAll(inputs);
      return sources.finish();
    } catch (ScratchFailure e) {
      String fix = "name a folder with room for the list of files with %s";
      throw new BadInput(String.valueOf(e.getMessage()), fix, Setting.TEMP_DIRECTORY)
          .in(String.valueOf(inputs.getFirst()));
    }
  }

  private void addAll(List<Path> inputs) throws BadInput {
    boolean readsStandardInput = false;
    for (Path input : inputs) {
      if (Source.isStandardInput(input)) {
        if (readsStandardInput) {
          throw new BadInput("it can be read only once", "give - once").in("standard input");
        }
        readsStandardInput = true;
        add(input, null);
      } else if (isFolder(input)) {
        addFolder(input);
      } else {
        add(input, null);
      }
      current++;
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
  }

  private static boolean isFolder(Path input) {
    return !Source.isStandardInput(input) && Files.isDirectory(input);
  }

  /** A path that leads nowhere is its own, and gives its error when it is opened. */
  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException _) {
      return path;
    }
  }

  private void add(Path path, @Nullable Path folder) throws BadInput {
    try {
      Source source = Source.of(path, folder, options);
      Path index = source.index();
      if (index == null || pairNames.computeIfAbsent(index, _ -> path).equals(path)) {
        sources.add(source, current);
      }
    } catch (IOException e) {
      throw BadInput.in(path.toString(), e);
    }
  }

  /** A broken link is listed, so that it gives an error and not a shorter text. */
  private void addFolder(Path folder) throws BadInput {
    FolderFilter filter = new FolderFilter(folder, options.includes);
    long count;
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      Iterator<Path> files =
          walk.filter(path -> Files.isRegularFile(path) || !Files.exists(path))
              .filter(filter::accepts)
              .filter(path -> excluded.isEmpty() || !excluded.contains(realPath(path)))
              .iterator();
      count = StoredPaths.visitSorted(files, folder, workspace, file -> add(file, folder));
    } catch (ScratchFailure e) {
      throw e;
    } catch (UncheckedIOException e) {
      IOException cause = e.getCause() == null ? new IOException(e) : e.getCause();
      Object place = cause instanceof FileSystemException fault ? fault.getFile() : folder;
      throw BadInput.in(String.valueOf(place), cause);
    } catch (IOException e) {
      throw BadInput.in(folder.toString(), e);
    }
    sources.countSkipped(filter.skipped());
    if (count == 0 && filter.skipped() > 0) {
      throw new BadInput(
              "there are only housekeeping files to read, such as hidden ones",
              "check the path, or name them with %s",
              Setting.INCLUDE)
          .in(folder.toString());
    }
    if (count == 0) {
      BadInput empty =
          options.includes.isEmpty()
              ? new BadInput("the folder has no files", "check the path")
              : new BadInput(
                  "no file in the folder matches " + String.join(" or ", options.includes),
                  "check %s",
                  Setting.INCLUDE);
      throw empty.in(folder.toString());
    }
  }
}
