package org.sufsel.comparison;

import org.jspecify.annotations.Nullable;

/** What a selection finds, filled in as its subproblems are settled. */
final class Answer {
  /** Where the suffix of each wanted rank starts, in rank order. */
  final int[] positions;

  /**
   * If the partition was asked for, the label of each suffix's last subproblem. That is its rank if
   * it is wanted, and otherwise a rank in the same gap.
   */
  final int @Nullable [] labels;

  final SymbolNames names;
  private final WantedRanks wanted;

  /** An empty answer. The count of {@code suffixes} includes the endmarker's. */
  Answer(int suffixes, WantedRanks wanted, boolean partition, WorkCounter counter) {
    this.positions = counter.ints(wanted.count());
    this.labels = partition ? counter.ints(suffixes) : null;
    this.names = new SymbolNames(suffixes, counter);
    this.wanted = wanted;
  }

  /** The bytes of an answer. One byte per suffix pays for the {@link WantedRanks}. */
  static long bytes(long suffixes, long ranks, boolean partition) {
    return suffixes * (SymbolNames.BYTES_PER_POSITION + 1 + (partition ? Integer.BYTES : 0))
        + ranks * Integer.BYTES;
  }

  void discover(int rank, int position) {
    assert positions[wanted.below(rank)] == 0 : "a rank is discovered once";
    positions[wanted.below(rank)] = position;
  }

  /** Where the suffix of a wanted rank starts. */
  int position(int rank) {
    return positions[wanted.below(rank)];
  }
}
