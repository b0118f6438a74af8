package org.sufsel.scan.bracket;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.rows.Probes;
import org.sufsel.scan.lce.ProbeMatcher;
import org.sufsel.scan.pass.Scan;

/**
 * Counts the suffixes below a few bounds, in a {@link BracketPass} whose brackets have no room and
 * so collect nothing. The time is that of one window for each bound or pattern.
 */
public final class Tally {
  private final Scan scan;
  private final List<Catch> catches = new ArrayList<>();

  private Tally(Scan scan) {
    this.scan = scan;
  }

  /** Returns the rank of the suffix at each position. */
  public static long[] ranks(Scan scan, long[] positions) {
    Tally tally = new Tally(scan);
    for (long position : positions) {
      tally.add(Bound.suffix(scan.text(), position), null);
    }
    return tally.run().stream().mapToLong(found -> found.below.get()).toArray();
  }

  /** Returns the number of suffixes below each probe. A pattern's two probes make one bracket. */
  public static long[] below(Scan scan, Probes probes) {
    Tally tally = new Tally(scan);
    ProbeMatcher matcher = new ProbeMatcher(scan.text(), probes);
    for (int probe = 0; probe < probes.count(); probe += 2) {
      tally.add(bound(matcher, probe), bound(matcher, probe + 1));
    }
    long[] below = new long[probes.count()];
    int probe = 0;
    for (Catch found : tally.run()) {
      below[probe++] = found.below.get();
      below[probe++] = found.below.get() + found.inside.get();
    }
    return below;
  }

  private static @Nullable Bound bound(ProbeMatcher matcher, int probe) {
    return matcher.probes().length(probe) == 0 ? null : Bound.probe(matcher, probe);
  }

  private void add(@Nullable Bound low, @Nullable Bound high) {
    catches.add(new Catch(new Bracket(new Window(0, 0), low, high, 0, 0), scan.job().workspace()));
  }

  private List<Catch> run() {
    Kernels.prepare(scan.text().bytes().byteSize() * catches.size());
    BracketPass.run(scan, catches);
    scan.job().note("kernel", BracketPass.kernel(scan).name());
    catches.forEach(Catch::close);
    return catches;
  }
}
