package org.sufsel.formats.arrays;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import org.sufsel.formats.io.NumberOutput;

/** One file of another tool's index, which is written in one pass once the rows are sorted. */
public record IndexPart(Path name, long size, Writer writer) {
  /**
   * The finished arrays.
   *
   * @param primary the rank of position 0
   */
  public record Sorted(MemorySegment suffixArray, MemorySegment bwt, long primary) {}

  /** Writes the whole file. */
  @FunctionalInterface
  public interface Writer {
    void write(Sorted rows, NumberOutput out) throws IOException;
  }
}
