package org.sufsel.scan;

import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.scan.bracket.BracketScan;
import org.sufsel.scan.bucket.BucketScan;
import org.sufsel.scan.bucket.RoundPlanner;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.KeyedSuffixes;

/**
 * The strategy that the {@link Planner} chooses, with its memory and disk in bytes and its passes.
 */
public record Estimate(Strategy strategy, long memory, long disk, long passes) {
  static Estimate of(ScanContext scan, RankSet ranks, Columns columns) {
    Workspace workspace = scan.job().workspace();
    long held = workspace.cap() - workspace.available();
    if (ranks.next(0) == RankSet.NONE) {
      return new Estimate(Strategy.BRACKETS, held, 0, 0);
    }
    Planner planner = new Planner(scan, ranks, columns);
    long wanted = Math.min(scan.text().length(), ranks.sizeBound());
    Strategy strategy = planner.choose();
    return switch (strategy) {
      case FULL_SORT -> new FullSort(scan.job(), scan.text(), columns).estimate();
      case BRACKETS -> {
        int windows = planner.windows().size();
        long collected = wanted + windows * BracketScan.margin(scan, windows);
        long memory = Math.min(workspace.cap(), held + collected * KeyedSuffixes.BYTES);
        yield new Estimate(strategy, memory, 0, 1);
      }
      case BUCKETS -> ofBuckets(scan, planner.bucketCount(), wanted);
    };
  }

  private static Estimate ofBuckets(ScanContext scan, int buckets, long wanted) {
    Workspace workspace = scan.job().workspace();
    long length = scan.text().length();
    long collected = Math.min(length, wanted + 2 * length / buckets);
    // Most alphabets need half of the worst case.
    workspace.account(BucketScan.memory(scan.job(), buckets) / 2);
    long spilled = new RoundPlanner(scan, collected).spilled();
    if (spilled == 0) {
      long sorted = Math.min(collected, (long) scan.job().threads() * scan.tuning().sliceRows());
      long memory = workspace.peak() + collected * Long.BYTES + sorted * KeyedSuffixes.BYTES;
      return new Estimate(Strategy.BUCKETS, Math.min(workspace.cap(), memory), 0, 2);
    }
    long rounds = Math.ceilDiv(collected, spilled);
    return new Estimate(Strategy.BUCKETS, workspace.cap(), spilled * Long.BYTES, 1 + rounds);
  }
}
