package org.sufsel.scan.bracket;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.sufsel.job.Turns;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.SelectedRows;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;

/**
 * Finds a few windows of rows in one pass over the text.
 *
 * <ol>
 *   <li>{@link BracketSampler} takes two sampled suffixes that should enclose each window.
 *   <li>{@link BracketPass} counts the suffixes below them, and collects those between.
 *   <li>The counts give the collected suffixes their ranks, and the {@link SuffixSorter} finishes.
 * </ol>
 *
 * <p>The counts also show when the sample misled. A bracket that held more than expected is scanned
 * again with exactly enough room, and one that missed its window is sampled again, twice as wide.
 *
 * <p>Cost: O(N^(2/3)) records for the sample and for each window, beside the window itself. Windows
 * that do not fit the budget together take several passes.
 */
public final class BracketScan {
  private final ScanContext scan;
  private final Workspace workspace;
  private final RowAssembler rows;
  private final Deque<Bracket> pending = new ArrayDeque<>();
  private double deviations;

  private BracketScan(ScanContext scan, RowAssembler rows, int windows) {
    this.scan = scan;
    this.workspace = scan.job().workspace();
    this.rows = rows;
    this.deviations = scan.tuning().deviations(windows);
  }

  /** Adds the needed rows to {@code rows}. The windows must cover them, in order. */
  public static void run(ScanContext scan, List<RankWindow> windows, RowAssembler rows) {
    Kernels.prepare(scan.text().bytes().byteSize() * windows.size());
    BracketScan search = new BracketScan(scan, rows, windows.size());
    search.sampler(windows);
    while (!search.pending.isEmpty()) {
      search.pass();
    }
    scan.job().note("kernel", BracketPass.kernel(scan).name());
  }

  /**
   * The sample size that balances the cost of sorting it against that of collecting extra suffixes.
   */
  public static long sampleSize(ScanContext scan, int windows) {
    long length = scan.text().length();
    long balanced = (long) Math.pow(0.3 * windows * length, 2.0 / 3);
    long fitting = Math.max(1 << 10, scan.job().workspace().available() / 2 / KeyedSuffixes.BYTES);
    return Math.clamp(Math.min(balanced, fitting), 1, Math.max(1, length / 4));
  }

  /** About the most suffixes that a bracket holds beside those of its window. */
  public static long margin(ScanContext scan, int windows) {
    return (long)
        (scan.tuning().deviations(windows)
            * scan.text().length()
            / Math.sqrt((double) sampleSize(scan, windows)));
  }

  private void sampler(List<RankWindow> windows) {
    pending.clear();
    pending.addAll(BracketSampler.at(scan, windows, sampleSize(scan, windows.size()), deviations));
  }

  /** Scans for as many pending brackets as fit, and finishes those before the first that failed. */
  private void pass() {
    List<BracketHits> hits = new ArrayList<>();
    for (Bracket bracket : pending) {
      if (!hits.isEmpty() && bracket.capacity() * KeyedSuffixes.BYTES > workspace.available()) {
        break;
      }
      hits.add(new BracketHits(bracket, workspace));
    }
    BracketPass.run(scan, hits);
    List<BracketHits> good =
        hits.stream().takeWhile(found -> !found.missed() && !found.overflowed()).toList();
    Turns turns = new Turns(scan.job());
    scan.job().forEach(good.size(), () -> i -> finish(good.get((int) i), i, turns));
    good.forEach(_ -> pending.removeFirst());
    if (good.size() < hits.size()) {
      hits.forEach(BracketHits::close);
      retry(hits.get(good.size()));
    }
  }

  private void retry(BracketHits failed) {
    if (failed.missed()) {
      scan.job().count("missed-brackets", 1);
      deviations = Math.max(1, 2 * deviations);
      sampler(pending.stream().map(Bracket::window).toList());
    } else {
      scan.job().count("overflowed-brackets", 1);
      pending.addFirst(pending.removeFirst().withCapacity(failed.inside.get()));
    }
  }

  /** Brackets may overlap, so each answers for its own window only. */
  private void finish(BracketHits found, long number, Turns turns) {
    RankWindow window = found.bracket.window();
    long firstRank = found.below.get();
    long count = found.inside.get();
    scan.job().count("collected", count);
    try (found;
        SuffixComparator comparator = scan.oracle().comparator()) {
      assert firstRank <= window.from() && window.to() <= firstRank + count : "a missed window";
      RankSet needed = rows.needed();
      new SuffixSorter(scan.job(), scan.text(), comparator, found.records, needed)
          .sortKeyed(count, found.bracket.depth(), firstRank);
      SelectedRows kept = new SelectedRows(rows, found.records, comparator);
      kept.keep(window.from() - firstRank, window.to() - firstRank, window.from());
      kept.fillColumns();
      turns.take(number, kept::emit);
    }
  }
}
