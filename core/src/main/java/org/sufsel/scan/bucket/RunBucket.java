package org.sufsel.scan.bucket;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** A run's record, and its places in a map and in lists. */
  private static final int BYTES_PER_RUN = 160;

  final int bucket;

  private final long firstRank;
  private final RankSet needed;
  private final List<Stretch> stretches = new ArrayList<>();

  /** Where each run ends, in the order of their ranks. */
  private final long[] ends;

  /** The rows of {@code count} remainders from {@code first} on, which the same runs have. */
  private record Stretch(List<Tail> runs, long first, int step, long count) {
    long size() {
      return runs.size() * count;
    }

    Stretch reversed() {
      return new Stretch(runs, first + count - 1, -1, count);
    }
  }

  /** A run, and the rank among all runs of the suffix at its last symbol. */
  private record Tail(long end, long length, int rank) {}

  private RunBucket(int bucket, long firstRank, RankSet needed, List<Tail> runs) {
    this.bucket = bucket;
    this.firstRank = firstRank;
    this.needed = needed;
    this.ends = runs.stream().mapToLong(Tail::end).toArray();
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
    List<Tail> tails = ranked(scan, runs);
    RunBucket found = new RunBucket(bucket, buckets.firstRank(bucket), needed, tails);
    found.layOut(text, tails, symbol, snippet);
    return Optional.of(found);
  }

  /** Gives the position of each needed row, in order. */
  void forEachPosition(LongConsumer positions) {
    RankCursor ranks = new RankCursor(needed);
    long start = firstRank;
    for (Stretch stretch : stretches) {
      long end = start + stretch.size();
      if (ranks.next(start) < end) {
        long[] ordered = endsInOrder(stretch.runs);
        for (long rank = ranks.next(start); rank < end; rank = ranks.next(rank + 1)) {
          long remainder = stretch.first + stretch.step * ((rank - start) / ordered.length);
          positions.accept(ordered[(int) ((rank - start) % ordered.length)] - remainder);
        }
      }
      start = end;
    }
  }

  /** Each wanted row may lie in a stretch of its own, so sorting its runs would cost too much. */
  private long[] endsInOrder(List<Tail> runs) {
    BitSet members = new BitSet(ends.length);
    runs.forEach(run -> members.set(run.rank));
    return members.stream().mapToLong(rank -> ends[rank]).toArray();
  }

  private static List<Tail> ranked(ScanContext scan, List<Run> runs) {
    Map<Long, Run> byEnd = HashMap.newHashMap(runs.size());
    try (KeyedSuffixes lasts = new KeyedSuffixes(scan.job().workspace(), runs.size());
        SuffixComparator comparator = scan.oracle().comparator()) {
      for (Run run : runs) {
        lasts.setPosition(byEnd.size(), run.end() - 1);
        byEnd.put(run.end(), run);
      }
      new SuffixSorter(scan.job(), scan.text(), comparator, lasts, RankSet.range(0, runs.size()))
          .sort(runs.size());
      List<Tail> tails = new ArrayList<>();
      for (int rank = 0; rank < runs.size(); rank++) {
        Run run = requireNonNull(byEnd.get(lasts.position(rank) + 1));
        tails.add(new Tail(run.end(), run.length(), rank));
      }
      return tails;
    }
  }

  private void layOut(Symbols text, List<Tail> runs, int symbol, int snippet) {
    List<Tail> falling = new ArrayList<>();
    List<Tail> rising = new ArrayList<>();
    runs.forEach(run -> (text.symbol(run.end) < symbol ? falling : rising).add(run));
    List<Tail> goingOn = falling.stream().filter(run -> text.symbol(run.end) >= 0).toList();
    stretches.add(new Stretch(goingOn, snippet, 1, 1));
    stretches.addAll(byRemainder(falling, snippet + 1));
    byRemainder(rising, snippet).reversed().forEach(stretch -> stretches.add(stretch.reversed()));
  }

  private static List<Stretch> byRemainder(List<Tail> runs, long least) {
    runs.sort(comparingLong(Tail::length));
    List<Stretch> ascending = new ArrayList<>();
    long remainder = least;
    for (int i = 0; i < runs.size(); i++) {
      long count = runs.get(i).length + 1 - remainder;
      if (count > 0) {
        ascending.add(new Stretch(runs.subList(i, runs.size()), remainder, 1, count));
        remainder += count;
      }
    }
    return ascending;
  }
}
