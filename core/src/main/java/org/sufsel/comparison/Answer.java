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

  final Names names;
  private final WantedRanks wanted;

  /** An empty answer for this many {@code suffixes}, the endmarker's included. */
  Answer(int suffixes, WantedRanks wanted, boolean partition, Meter meter) {
    this.positions = meter.ints(wanted.count());
    this.labels = partition ? meter.ints(suffixes) : null;
    this.names = new Names(suffixes, meter);
    this.wanted = wanted;
  }

  /** The size of an answer with this many {@code ranks}. A byte a suffix covers the rank sets. */
  static long bytes(long suffixes, long ranks, boolean partition) {
    return suffixes * (Names.BYTES_PER_POSITION + 1 + (partition ? Integer.BYTES : 0))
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
