package org.sufsel.cli.output;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.ObjLongConsumer;
import org.sufsel.RowBlock;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.process.Resources;

/**
 * Prints the BWT of all rows, without storing a suffix array. Induced sorting yields its blocks in
 * any order, so they are put together first: in memory, or else in a temporary file.
 *
 * @param width the bytes in a symbol
 * @param terminator the value that is written for a terminator
 */
public record WholeBwt(int width, long terminator) {
  /** It is held in memory only if the sort keeps most of the budget. */
  private static final int BUDGET_SHARE = 4;

  /** Prints the BWT of {@code suffixes}, which must have that column. */
  public void print(Suffixes suffixes, Resources resources, Output out) {
    long size = suffixes.rowCount() * width;
    if (resources.hasRoomFor(BUDGET_SHARE * size)) {
      resources.reserve("the BWT", size);
      try (Arena arena = Arena.ofShared()) {
        MemorySegment bwt = arena.allocate(size);
        sort(
            suffixes.withMemory(resources.budget()),
            (block, offset) -> bwt.asSlice(offset).copyFrom(block));
        out.put(bwt);
      }
    } else {
      try (TempFile file = new TempFile(resources.tempDirectory())) {
        sort(suffixes, file::write);
        out.put(file.map());
      }
    }
  }

  private void sort(Suffixes suffixes, ObjLongConsumer<MemorySegment> target) {
    suffixes.sortAll(rows -> target.accept(encode(rows), rows.firstRank() * width));
  }

  private MemorySegment encode(RowBlock rows) {
    byte[] bytes = new byte[rows.size() * width];
    for (int b = 0; b < width; b++) {
      for (int i = 0; i < rows.size(); i++) {
        long symbol = rows.bwt(i);
        long value = symbol == Text.TERMINATOR ? terminator : symbol;
        bytes[i * width + b] = (byte) (value >>> (b * Byte.SIZE));
      }
    }
    return MemorySegment.ofArray(bytes);
  }
}
