package org.sufsel.comparison;

/**
 * Finds the suffixes at the wanted ranks in O(B + N) comparisons and time (section 4), where B = N
 * log N − Σ Δ log Δ over the gaps Δ between those ranks.
 *
 * <p>Idea: select as among independent strings, by refining only the {@link Subproblems} that hold
 * a wanted rank. That alone would read the same symbols again and again, because suffixes overlap.
 * So subproblems whose suffixes run into each other are gathered into {@link Agglomerates}, which
 * {@link RefineAndAggregate} refines all at once, stepping over {@link TextColumns} that have been
 * read before.
 *
 * <p>The text ends with an endmarker at position {@code length}. Its suffix has rank 0, and it is
 * never compared. Symbols are compared only in the first stage, and in ties between {@link
 * ColumnKeys}.
 */
final class SuffixSelector {
  /**
   * The most bytes that a selection holds per suffix, beside its {@link Answer}. A pass can have N
   * columns, but there are at most N/2 mixed nodes, and N/2 entries on each of two stacks.
   */
  static final int BYTES_PER_SUFFIX =
      TextColumns.BYTES_PER_POSITION
          + ColumnKeys.BYTES_PER_POSITION
          + Subproblems.BYTES_PER_LABEL
          + Pieces.BYTES_PER_ITEM
          + RefineAndAggregate.BYTES_PER_COLUMN
          + (MixedNodes.BYTES_PER_NODE + 2 * Integer.BYTES) / 2;

  final TextColumns columns;
  final Subproblems subproblems;
  final Agglomerates agglomerates;

  private final int length;
  private final Order symbols;
  private final WantedRanks wanted;
  private final Pieces pieces;
  private final WorkCounter counter;
  private final Worklist unsolved;
  private final Answer answer;

  /** The size of the largest unsolved subproblem of the first stage, which bounds every pass. */
  private int largestPass;

  /** Prepares to fill {@code answer} for a text of {@code length} symbols and an endmarker. */
  SuffixSelector(
      int length,
      Order symbols,
      WantedRanks wanted,
      Answer answer,
      Worklist unsolved,
      WorkCounter counter) {
    this.length = length;
    this.symbols = counter.counting(symbols);
    this.wanted = wanted;
    this.answer = answer;
    this.unsolved = unsolved;
    this.counter = counter;
    this.columns = new TextColumns(length + 1, counter);
    this.subproblems = new Subproblems(length + 1, wanted, counter);
    this.agglomerates = new Agglomerates(columns, subproblems, unsolved, answer, counter);
    this.pieces = new Pieces(length, counter);
  }

  void select() {
    counter.phase("comparing symbols", length, pieces::end, this::cutByFirstSymbol);
    counter.phase("refining", length + 1, agglomerates::settledSuffixes, this::refine);
    assert agglomerates.settledSuffixes() == length + 1 : "every suffix is settled once";
  }

  private void cutByFirstSymbol() {
    pieces.fill(length);
    new MultisetSelector(pieces, symbols, wanted, counter).select(0, length, 1);
  }

  private void refine() {
    createSubproblem(0, new int[] {length}, 0, 1, true);
    for (int piece = 0; piece < pieces.count(); piece++) {
      int from = pieces.start(piece);
      createSubproblem(from + 1, pieces.items, from, pieces.end(piece), pieces.isUniform(piece));
    }
    if (!unsolved.isEmpty()) {
      RefineAndAggregate process =
          new RefineAndAggregate(
              columns, subproblems, agglomerates, pieces, symbols, wanted, largestPass, counter);
      while (!unsolved.isEmpty()) {
        process.pass(unsolved.pop());
      }
    }
  }

  /** Makes a subproblem of one-symbol columns. Unless these are equal, it is degenerate. */
  private void createSubproblem(int label, int[] positions, int from, int to, boolean equal) {
    subproblems.create(label, to - from, 0);
    for (int i = from; i < to; i++) {
      counter.step();
      columns.label[positions[i]] = label;
      if (equal) {
        answer.names.equate(positions[i], positions[from]);
      }
    }
    agglomerates.release(label, positions, from);
    if (!equal) {
      subproblems.markDegenerate(label);
    } else if (subproblems.isUnsolved(label)) {
      largestPass = Math.max(largestPass, to - from);
    }
  }
}
