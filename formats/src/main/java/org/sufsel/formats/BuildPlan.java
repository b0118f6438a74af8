package org.sufsel.formats;

import java.nio.file.Path;
import java.util.List;
import org.sufsel.Plan;
import org.sufsel.RankRange;

/**
 * What a build would do, were it to start afresh.
 *
 * @param rows the ranks to write
 * @param sorting what finding them takes
 * @param outputs the files to write
 */
public record BuildPlan(RankRange rows, Plan sorting, List<Output> outputs) {
  /**
   * A file to write.
   *
   * @param file its name
   * @param width the bytes in an entry
   * @param size the bytes in all
   */
  public record Output(Path file, int width, long size) {}

  /** Copies the list. */
  public BuildPlan {
    outputs = List.copyOf(outputs);
  }
}
