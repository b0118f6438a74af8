package org.sufsel.cli.ranks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.Positions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import picocli.CommandLine.Option;

/** The options that choose suffixes by position. Together they ask for the union. */
public final class PositionOptions {
  @Option(
      names = {"-p", "--positions"},
      order = 13,
      paramLabel = "POSITIONS",
      description = {
        "A comma-separated list. May be repeated.",
        "7, -1     position 7; the last position",
        "50%%       the middle of the text",
        "A:B:STEP  a Python slice, such as 10:20 or ::100",
        "A+K       K positions from A, such as 50%%+1000"
      })
  List<String> lists = new ArrayList<>();

  @Option(
      names = "--positions-from",
      order = 14,
      paramLabel = "FILE",
      description = "Read positions from a file, one or more to a line.")
  List<Path> files = new ArrayList<>();

  /** The files that will be read. */
  public List<Path> paths() {
    return files;
  }

  /** Whether none of these options was given. */
  public boolean isEmpty() {
    return lists.isEmpty() && files.isEmpty();
  }

  /** Reads the positions. */
  public RowRequest<Positions> required(Resources resources) {
    if (isEmpty()) {
      throw new CommandException("no positions given: use -p, as in -p ::100, or --positions-from");
    }
    return RowRequest.read(Coordinate.POSITIONS, new ArrayList<>(), lists, files, resources);
  }
}
