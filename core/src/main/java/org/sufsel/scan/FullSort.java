package org.sufsel.scan;

import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.sais.RowBlockSink;
import org.sufsel.sais.RowPicker;
import org.sufsel.sais.SortCosts;
import org.sufsel.sais.WholeSort;
import org.sufsel.sais.level.Buffers;
import org.sufsel.sais.store.DiskBudget;
import org.sufsel.sais.store.Resumable;
import org.sufsel.scan.bucket.BucketScan;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.text.Symbols;

/** Finds rows by sorting every suffix, in time that does not depend on the text's repeats. */
final class FullSort {
  private final Job job;
  private final Symbols text;
  private final Columns columns;
  private final Buffers buffers;

  FullSort(Job job, Symbols text, Columns columns) {
    this.job = job;
    this.text = text;
    this.columns = columns;
    this.buffers = WholeSort.buffersFor(job, text, columns);
  }

  /** Adds the needed rows, from buckets if the disk proves too small. Returns which it took. */
  static Strategy run(ScanContext scan, RowAssembler rows) {
    // Each wanted row's predecessor is needed too, so the shared column holds the LCPs.
    Columns columns = rows.columns().shared() ? rows.columns().withoutLcp() : rows.columns();
    if (new FullSort(scan.job(), scan.text(), columns).pick(new NeededRows(rows))) {
      return Strategy.FULL_SORT;
    }
    BucketScan.run(
        scan, new Planner(scan, rows.needed(), rows.columns()).bucketCount(), Long.MAX_VALUE, rows);
    return Strategy.BUCKETS;
  }

  /** Whether its buffers fit the memory, and an ordinary text's arrays the rest or the disk. */
  boolean fits(boolean ascending) {
    long usual = costs(ascending).usual();
    return fitsMemory() && (usual <= spareMemory() || usual <= diskRoom());
  }

  boolean fitsMemory() {
    return buffers.suffice(text.length(), job.workspace().available());
  }

  /** Upper bounds on what it takes. It gives up before it takes more disk than there is room. */
  Estimate estimate() {
    Workspace workspace = job.workspace();
    SortCosts costs = costs(true);
    long memory = workspace.cap() - Math.max(0, spareMemory() - costs.most());
    long disk = costs.most() <= spareMemory() ? 0 : Math.min(costs.most(), diskRoom());
    return new Estimate(Strategy.FULL_SORT, memory, disk, SortCosts.PASSES);
  }

  /** Delivers the picked rows. Returns false, having given none, if the disk proves too small. */
  boolean pick(RowPicker picker) {
    return tryTo(() -> sort(new DiskBudget(diskRoom()), null).ascending(columns, picker));
  }

  /**
   * Delivers all rows in any order. Returns false if the disk proves too small. Then none has been
   * delivered, unless the sort is resumable.
   */
  boolean sortAll(boolean sentinel, @Nullable Resumable resumable, RowBlockSink sink) {
    long length = text.length();
    long last =
        length == 0 ? RowBatch.TERMINATOR : Math.max(RowBatch.TERMINATOR, text.symbol(length - 1));
    boolean wraps = columns.bwt() && !sentinel && last != RowBatch.TERMINATOR;
    DiskBudget disk = resumable == null ? new DiskBudget(diskRoom()) : resumable.scratchDisk();
    RowBlockSink shifted =
        (rank, count, positions, lcps, bwt) -> {
          for (int i = 0; wraps && i < count; i++) {
            bwt[i] = bwt[i] == RowBatch.TERMINATOR ? last : bwt[i];
          }
          sink.accept(sentinel ? rank + 1 : rank, count, positions, lcps, bwt);
        };
    if (!tryTo(() -> sort(disk, resumable).inAnyOrder(columns, shifted))) {
      return false;
    }
    if (sentinel) {
      sink.accept(0, 1, new long[] {length}, new long[1], new long[] {last});
    }
    return true;
  }

  private WholeSort sort(DiskBudget disk, @Nullable Resumable resumable) {
    return new WholeSort(job, text, buffers, disk, resumable);
  }

  private boolean tryTo(Runnable sort) {
    job.countPass(text.bytes().byteSize());
    job.inspected(text.length());
    try {
      sort.run();
      return true;
    } catch (DiskBudget.Exceeded _) {
      job.clearFailure();
      System.gc(); // The buffers must leave the heap before another method spends their budget.
      return false;
    }
  }

  SortCosts costs(boolean ascending) {
    return SortCosts.of(text, buffers, ascending || columns.needCommonPrefixes());
  }

  private long spareMemory() {
    return job.workspace().available() - buffers.bytes();
  }

  /** A quarter of the free disk is left to the output and to others. */
  private long diskRoom() {
    return job.workspace().freeDisk() / 4 * 3;
  }
}
