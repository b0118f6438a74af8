package org.sufsel.scan.bracket;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.rows.Probes;
import org.sufsel.scan.lce.ProbeComparator;
import org.sufsel.scan.pass.ScanContext;

/**
 * Counts the suffixes below a few bounds, in a {@link BracketPass} whose brackets have capacity 0
 * and so collect nothing. The time is that of one window for each bound or pattern.
 */
public final class BoundCounter {
  private final ScanContext scan;
  private final List<BracketHits> hits = new ArrayList<>();

  private BoundCounter(ScanContext scan) {
    this.scan = scan;
  }

  /** Returns the rank of the suffix at each position. */
  public static long[] ranks(ScanContext scan, long[] positions) {
    BoundCounter counter = new BoundCounter(scan);
    for (long position : positions) {
      counter.add(BracketBound.suffix(scan.text(), position), null);
    }
    return counter.run().stream().mapToLong(found -> found.below.get()).toArray();
  }

  /** Returns the number of suffixes below each probe. A pattern's two probes make one bracket. */
  public static long[] below(ScanContext scan, Probes probes) {
    BoundCounter counter = new BoundCounter(scan);
    ProbeComparator comparator = new ProbeComparator(scan.text(), probes);
    for (int probe = 0; probe < probes.count(); probe += 2) {
      counter.add(bound(comparator, probe), bound(comparator, probe + 1));
    }
    long[] below = new long[probes.count()];
    int probe = 0;
    for (BracketHits found : counter.run()) {
      below[probe++] = found.below.get();
      below[probe++] = found.below.get() + found.inside.get();
    }
    return below;
  }

  private static @Nullable BracketBound bound(ProbeComparator comparator, int probe) {
    return comparator.probes().length(probe) == 0 ? null : BracketBound.probe(comparator, probe);
  }

  private void add(@Nullable BracketBound low, @Nullable BracketBound high) {
    hits.add(
        new BracketHits(
            new Bracket(new RankWindow(0, 0), low, high, 0, 0), scan.job().workspace()));
  }

  private List<BracketHits> run() {
    Kernels.prepare(scan.text().bytes().byteSize() * hits.size());
    BracketPass.run(scan, hits);
    scan.job().note("kernel", BracketPass.kernel(scan).name());
    hits.forEach(BracketHits::close);
    return hits;
  }
}
