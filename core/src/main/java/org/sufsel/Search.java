package org.sufsel;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.index.Branches;
import org.sufsel.index.IndexEngine;
import org.sufsel.index.SelectedRanges;
import org.sufsel.job.Job;
import org.sufsel.rows.PatternSet;
import org.sufsel.rows.Probes;
import org.sufsel.rows.RowEngine;
import org.sufsel.text.Symbols;

/**
 * Patterns to look for in a text, from {@link Suffixes#search}. Each question is answered for all
 * of them together, in their order.
 *
 * {@snippet :
 * Search search = Suffixes.of(Text.of("banana")).search(Text.ofDocuments(List.of("an", "xna")));
 * search.counts(); // {2, 0}
 * search.longestSuffixes().counts(); // {2, 2}: "an" and "na"
 * }
 *
 * <p>With a built array, a pattern of m symbols takes O(m + log N) time on ordinary text, and O(m
 * log N) at worst. The searches run side by side, so that their cache misses overlap. Without one,
 * the costs are those of {@link Suffixes#findEach}.
 *
 * <p>A partial array answers only {@link #bounds}, and the other questions throw {@link
 * IllegalStateException}. A search is immutable and keeps no result. Its calls can stop in the ways
 * that those of {@link Suffixes} can.
 */
public final class Search {
  private final Suffixes suffixes;
  private final Symbols text;
  private final @Nullable IndexEngine index;
  private final PatternSet patterns;

  Search(Suffixes suffixes, PatternSet patterns) {
    this.suffixes = suffixes;
    this.text = suffixes.text("a search");
    this.index = suffixes.index();
    this.patterns = patterns;
  }

  /** Returns the number of patterns. */
  public int size() {
    return patterns.count();
  }

  /** Returns the number of symbols in a pattern, after any cut. */
  public long length(int pattern) {
    return patterns.length(Objects.checkIndex(pattern, size()));
  }

  /**
   * Returns the ranks of the suffixes that start with each pattern, as {@link Suffixes#find(Text)}.
   */
  public List<RankRange> ranges() {
    long[] bounds = locateExactly();
    if (index != null && !index.isInRankOrder()) {
      IndexEngine engine = index;
      suffixes
          .settings()
          .run(
              job -> {
                engine.toRanks(job, patterns, bounds);
                return bounds;
              });
    }
    return new Results<>(size(), i -> new RankRange(bounds[2 * i], bounds[2 * i + 1]));
  }

  /** Returns the number of each pattern's occurrences. */
  public long[] counts() {
    long[] bounds = locateExactly();
    long[] counts = new long[size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = bounds[2 * i + 1] - bounds[2 * i];
    }
    return counts;
  }

  /**
   * Returns the tightest bounds on each count that the rows of a partial array prove. From every
   * qth row they are under 2q apart. From consecutive rows they are equal, for a pattern whose rows
   * lie strictly inside. With a whole array or none, they are always equal.
   */
  public List<CountBounds> bounds() {
    long[] bounds = locate();
    return new Results<>(size(), i -> countBounds(bounds[2 * i], bounds[2 * i + 1]));
  }

  /**
   * Hands {@code consumer} what follows each pattern, with the pattern's number, on this thread.
   *
   * <p>With a built array, d different symbols after k occurrences take O(d log(k/d) + d) time more
   * than the count. Without one, the rows of all occurrences are selected first.
   */
  public void forEachNext(ObjIntConsumer<? super NextSymbols> consumer) {
    Objects.requireNonNull(consumer);
    long[] bounds = locateExactly();
    if (index != null && isSingle()) {
      IndexEngine engine = index;
      Branches next = Settings.translating(() -> engine.branches(bounds[0], bounds[1], length(0)));
      consumer.accept(new NextSymbols(next), 0);
      return;
    }
    suffixes
        .settings()
        .run(
            job -> {
              job.workspace().account((long) Long.BYTES * bounds.length);
              Brancher brancher = brancher(job, bounds);
              Job.Phase phase = job.phase("listing next symbols", size());
              for (int i = 0; i < size(); i++) {
                Branches next = brancher.branches(bounds[2 * i], bounds[2 * i + 1], length(i));
                consumer.accept(new NextSymbols(next), i);
                phase.advance(1);
              }
              return bounds;
            });
  }

  /**
   * Returns a search for the longest prefix of each pattern that occurs. That may be the empty
   * pattern, which matches every row. It takes up to 2 + log2(m) searches for patterns of m
   * symbols.
   */
  public Search longestPrefixes() {
    return longest(PatternSet.Part.PREFIX);
  }

  /**
   * As {@link #longestPrefixes}, for suffixes. {@link #forEachNext} of the result is the unbounded
   * n-gram model.
   */
  public Search longestSuffixes() {
    return longest(PatternSet.Part.SUFFIX);
  }

  /** If a part occurs, so do all shorter ones. So the lengths are bisected, all in step. */
  private Search longest(PatternSet.Part part) {
    // Invariant: a pattern's part of length found occurs, and none longer than possible does.
    long[] found = new long[size()];
    long[] possible = new long[size()];
    Arrays.setAll(possible, this::length);
    long[] tried = possible.clone();
    do {
      long[] bounds = new Search(suffixes, patterns.cutTo(part, tried)).locateExactly();
      for (int i = 0; i < tried.length; i++) {
        if (bounds[2 * i] < bounds[2 * i + 1]) {
          found[i] = Math.max(found[i], tried[i]);
        } else {
          possible[i] = Math.max(0, tried[i] - 1);
        }
        // The empty pattern stands in for one that is settled, as it costs least.
        tried[i] = found[i] == possible[i] ? 0 : (found[i] + possible[i] + 1) >>> 1;
      }
    } while (!Arrays.equals(found, possible));
    return new Search(suffixes, patterns.cutTo(part, found));
  }

  /** Where the branches of a pattern's rows come from. */
  @FunctionalInterface
  private interface Brancher {
    Branches branches(long from, long to, long length);
  }

  private Brancher brancher(Job job, long[] bounds) {
    return index != null
        ? index::branches
        : new SelectedRanges(job, suffixes.engine(), text, suffixes.hasSentinel(), bounds)
            ::branches;
  }

  private CountBounds countBounds(long from, long to) {
    return index == null
        ? new CountBounds(to - from, to - from)
        : new CountBounds(index.leastCount(from, to), index.greatestCount(from, to));
  }

  /** Whether the pattern is one plain text, which a built array answers without a job. */
  private boolean isSingle() {
    return patterns.symbols().documents() == null;
  }

  private long[] locateExactly() {
    if (index != null && !index.isWhole()) {
      throw new IllegalStateException(
          "a partial suffix array proves only bounds on a count: use Search.bounds");
    }
    return locate();
  }

  /** Returns for each pattern i its first row at 2i, and the row after its last at 2i + 1. */
  private long[] locate() {
    IndexEngine engine = index;
    if (engine == null) {
      return suffixes.settings().run(this::countBelowProbes);
    }
    return isSingle()
        ? Settings.translating(() -> engine.searchOne(patterns))
        : suffixes.settings().run(job -> engine.search(job, patterns));
  }

  private long[] countBelowProbes(Job job) {
    RowEngine engine = suffixes.engine();
    Probes probes;
    // Set aside the engine's memory first, since only the probes can move to scratch files.
    long bytes = engine.bytesToCount(2L * size(), patterns.symbols().length());
    try (var _ = job.workspace().account(bytes)) {
      probes = new Probes(job, patterns, text.width());
    }
    long[] below = probes.count() == 0 ? new long[0] : engine.countBelow(job, probes);
    for (int probe = 0; probe < below.length; probe++) {
      boolean aboveSentinel = suffixes.hasSentinel() && probes.length(probe) > 0;
      below[probe] =
          probes.isPastAll(probe) ? suffixes.rowCount() : below[probe] + (aboveSentinel ? 1 : 0);
    }
    return below;
  }

  /** An immutable list whose elements are made as they are asked for. */
  private static final class Results<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> element;

    Results(int size, IntFunction<T> element) {
      this.size = size;
      this.element = element;
    }

    @Override
    public T get(int index) {
      return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
