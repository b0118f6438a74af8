package org.sufsel.cli.ranks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.OutOfRangeException;
import org.sufsel.Suffixes;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;

/** Ranks or positions that are well formed, but not yet checked against the text's length. */
public final class RowRequest<T> {
  private final Coordinate<T> coordinate;
  private final T set;
  private final List<Path> files;
  private final List<FarthestItem> farthestItems;

  /**
   * The single item in a file that needs the most rows. It is kept so that an error can give its
   * line, which the library does not know.
   */
  record FarthestItem(String place, String item, long rowsNeeded) {}

  RowRequest(Coordinate<T> coordinate, T set, List<Path> files, List<FarthestItem> farthestItems) {
    this.coordinate = coordinate;
    this.set = set;
    this.files = files;
    this.farthestItems = farthestItems;
  }

  /** The union of {@code parts}, {@code lists} and {@code files}. It empties {@code parts}. */
  static <T> RowRequest<T> read(
      Coordinate<T> coordinate,
      List<T> parts,
      List<String> lists,
      List<Path> files,
      Resources resources) {
    try {
      for (String list : lists) {
        parts.add(coordinate.parse().apply(list));
      }
    } catch (IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
    List<FarthestItem> farthest = new ArrayList<>();
    for (Path file : files) {
      farthest.add(RequestFile.read(coordinate, file, resources, parts));
    }
    T union = coordinate.union().apply(parts);
    parts.clear();
    if (!files.isEmpty()) {
      // Free the parts now, so that the library's sorted copy does not grow the heap.
      System.gc();
    }
    return new RowRequest<>(coordinate, union, files, farthest);
  }

  /** The files that it was read from, which no output may replace. */
  public List<Path> files() {
    return files;
  }

  /** The number of members among the rows of {@code suffixes}. */
  public long count(Suffixes suffixes) {
    return coordinate.counter().count(checkedAgainst(suffixes), suffixes.rowCount());
  }

  /** Returns the set, unless a file lists a member that {@code suffixes} does not have. */
  public T checkedAgainst(Suffixes suffixes) {
    for (FarthestItem farthest : farthestItems) {
      if (farthest.rowsNeeded > suffixes.rowCount()) {
        try {
          coordinate.counter().count(coordinate.parse().apply(farthest.item), suffixes.rowCount());
        } catch (OutOfRangeException e) {
          throw new CommandException(farthest.place + ": " + e.getMessage(), e);
        }
      }
    }
    return set;
  }
}
