package org.sufsel.comparison;

import org.jspecify.annotations.Nullable;
import org.sufsel.induce.InducedSort;
import org.sufsel.induce.Letters;
import org.sufsel.induce.PermutedLcp;
import org.sufsel.induce.RangeMinima;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * Answers longest common extension (LCE) queries on selected suffixes, in their {@link SymbolNames}
 * without a comparison. This replaces the paper's Cartesian tree (section 7.4).
 *
 * <p>Most prefixes are short, and reading them is fastest. Once that has cost a fixed multiple of
 * N, the names are suffix-sorted in linear time, and each further answer is a range minimum in
 * their LCP array. K answers take O(N + K log N) time, which is within O(B + N).
 */
final class NameLce implements AutoCloseable {
  /** The index is built once direct comparisons have read this many times N names. */
  private static final int READS_PER_POSITION = 64;

  private final SymbolNames names;
  private final Job job;
  private long readsLeft;
  private @Nullable Index index;

  NameLce(SymbolNames names, Job job) {
    this.names = names;
    this.job = job;
    this.readsLeft = (long) READS_PER_POSITION * names.length();
  }

  /** The inverse suffix array of the names, and their LCP array. */
  private record Index(OffHeapArray ranks, RangeMinima lcps) {}

  /** The common prefix of the selected suffixes at two different positions. */
  long between(int a, int b) {
    job.checkpoint();
    if (readsLeft > 0) {
      int common = names.match(a, b);
      readsLeft -= common;
      return common;
    }
    if (index == null) {
      index = buildIndex();
    }
    long rankOfA = index.ranks.get(a);
    long rankOfB = index.ranks.get(b);
    return index.lcps.min(Math.min(rankOfA, rankOfB) + 1, Math.max(rankOfA, rankOfB) + 1);
  }

  @Override
  public void close() {
    if (index != null) {
      index.ranks.close();
      index.lcps.close();
    }
  }

  private Index buildIndex() {
    int length = names.length();
    try (OffHeapArray copy = names.copy(job)) {
      Letters letters = new Letters(copy, length);
      OffHeapArray byRank = InducedSort.suffixArray(job, letters);
      OffHeapArray byPosition = PermutedLcp.of(job, letters, byRank);
      // The two arrays trade contents: positions and permuted LCPs become LCPs and ranks.
      for (int rank = 0; rank < length; rank++) {
        job.checkpoint(rank);
        long position = byRank.get(rank);
        byRank.set(rank, byPosition.get(position));
        byPosition.set(position, rank);
      }
      return new Index(byPosition, new RangeMinima(byRank, length, job.workspace()));
    }
  }
}
