package org.sufsel.formats.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sufsel.formats.arrays.IndexPart;
import org.sufsel.formats.arrays.IndexPart.Sorted;
import org.sufsel.formats.io.NumberOutput;

/** The files of {@code bwa index}. docs/genomes.md gives their layout. */
public final class BwaLayout extends AlignerLayout {
  /** The primary index and four running totals. */
  private static final int HEADER_BYTES = 5 * Long.BYTES;

  private static final int COUNTS_BYTES = 4 * Long.BYTES;
  private static final int BASES_PER_BLOCK = 128;
  private static final int BASES_PER_WORD = 16;
  private static final int LOW_BITS = 0x55555555;

  @Override
  public String name() {
    return "bwa";
  }

  @Override
  int sampleStep() {
    return 32;
  }

  @Override
  List<IndexPart> parts(Path prefix, BwaReference reference) {
    long length = reference.length();
    long bwtBytes =
        HEADER_BYTES
            + (Math.ceilDiv(length, BASES_PER_BLOCK) + 1) * COUNTS_BYTES
            + Math.ceilDiv(length, BASES_PER_WORD) * Integer.BYTES;
    return List.of(
        new IndexPart(
            named(prefix, "sa"),
            HEADER_BYTES + (samples(length) + 1) * Long.BYTES,
            (rows, out) -> writeSamples(reference, rows, out)),
        new IndexPart(
            named(prefix, "bwt"), bwtBytes, (rows, out) -> writeBwt(reference, rows, out)));
  }

  private void writeSamples(BwaReference reference, Sorted rows, NumberOutput out)
      throws IOException {
    writeHeader(reference, rows, out);
    out.putLong(sampleStep());
    out.putLong(reference.length());
    SampledPositions.write(
        rows.suffixArray().asSlice(SampledPositions.BYTES), 0, Long.BYTES, out); // Not row 0.
  }

  /** The BWT without its sentinel. Each block follows the counts of the bases before it. */
  private static void writeBwt(BwaReference reference, Sorted rows, NumberOutput out)
      throws IOException {
    writeHeader(reference, rows, out);
    BaseCodes codes = new BaseCodes(rows.bwt(), rows.primary());
    long[] counts = new long[4];
    for (long left = reference.length(); left > 0; left -= BASES_PER_BLOCK) {
      out.putLongs(counts);
      writeBlock(codes, (int) Math.min(left, BASES_PER_BLOCK), counts, out);
    }
    out.putLongs(counts);
  }

  private static void writeBlock(BaseCodes codes, int bases, long[] counts, NumberOutput out)
      throws IOException {
    int c = 0;
    int g = 0;
    int t = 0;
    for (int done = 0; done < bases; done += BASES_PER_WORD) {
      int word = codes.nextPacked();
      out.putInt(word);
      int low = word & LOW_BITS;
      int high = word >>> 1 & LOW_BITS;
      c += Integer.bitCount(low & ~high);
      g += Integer.bitCount(high & ~low);
      t += Integer.bitCount(high & low);
    }
    counts[0] += bases - c - g - t;
    counts[1] += c;
    counts[2] += g;
    counts[3] += t;
  }

  private static void writeHeader(BwaReference reference, Sorted rows, NumberOutput out)
      throws IOException {
    out.putLong(rows.primary());
    out.putLongs(reference.runningTotals());
  }
}
