package org.sufsel.scan.bucket;

import java.util.concurrent.atomic.AtomicLongArray;
import org.sufsel.sais.RowBlockSink;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.Runs;

/**
 * Counts the suffixes in each gap between {@link QueryBounds} from the blocks of a whole sort. A
 * block is in order, so only a few of its rows are compared for each bound that falls within it.
 */
public final class SortedGaps implements RowBlockSink {
  private final ScanContext scan;
  private final QueryBounds bounds;
  private final AtomicLongArray counts;

  public SortedGaps(ScanContext scan, QueryBounds bounds) {
    this.scan = scan;
    this.bounds = bounds;
    this.counts = new AtomicLongArray(bounds.count() + 1);
  }

  @Override
  public void accept(long rank, int count, long[] positions, long[] lcps, long[] bwt) {
    try (SuffixComparator comparator = scan.oracle().comparator()) {
      for (int from = 0, size; from < count; from += size) {
        int first = from;
        int bucket = bounds.classifier.bucketOf(scan.text(), positions[first]);
        int gap = bounds.gap(positions[first], bucket, comparator);
        size =
            (int)
                Runs.countWhile(
                    count - first,
                    i -> bounds.isBelow(positions[first + (int) i], gap, comparator));
        counts.addAndGet(gap, size);
      }
    }
  }

  /** The number of suffixes below each bound, once all rows are in. */
  public long[] below() {
    long[] below = new long[bounds.count()];
    long sum = 0;
    for (int gap = 0; gap < below.length; gap++) {
      sum += counts.get(gap);
      below[gap] = sum;
    }
    return below;
  }
}
