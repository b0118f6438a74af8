package org.sufsel.formats;

import java.nio.file.Path;
import java.util.List;
import org.sufsel.RankRange;

/**
 * What a build would do, were it to start afresh, on a text without long repeats: see {@link
 * org.sufsel.Plan}. It is immutable.
 */
public final class BuildPlan {
  /** A file to write. */
  public static final class Output {
    private final Path file;
    private final int width;
    private final long size;

    Output(Path file, int width, long size) {
      this.file = file;
      this.width = width;
      this.size = size;
    }

    /** Returns its name. */
    public Path file() {
      return file;
    }

    /** Returns the bytes in an entry. */
    public int width() {
      return width;
    }

    /** Returns the bytes in all. */
    public long size() {
      return size;
    }

    @Override
    public String toString() {
      return "Output[file=%s, width=%s, size=%s]".formatted(file, width, size);
    }
  }

  private final RankRange rows;
  private final String strategy;
  private final long memory;
  private final long temporaryDisk;
  private final long passes;
  private final List<Output> outputs;

  BuildPlan(
      RankRange rows,
      String strategy,
      long memory,
      long temporaryDisk,
      long passes,
      List<Output> outputs) {
    this.rows = rows;
    this.strategy = strategy;
    this.memory = memory;
    this.temporaryDisk = temporaryDisk;
    this.passes = passes;
    this.outputs = List.copyOf(outputs);
  }

  /** Returns the ranks to write. */
  public RankRange rows() {
    return rows;
  }

  /** Returns the name of the method that finds them, for people to read. */
  public String strategy() {
    return strategy;
  }

  /** Returns the most bytes held at once, which is within the cap. */
  public long memory() {
    return memory;
  }

  /** Returns the most bytes in scratch files at once. */
  public long temporaryDisk() {
    return temporaryDisk;
  }

  /** Returns how often the text is read from end to end. */
  public long passes() {
    return passes;
  }

  /** Returns the files to write. */
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public String toString() {
    return "BuildPlan[rows=%s, strategy=%s, memory=%s, temporaryDisk=%s, passes=%s, outputs=%s]"
        .formatted(rows, strategy, memory, temporaryDisk, passes, outputs);
  }
}
