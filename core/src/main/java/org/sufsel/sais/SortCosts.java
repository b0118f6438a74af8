package org.sufsel.sais;

import org.sufsel.sais.level.Buffers;
import org.sufsel.text.Symbols;

/**
 * The bytes that the arrays of a sort take, in memory or on disk, without reading the text.
 *
 * @param buffers the heap that the sort holds throughout, in addition to the arrays
 * @param usual a bound on all arrays together that holds for real corpora and genomes
 * @param mostScratch a bound for any text, if the stages are saved elsewhere
 * @param mostStages a bound on those stages
 * @param randomAccess a bound on what is mapped and read at random at any one time
 */
public record SortCosts(
    long buffers, long usual, long mostScratch, long mostStages, long randomAccess) {
  /** One pass counts the symbols and one names the phrases. All other reads are at random. */
  public static final int PASSES = 2;

  private static final int RECORD_BYTES = 32;

  /** The last chunks of the arrays that are open at once. */
  private static final long PARTLY_USED_CHUNKS = 32 << 20;

  /** The costs for a text, whose rows may have to be stored whole. */
  public static SortCosts of(Symbols text, Buffers buffers, boolean storesRows) {
    long length = text.length();
    int packed = buffers.packedWidth(2 * length + 2);
    int mapped = buffers.mappedWidth(length);
    // At most every other position is LMS, but a sparse alphabet makes each one a phrase.
    long phrases = (text.width() == Integer.BYTES ? length : length / 2) + buffers.block();
    long rows = storesRows ? length * packed + SparsePlcp.mostDisk(length) : 0;

    // Each phrase may be distinct, and then has an id, a record, a name and a group.
    long naming = phrases * (2 * Long.BYTES + RECORD_BYTES + packed);
    naming += Math.min(naming, PARTLY_USED_CHUNKS);
    // All levels' groups, names and positions add up to twice the first's.
    long reductions = 2 * phrases * (packed + 2 * mapped);
    long kept = text.width() == 1 ? phrases * Long.BYTES : length * (Long.BYTES + packed);
    long inducing = phrases * packed + kept + rows;
    long symbols = text.bytes().byteSize();
    long usual = length * (packed + 2) + (text.width() == 1 ? 0 : length * packed) + rows;
    return new SortCosts(
        buffers.bytes(),
        usual,
        naming + rows,
        Math.max(reductions + phrases * packed, inducing),
        Math.max(symbols, phrases * mapped) + (storesRows ? SparsePlcp.mostDisk(length) : 0));
  }

  /** A bound on both kinds together. */
  public long most() {
    return mostScratch + mostStages;
  }
}
