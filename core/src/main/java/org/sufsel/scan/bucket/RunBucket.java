package org.sufsel.scan.bucket;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankCursor;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.bucket.LongRuns.Run;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;
import org.sufsel.text.Symbols;

/**
 * The bucket of the suffixes that start with a whole snippet of one byte, such as padding or the N
 * of a genome. No splitter can divide it, but any of its rows follows from the list of the runs.
 *
 * <p>Idea: a run <em>falls</em> if a smaller symbol follows it, and otherwise rises. The suffixes
 * in falling runs come first, ordered by their <em>remainder</em>, which is how much of the run is
 * left. Then come those in rising runs, the longest remainder first. Each run that is long enough
 * has one suffix with a given remainder, and these are in the order of what follows their runs. So
 * only one suffix of each run is ever sorted.
 */
final class RunBucket {
  /** With less than one suffix in this many, collecting is as fast as looking for the runs. */
  private static final int LEAST_SHARE = 512;

  /** A run's record, and its places in lists and arrays. */
  private static final int BYTES_PER_RUN = 160;

  final int bucket;

  private final long firstRank;
  private final RankSet needed;
  private final List<Stretch> stretches = new ArrayList<>();

  /** Where each run ends, and its length, in the order of the suffixes at their last symbols. */
  private final long[] ends;

  private final long[] lengths;

  /**
   * The rows of {@code count} remainders from {@code first} on, which the same runs have: the
   * {@code members} runs among {@code [from, to)} that are at least {@code first} long.
   */
  private record Stretch(int from, int to, int members, long first, int step, long count) {
    Stretch reversed() {
      return new Stretch(from, to, members, first + count - 1, -1, count);
    }
  }

  private RunBucket(int bucket, long firstRank, RankSet needed, int runs) {
    this.bucket = bucket;
    this.firstRank = firstRank;
    this.needed = needed;
    this.ends = new long[runs];
    this.lengths = new long[runs];
  }

  /** The bucket of this byte's long runs, if it is wanted and large, and holds nothing else. */
  static Optional<RunBucket> of(
      ScanContext scan, BucketClassifier classifier, Buckets buckets, RankSet needed, int symbol) {
    Symbols text = scan.text();
    int snippet = scan.tuning().snippetBytes();
    int bucket = classifier.bucketOfRun(symbol);
    long size = buckets.collected(bucket);
    // No splitter lies above the runs of the largest byte, so there the bucket below tells.
    int depth = classifier.depth(symbol == 0xff ? bucket - 1 : bucket);
    if (snippet < 2 || depth < snippet - 1 || size <= text.length() / LEAST_SHARE) {
      return Optional.empty();
    }
    Workspace workspace = scan.job().workspace();
    long most = workspace.available() / 4 / BYTES_PER_RUN;
    List<Run> runs = LongRuns.find(scan.job(), text, symbol, snippet, most).orElse(List.of());
    // A suffix that ends with the snippet equals a splitter, and so lies in an earlier bucket.
    long ending = runs.stream().filter(run -> text.symbol(run.end()) < 0).count();
    if (runs.stream().mapToLong(run -> run.length() - snippet + 1).sum() - ending != size) {
      return Optional.empty();
    }
    workspace.account((long) BYTES_PER_RUN * runs.size());
    RunBucket found = new RunBucket(bucket, buckets.firstRank(bucket), needed, runs.size());
    found.rank(scan, runs);
    found.layOut(text, (int) ending, symbol, snippet);
    return Optional.of(found);
  }

  /** Gives the position of each needed row, in order. */
  void forEachPosition(LongConsumer positions) {
    RankCursor ranks = new RankCursor(needed);
    long[] members = new long[ends.length];
    long start = firstRank;
    for (Stretch stretch : stretches) {
      long end = start + stretch.members * stretch.count;
      if (ranks.next(start) < end) {
        listEnds(stretch, members);
        for (long rank = ranks.next(start); rank < end; rank = ranks.next(rank + 1)) {
          long remainder = stretch.first + stretch.step * ((rank - start) / stretch.members);
          positions.accept(members[(int) ((rank - start) % stretch.members)] - remainder);
        }
      }
      start = end;
    }
  }

  /** Each wanted row may lie in a stretch of its own, so this is quick, and has no branch. */
  private void listEnds(Stretch stretch, long[] members) {
    int count = 0;
    for (int run = stretch.from; run < stretch.to; run++) {
      members[count] = ends[run];
      // count += lengths[run] >= first ? 1 : 0.
      count += (int) ((stretch.first - 1 - lengths[run]) >>> 63);
    }
  }

  private void rank(ScanContext scan, List<Run> runs) {
    List<Run> byEnd = runs.stream().sorted(comparingLong(Run::end)).toList();
    long[] ascendingEnds = byEnd.stream().mapToLong(Run::end).toArray();
    try (KeyedSuffixes lasts = new KeyedSuffixes(scan.job().workspace(), ends.length);
        SuffixComparator comparator = scan.oracle().comparator()) {
      for (int run = 0; run < ends.length; run++) {
        lasts.setPosition(run, ascendingEnds[run] - 1);
      }
      new SuffixSorter(scan.job(), scan.text(), comparator, lasts, RankSet.range(0, ends.length))
          .sort(ends.length);
      for (int rank = 0; rank < ends.length; rank++) {
        ends[rank] = lasts.position(rank) + 1;
        lengths[rank] = byEnd.get(Arrays.binarySearch(ascendingEnds, ends[rank])).length();
      }
    }
  }

  /**
   * The {@code ending} runs that a terminator follows come first, and then the others that fall.
   */
  private void layOut(Symbols text, int ending, int symbol, int snippet) {
    int falling = (int) Arrays.stream(ends).filter(end -> text.symbol(end) < symbol).count();
    stretches.add(new Stretch(ending, falling, falling - ending, snippet, 1, 1));
    stretches.addAll(byRemainder(0, falling, snippet + 1));
    for (Stretch rising : byRemainder(falling, ends.length, snippet).reversed()) {
      stretches.add(rising.reversed());
    }
  }

  private List<Stretch> byRemainder(int from, int to, long least) {
    long[] sorted = Arrays.copyOfRange(lengths, from, to);
    Arrays.sort(sorted);
    List<Stretch> ascending = new ArrayList<>();
    long remainder = least;
    for (int i = 0; i < sorted.length; i++) {
      long count = sorted[i] + 1 - remainder;
      if (count > 0) {
        ascending.add(new Stretch(from, to, sorted.length - i, remainder, 1, count));
        remainder += count;
      }
    }
    return ascending;
  }
}
