package org.sufsel.scan.pass;

import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;
import org.sufsel.rows.Columns;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.text.Prefetcher;
import org.sufsel.text.Symbols;

/**
 * One thread's needed rows, waiting until all lower ranks have been emitted. They are moved to the
 * front of the {@link KeyedSuffixes} that they were sorted in, and their columns are computed while
 * their text is still cached. A BWT symbol is split over the spare high bits of the two words:
 *
 * <pre>
 *   key:       high 18 bits of (BWT symbol + 1) | common prefix with the row kept before
 *   position:  low 18 bits of (BWT symbol + 1)  | position
 * </pre>
 */
public final class SelectedRows {
  private static final int BATCH = Job.BLOCK;
  private static final int LOW = Symbols.POSITION_BITS;
  private static final int HIGH = Long.SIZE - LOW;
  private static final long LOW_MASK = (1L << LOW) - 1;

  private final RowAssembler assembler;
  private final KeyedSuffixes records;
  private final SuffixComparator comparator;
  private final Columns columns;
  private final boolean hasColumns;
  private final RankCursor needed;
  private final Prefetcher prefetcher;
  private final long[] positions;
  private final long[] keys;
  private final long[] bwt;
  private long count;

  /** The number of kept rows whose columns have been computed. */
  private long filled;

  public SelectedRows(RowAssembler assembler, KeyedSuffixes records, SuffixComparator comparator) {
    this.assembler = assembler;
    this.records = records;
    this.comparator = comparator;
    this.columns = assembler.columns();
    this.hasColumns = columns.needCommonPrefixes() || columns.bwt();
    this.needed = new RankCursor(assembler.needed());
    this.prefetcher = new Prefetcher(assembler.text());
    this.positions = new long[(int) Math.min(BATCH, records.capacity())];
    this.keys = new long[positions.length];
    this.bwt = new long[positions.length];
  }

  /**
   * Keeps the needed rows of {@code [from, to)}, which have the ranks from {@code firstRank} on.
   */
  public void keep(long from, long to, long firstRank) {
    long endRank = firstRank + to - from;
    for (long rank = needed.next(firstRank); rank < endRank; ) {
      long run = Math.min(endRank, needed.runEnd()) - rank;
      keepAll(from + rank - firstRank, from + rank - firstRank + run);
      rank = needed.next(rank + run);
    }
  }

  /** Keeps {@code [from, to)}, which are the next needed rows. */
  public void keepAll(long from, long to) {
    if (from != count) {
      records.positions().copy(from, count, to - from);
    }
    count += to - from;
  }

  /** Computes the columns of the rows kept so far. */
  public void fillColumns() {
    for (int batch; hasColumns && filled < count; filled += batch) {
      assembler.checkpoint();
      batch = (int) Math.min(BATCH, count - filled);
      records.positions().read(filled, positions, 0, batch);
      measure(batch, filled == 0 ? -1 : records.position(filled - 1) & LOW_MASK);
      records.positions().write(filled, positions, 0, batch);
      records.keys().write(filled, keys, 0, batch);
    }
  }

  /** Emits the rows kept so far, which must be the next in rank order. */
  public void emit() {
    fillColumns();
    for (long from = 0; from < count; from += BATCH) {
      int batch = (int) Math.min(BATCH, count - from);
      records.positions().read(from, positions, 0, batch);
      if (hasColumns) {
        records.keys().read(from, keys, 0, batch);
        unpack(batch);
      }
      if (from == 0) {
        keys[0] = assembler.commonWithLast(positions[0], comparator);
      }
      assembler.add(positions, keys, bwt, batch);
    }
    count = 0;
    filled = 0;
  }

  /** Computes and packs the columns. {@code previous} is the position of the row before, or -1. */
  private void measure(int batch, long previous) {
    for (int i = 0; i < batch; i++) {
      prefetcher.add(Math.max(0, positions[i] - 1), 2);
    }
    prefetcher.flush();
    for (int i = 0; i < batch; i++) {
      long position = positions[i];
      boolean measured = previous >= 0 && columns.needCommonPrefixes();
      long common = measured ? comparator.commonPrefix(previous, position) : 0;
      long symbol = assembler.bwt(position) + 1;
      keys[i] = (symbol >>> HIGH) << LOW | common;
      positions[i] = symbol << LOW | position;
      previous = position;
    }
  }

  private void unpack(int batch) {
    for (int i = 0; i < batch; i++) {
      bwt[i] = ((keys[i] >>> LOW) << HIGH | positions[i] >>> LOW) - 1;
      keys[i] &= LOW_MASK;
      positions[i] &= LOW_MASK;
    }
  }
}
