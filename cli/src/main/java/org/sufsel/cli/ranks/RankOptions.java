package org.sufsel.cli.ranks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.Ranks;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import picocli.CommandLine.Option;

/** The options that choose rows by rank. Together they ask for the union of their ranks. */
public final class RankOptions {
  @Option(
      names = {"-r", "--ranks"},
      order = 10,
      paramLabel = "RANKS",
      description = {
        "A comma-separated list. May be repeated.",
        "7, -1     row 7; the last row",
        "50%%       the middle row",
        "A:B:STEP  a Python slice, such as 10:20 or ::100",
        "A+K       K rows from A, such as 50%%+1000"
      })
  List<String> lists = new ArrayList<>();

  @Option(
      names = "--ranks-from",
      order = 11,
      paramLabel = "FILE",
      description = "Read ranks from a file, one or more to a line.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--quantiles",
      order = 12,
      paramLabel = "Q",
      description = "The Q - 1 rows that cut the array into Q equal parts.")
  @Nullable Long quantiles;

  /** The files that will be read. */
  public List<Path> paths() {
    return files;
  }

  /** Reads the ranks, for a command that needs some. */
  public RowRequest<Ranks> required(Resources resources) {
    if (isEmpty()) {
      throw new CommandException(
          "no ranks given: use -r, as in -r 50%+10, or --ranks-from or --quantiles");
    }
    return read(resources);
  }

  /** Reads the ranks, for a command that takes every row by default. */
  public RowRequest<Ranks> orAll(Resources resources) {
    return isEmpty()
        ? new RowRequest<>(Coordinate.RANKS, Ranks.all(), files, List.of())
        : read(resources);
  }

  /** Whether none of these options was given. */
  public boolean isEmpty() {
    return lists.isEmpty() && files.isEmpty() && quantiles == null;
  }

  private RowRequest<Ranks> read(Resources resources) {
    List<Ranks> parts = new ArrayList<>();
    if (quantiles != null) {
      try {
        parts.add(Ranks.quantiles(quantiles));
      } catch (IllegalArgumentException e) {
        throw CommandException.explainedBy(e);
      }
    }
    return RowRequest.read(Coordinate.RANKS, parts, lists, files, resources);
  }
}
