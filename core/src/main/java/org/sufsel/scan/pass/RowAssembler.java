package org.sufsel.scan.pass;

import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowQuery;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.text.Symbols;

/**
 * Turns what a strategy finds into batches of rows. A strategy finds the {@link #needed} ranks and
 * adds them in order. It works without the sentinel: this class adds that row and shifts the ranks.
 */
public final class RowAssembler {
  private final Job job;
  private final Symbols text;
  private final boolean sentinel;
  private final Columns columns;
  private final Consumer<RowBatch> sink;
  private final RankSet needed;
  private final RankCursor wanted;
  private final long[] ranks = new long[Job.BLOCK];

  private RowBatch batch;
  private int filled;
  private long nextRank;
  private long lastPosition = -1;

  /** The common prefix of the last row added and the last one that was wanted. */
  private long shared;

  public RowAssembler(
      ScanContext scan, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    this.job = scan.job();
    this.text = scan.text();
    this.sentinel = sentinel;
    this.columns = columns;
    this.sink = sink;
    this.needed = new RowQuery(ranks, sentinel, columns).needed();
    this.wanted = new RankCursor(sentinel ? ranks.withoutFirstRow() : ranks);
    this.batch = RowBatch.blank(Math.clamp(ranks.sizeBound(), 1, RowBatch.MAX_ROWS), true, columns);
    if (sentinel && ranks.next(0) == 0) {
      write(0, text.length(), 0, bwt(text.length()));
    }
  }

  /** The ranks that a strategy must find: see {@link RowQuery#needed}. */
  public RankSet needed() {
    return needed;
  }

  public Columns columns() {
    return columns;
  }

  /** The BWT symbol of a suffix, if that column is wanted. Any thread may ask. */
  public long bwt(long position) {
    return columns.bwt() ? bwt(text, sentinel, position) : RowBatch.TERMINATOR;
  }

  /** The symbol before a suffix. Without a sentinel, the text's last comes before its first. */
  public static long bwt(Symbols text, boolean sentinel, long position) {
    long before = (position == 0 ? text.length() : position) - 1;
    return position == 0 && sentinel
        ? RowBatch.TERMINATOR
        : Math.max(RowBatch.TERMINATOR, text.symbol(before));
  }

  /**
   * Adds the next {@code count} needed rows, at most {@link Job#BLOCK}. Each has its common prefix
   * with the one added before.
   */
  public void add(long[] positions, long[] commonPrefixes, long[] bwt, int count) {
    needed.list(nextRank, RankSet.NONE, ranks, count);
    for (int done = 0; done < count; ) {
      addOne(ranks[done], positions[done], commonPrefixes[done], bwt[done]);
      done++;
      int run = Math.min(count - done, batch.size() - filled - 1); // Only addOne may fill a batch.
      if (run > 0 && shared == Long.MAX_VALUE && areWanted(ranks[done], ranks[done + run - 1])) {
        batch.setAll(filled, ranks, sentinel ? 1 : 0, positions, commonPrefixes, bwt, done, run);
        filled += run;
        done += run;
      }
      nextRank = ranks[done - 1] + 1;
      lastPosition = positions[done - 1];
    }
  }

  /** Emits the last batch. */
  public void finish() {
    if (filled > 0) {
      sink.accept(batch.firstRows(filled));
    }
  }

  long commonWithLast(long position, SuffixComparator comparator) {
    return lastPosition < 0 || !columns.needCommonPrefixes()
        ? 0
        : comparator.commonPrefix(lastPosition, position);
  }

  Symbols text() {
    return text;
  }

  void checkpoint() {
    job.checkpoint();
  }

  private void addOne(long rank, long position, long common, long bwt) {
    shared = Math.min(shared, common);
    if (areWanted(rank, rank)) {
      write(sentinel ? rank + 1 : rank, position, common, bwt);
      shared = Long.MAX_VALUE;
    }
  }

  /**
   * Whether all needed ranks in {@code [first, last]} are wanted, and none is only a predecessor.
   */
  private boolean areWanted(long first, long last) {
    return !columns.lcp() || wanted.holdsAll(first, last + 1);
  }

  private void write(long rank, long position, long lcp, long bwt) {
    batch.set(filled++, rank, position, lcp, shared, bwt);
    if (filled == batch.size()) {
      job.checkpoint();
      sink.accept(batch);
      batch = RowBatch.blank(filled, true, columns);
      filled = 0;
    }
  }
}
