package org.sufsel.formats.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sufsel.formats.arrays.IndexPart;
import org.sufsel.formats.arrays.IndexPart.Sorted;
import org.sufsel.formats.io.NumberOutput;

/** The files of {@code bwa-mem2 index}. docs/genomes.md gives their layout. */
public final class BwaMem2Layout extends AlignerLayout {
  /** The number of rows, five running totals, and at the very end the primary index. */
  private static final int FIXED_BYTES = 7 * Long.BYTES;

  /** A count and a mask for each base. */
  private static final int BLOCK_BYTES = 8 * Long.BYTES;

  private static final int ROWS_PER_BLOCK = Long.SIZE;

  @Override
  public String name() {
    return "bwa-mem2";
  }

  @Override
  int sampleStep() {
    return 8;
  }

  @Override
  List<IndexPart> parts(Path prefix, BwaReference reference) {
    long length = reference.length();
    long indexBytes =
        FIXED_BYTES
            + Math.ceilDiv(length + 1, ROWS_PER_BLOCK) * BLOCK_BYTES
            + samples(length) * (Byte.BYTES + Integer.BYTES);
    return List.of(
        new IndexPart(
            named(prefix, "0123"), length, (_, out) -> BaseCodes.writeBytes(reference.text(), out)),
        new IndexPart(
            named(prefix, "bwt.2bit.64"),
            indexBytes,
            (rows, out) -> writeIndex(reference, rows, out)));
  }

  private static void writeIndex(BwaReference reference, Sorted rows, NumberOutput out)
      throws IOException {
    long rowCount = reference.length() + 1;
    out.putLong(rowCount);
    out.putLong(0);
    out.putLongs(reference.runningTotals());
    BaseCodes codes = new BaseCodes(rows.bwt(), BaseCodes.NONE);
    long[] counts = new long[4];
    for (long rank = 0; rank < rowCount; rank += ROWS_PER_BLOCK) {
      // A mask has the block's first row in its top bit.
      long withBase = -1L << Math.max(0, rank + ROWS_PER_BLOCK - rowCount);
      if (rank <= rows.primary() && rows.primary() < rank + ROWS_PER_BLOCK) {
        withBase &= ~(Long.MIN_VALUE >>> (rows.primary() - rank));
      }
      writeBlock(codes, withBase, counts, out);
    }
    SampledPositions.write(rows.suffixArray(), Integer.SIZE, Byte.BYTES, out);
    SampledPositions.write(rows.suffixArray(), 0, Integer.BYTES, out);
    out.putLong(rows.primary());
  }

  /** Writes the counts of the bases in earlier rows, and a mask of the rows that hold each. */
  private static void writeBlock(BaseCodes codes, long withBase, long[] counts, NumberOutput out)
      throws IOException {
    long low = 0;
    long high = 0;
    for (int row = 0; row < ROWS_PER_BLOCK; row += Long.BYTES) {
      long eight = codes.nextBytes();
      low = low << Byte.SIZE | lowBits(eight);
      high = high << Byte.SIZE | lowBits(eight >>> 1);
    }
    out.putLongs(counts);
    for (int code = 0; code < counts.length; code++) {
      long mask = withBase & ((code & 1) == 0 ? ~low : low) & ((code & 2) == 0 ? ~high : high);
      out.putLong(mask);
      counts[code] += Long.bitCount(mask);
    }
  }

  /** Gathers bit 0 of each byte. The product has that of byte i in bit 56 + i. */
  private static long lowBits(long bytes) {
    return ((bytes & 0x0101010101010101L) * 0x0102040810204080L) >>> 56;
  }
}
