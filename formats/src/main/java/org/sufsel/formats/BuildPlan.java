package org.sufsel.formats;

import java.nio.file.Path;
import java.util.List;
import org.sufsel.RankRange;
import org.sufsel.formats.arrays.Build;

/**
 * What a build would do, were it to start afresh. Its memory and disk are upper bounds for any text
 * of that size. It is immutable.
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

    /** Returns the bytes in an entry, or 0 for a file of an aligner's index. */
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

  private final Build.Estimate estimate;

  BuildPlan(Build.Estimate estimate) {
    this.estimate = estimate;
  }

  /** Returns the ranks to write, or of a stride those from its first to its last. */
  public RankRange rows() {
    return estimate.rows().span();
  }

  /** Returns the distance between two ranks that are written, which is 1 but for a stride. */
  public long step() {
    return estimate.rows().step();
  }

  /** Returns the name of the method that finds them, for people to read. */
  public String strategy() {
    return estimate.strategy();
  }

  /** Returns the most bytes held at once, which is within the cap. */
  public long memory() {
    return estimate.memory();
  }

  /** Returns the most bytes in scratch files at once. */
  public long temporaryDisk() {
    return estimate.temporaryDisk();
  }

  /** Returns the most bytes at once in what is saved beside the first output until the end. */
  public long stageDisk() {
    return estimate.stageDisk();
  }

  /**
   * Returns the most bytes that are read at random at once, and so want to be in the page cache.
   */
  public long pageCache() {
    return estimate.pageCache();
  }

  /**
   * Returns how often the sort reads the whole text. A build also reads it once for the
   * checkpoint's digest, and may read it to choose a terminator or to make a layout's reordered
   * copy.
   */
  public long passes() {
    return estimate.passes();
  }

  /** Returns the files to write. */
  public List<Output> outputs() {
    return estimate.outputs().stream().map(o -> new Output(o.name(), o.width(), o.size())).toList();
  }

  @Override
  public String toString() {
    return "BuildPlan[rows=%s, strategy=%s, memory=%s, temporaryDisk=%s, passes=%s, outputs=%s]"
        .formatted(rows(), strategy(), memory(), temporaryDisk(), passes(), outputs());
  }
}
