package org.sufsel.scan;

import org.sufsel.guard.Matcher;
import org.sufsel.ranks.RankCursor;
import org.sufsel.rows.Columns;
import org.sufsel.sort.Records;
import org.sufsel.text.Symbols;

/**
 * The rows that one thread keeps from sorted records, packed at the front of the same records until
 * it is their turn to be handed on. Their columns are filled while the text is still in the cache.
 *
 * <pre>
 *   key:       high 18 bits of (BWT symbol + 1) | common prefix with the row kept before
 *   position:  low 18 bits of (BWT symbol + 1)  | position
 * </pre>
 */
public final class KeptRows {
  private static final int LOW = Symbols.POSITION_BITS;
  private static final long LOW_MASK = (1L << LOW) - 1;

  private final RowAssembler assembler;
  private final Records records;
  private final Matcher matcher;
  private final Columns columns;
  private final RankCursor kept;
  private long count;

  public KeptRows(RowAssembler assembler, Records records, Matcher matcher) {
    this.assembler = assembler;
    this.records = records;
    this.matcher = matcher;
    this.columns = assembler.columns();
    this.kept = new RankCursor(assembler.needed());
  }

  /**
   * Keeps the needed rows of {@code [from, to)}, which have the ranks from {@code firstRank} on.
   */
  public void keep(long from, long to, long firstRank) {
    long endRank = firstRank + to - from;
    for (long rank = kept.next(firstRank); rank < endRank; ) {
      int batch = 0;
      for (; batch < Records.BATCH && rank < endRank; rank = kept.next(rank + 1)) {
        records.set(count + batch++, 0, records.position(from + rank - firstRank));
      }
      if (columns.needCommonPrefixes() || columns.bwt()) {
        fillColumns(batch);
      }
      count += batch;
      assembler.checkpoint();
    }
  }

  private void fillColumns(int batch) {
    records.touch(assembler.text(), count, batch, 0);
    for (long i = count; i < count + batch; i++) {
      long position = records.position(i);
      boolean measured = i > 0 && columns.needCommonPrefixes();
      long common =
          measured ? matcher.commonPrefix(records.position(i - 1) & LOW_MASK, position) : 0;
      long bwt = assembler.bwt(position) + 1;
      records.set(i, (bwt >>> (Long.SIZE - LOW)) << LOW | common, bwt << LOW | position);
    }
  }

  /** Hands on the rows kept so far, which must be the next in rank order. */
  public void handOn() {
    for (long i = 0; i < count; i++) {
      long high = records.key(i);
      long low = records.position(i);
      long position = low & LOW_MASK;
      long common = i == 0 ? assembler.commonWithLast(position, matcher) : high & LOW_MASK;
      assembler.add(position, common, ((high >>> LOW) << (Long.SIZE - LOW) | low >>> LOW) - 1);
    }
    count = 0;
  }
}
