package org.sufsel.formats.read;

import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sufsel.formats.io.AtomicFile;
import org.sufsel.formats.io.Interrupts;

/**
 * Chooses the files of a folder that are data: those that the user's globs match, without the
 * housekeeping of other programs and without sufsel's own unfinished outputs.
 */
public final class FolderFilter {
  /** What Hadoop, Spark, Delta Lake, Python, macOS and Windows leave, besides hidden files. */
  private static final Set<String> HOUSEKEEPING =
      Set.of(
          "_SUCCESS",
          "_temporary",
          "_metadata",
          "_common_metadata",
          "_spark_metadata",
          "_delta_log",
          "__pycache__",
          "__MACOSX",
          "Thumbs.db",
          "desktop.ini");

  private static final List<String> MARKER_PREFIXES = List.of("_started_", "_committed_");
  private static final List<String> BUILD_SUFFIXES =
      List.of(".sufsel-part", ".sufsel-checkpoint", ".sufsel-stages");

  private record Glob(String text, PathMatcher matcher) {
    boolean matches(Path relative) {
      return matcher.matches(relative)
          || matcher.matches(relative.getName(relative.getNameCount() - 1));
    }

    /** As in a shell, a wildcard does not stand for the first character of a hidden name. */
    boolean spells(String name) {
      return Pattern.compile("(^|[/{,])" + Pattern.quote(name.substring(0, 1)))
          .matcher(text)
          .find();
    }
  }

  private final Path folder;
  private final List<Glob> globs;
  private long skipped;

  public FolderFilter(Path folder, List<String> includes) {
    this.folder = folder;
    globs =
        includes.stream()
            .map(glob -> new Glob(glob, folder.getFileSystem().getPathMatcher("glob:" + glob)))
            .toList();
  }

  /** Whether to read this file of the folder. */
  public boolean accepts(Path file) {
    Interrupts.check();
    Path relative = folder.relativize(file);
    List<Glob> matching = globs.stream().filter(glob -> glob.matches(relative)).toList();
    if (AtomicFile.isDraft(file) || (matching.isEmpty() && !globs.isEmpty())) {
      return false;
    }
    for (Path part : relative) {
      String name = part.toString();
      if (BUILD_SUFFIXES.stream().anyMatch(name::endsWith)) {
        return false;
      }
      if (isHousekeeping(name) && matching.stream().noneMatch(glob -> glob.spells(name))) {
        skipped++;
        return false;
      }
    }
    return true;
  }

  /** The housekeeping files that were left out so far. */
  long skipped() {
    return skipped;
  }

  private static boolean isHousekeeping(String name) {
    return name.startsWith(".")
        || HOUSEKEEPING.contains(name)
        || MARKER_PREFIXES.stream().anyMatch(name::startsWith);
  }
}
