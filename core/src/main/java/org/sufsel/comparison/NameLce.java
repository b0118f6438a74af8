package org.sufsel.comparison;

import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.RangeMinima;
import org.sufsel.sais.WholeSort;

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
    OffHeapArray copy = names.copy(job);
    OffHeapArray lcps = job.workspace().numbers(length, length);
    try (OffHeapArray order = job.workspace().numbers(length, length)) {
      WholeSort.fill(job, copy, order, lcps);
      for (int rank = 0; rank < length; rank++) {
        job.checkpoint(rank);
        copy.set(order.get(rank), rank); // The names are done with, and give way to the ranks.
      }
    }
    return new Index(copy, new RangeMinima(lcps, length, job.workspace()));
  }
}
