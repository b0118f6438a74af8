package org.sufsel.cli.ranks;

import java.util.List;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.cli.process.CommandException;

/** Ranks that are well formed, but have not yet met the text. */
public final class RankRequest {
  private final Ranks ranks;
  private final List<Farthest> farthestOfFiles;

  /**
   * The single rank in a file that needs the most rows. It is kept so that an error can give its
   * line, which the library does not know.
   */
  record Farthest(String place, String item, long rowsNeeded) {}

  RankRequest(Ranks ranks, List<Farthest> farthestOfFiles) {
    this.ranks = ranks;
    this.farthestOfFiles = farthestOfFiles;
  }

  /** Returns the ranks, unless a file lists one that {@code suffixes} does not have. */
  public Ranks checkedAgainst(Suffixes suffixes) {
    for (Farthest farthest : farthestOfFiles) {
      if (farthest.rowsNeeded > suffixes.rowCount()) {
        try {
          suffixes.select(Ranks.parse(farthest.item));
        } catch (IndexOutOfBoundsException e) {
          throw new CommandException(farthest.place + ": " + e.getMessage(), e);
        }
      }
    }
    return ranks;
  }
}
