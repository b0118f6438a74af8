package org.sufsel.comparison;

import org.sufsel.comparison.Partitioner.Split;

/**
 * The paper's MselMset (section 5.1): cuts a multiset into {@link Pieces}, so that every wanted
 * rank lies in a piece of equal items.
 *
 * <p>Idea: quicksort, which stops at any range without a wanted rank. The paper splits at the two
 * wanted ranks around the middle. Splitting near the median has the same bound, and no special case
 * where one of those ranks is missing or both fall among equal items.
 *
 * <p>Cost: a range shrinks by an eighth at least every other level. So an item that ends in a piece
 * or gap of Δ items out of n takes part in O(1 + log(n / Δ)) splits, which sums to O(B + n). The
 * recursion is O(log n) deep, and never over 330.
 */
final class MultisetSelector {
  private final Pieces pieces;
  private final WantedRanks wanted;
  private final Partitioner partitioner;

  MultisetSelector(Pieces pieces, Order order, WantedRanks wanted, WorkCounter counter) {
    this.pieces = pieces;
    this.wanted = wanted;
    this.partitioner = new Partitioner(pieces.items, order, counter);
  }

  /** Cuts the slots {@code [from, to)}, where slot {@code s} stands for rank {@code base + s}. */
  void select(int from, int to, int base) {
    pieces.startAt(from);
    cut(from, to, base, false);
  }

  /** With {@code safe}, the last split was lopsided, so this one uses the median of medians. */
  private void cut(int from, int to, int base, boolean safe) {
    int size = to - from;
    if (size == 0) {
      return;
    }
    if (size == 1 || !wanted.anyIn(base + from, base + to)) {
      pieces.add(to, size == 1);
      return;
    }
    Split split = partitioner.split(from, to, safe);
    cut(from, split.equalFrom(), base, Partitioner.isLopsided(split.equalFrom() - from, size));
    pieces.add(split.equalTo(), true);
    cut(split.equalTo(), to, base, Partitioner.isLopsided(to - split.equalTo(), size));
  }
}
