package org.sufsel.cli.ranks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.OutOfRangeException;
import org.sufsel.Suffixes;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;

/** Ranks or positions that are well formed, but have not yet met the text. */
public final class Request<T> {
  private final Kind<T> kind;
  private final T set;
  private final List<Path> files;
  private final List<Farthest> farthestOfFiles;

  /**
   * The single item in a file that needs the most rows. It is kept so that an error can give its
   * line, which the library does not know.
   */
  record Farthest(String place, String item, long rowsNeeded) {}

  Request(Kind<T> kind, T set, List<Path> files, List<Farthest> farthestOfFiles) {
    this.kind = kind;
    this.set = set;
    this.files = files;
    this.farthestOfFiles = farthestOfFiles;
  }

  /** The union of {@code parts}, which it empties, with the items of some lists and files. */
  static <T> Request<T> read(
      Kind<T> kind, List<T> parts, List<String> lists, List<Path> files, Resources resources) {
    try {
      for (String list : lists) {
        parts.add(kind.parse().apply(list));
      }
    } catch (IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
    List<Farthest> farthest = new ArrayList<>();
    for (Path file : files) {
      farthest.add(RankFile.read(kind, file, resources, parts));
    }
    T union = kind.union().apply(parts);
    parts.clear();
    if (!files.isEmpty()) {
      // The library's sorted copy should reuse the room of the parts, not grow the heap.
      System.gc();
    }
    return new Request<>(kind, union, files, farthest);
  }

  /** The files that it was read from, which no output may replace. */
  public List<Path> files() {
    return files;
  }

  /** The number of members among the rows of {@code suffixes}. */
  public long count(Suffixes suffixes) {
    return kind.counter().count(checkedAgainst(suffixes), suffixes.rowCount());
  }

  /** Returns the set, unless a file lists a member that {@code suffixes} does not have. */
  public T checkedAgainst(Suffixes suffixes) {
    for (Farthest farthest : farthestOfFiles) {
      if (farthest.rowsNeeded > suffixes.rowCount()) {
        try {
          kind.counter().count(kind.parse().apply(farthest.item), suffixes.rowCount());
        } catch (OutOfRangeException e) {
          throw new CommandException(farthest.place + ": " + e.getMessage(), e);
        }
      }
    }
    return set;
  }
}
