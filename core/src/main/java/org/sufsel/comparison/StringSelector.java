package org.sufsel.comparison;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;

/**
 * Multi-selection among independent strings (section 7.1). Atomic elements are strings of length 1.
 *
 * <p>Idea: run MselMset on the first symbols. A piece that holds a wanted rank and several strings
 * is an unsolved subproblem, and goes through the same again one symbol further on. The paper asks
 * for a prefix-free set. Here a string's end counts as a smallest symbol, so any set will do.
 *
 * <p>Cost: O(B + N + L), where L counts the symbols that tell the wanted strings from the others.
 */
public final class StringSelector {
  /**
   * Covers the pieces, the result and the stack. A stack entry is three ints for two strings or
   * more, and growing the stack copies it.
   */
  private static final int BYTES_PER_STRING = Pieces.BYTES_PER_ITEM + Integer.BYTES + 10;

  private final IntUnaryOperator lengths;
  private final SymbolOrder symbols;
  private final WantedRanks wanted;
  private final Pieces pieces;
  private final MultisetSelector selector;

  /** The first slot, the end and the offset of each unsolved subproblem. */
  private final IntStack unsolved = new IntStack();

  /** The length of the prefix that the strings of the current subproblem share. */
  private int offset;

  /** The order of the symbols of strings that are identified by an int. */
  @FunctionalInterface
  public interface SymbolOrder {
    /** Compares the symbols at {@code offset} of two strings, which both have one. */
    int compare(int offset, int a, int b);
  }

  private StringSelector(
      int count,
      IntUnaryOperator lengths,
      SymbolOrder symbols,
      RankSet ranks,
      WorkCounter counter) {
    this.lengths = lengths;
    this.symbols = symbols;
    this.wanted = new WantedRanks(ranks, 0, count, counter);
    this.pieces = new Pieces(count, counter);
    this.selector = new MultisetSelector(pieces, counter.counting(this::compare), wanted, counter);
  }

  /** Returns which of the strings {@code [0, count)} have the given ranks, in rank order. */
  public static int[] select(
      Job job, int count, IntUnaryOperator lengths, SymbolOrder symbols, RankSet ranks) {
    try (var _ = HeapBudget.reserve(job, count, "elements", (long) count * BYTES_PER_STRING)) {
      int[] items =
          new StringSelector(count, lengths, symbols, ranks, new WorkCounter(job)).arrange();
      int found = 0;
      for (long rank = ranks.next(0); rank != RankSet.NONE; rank = ranks.next(rank + 1)) {
        items[found++] = items[(int) rank];
      }
      return Arrays.copyOf(items, found);
    }
  }

  /** Returns a permutation of the strings that is correct at each wanted rank. */
  private int[] arrange() {
    pieces.fill(pieces.items.length);
    refine(0, pieces.items.length);
    while (!unsolved.isEmpty()) {
      offset = unsolved.pop();
      int to = unsolved.pop();
      refine(unsolved.pop(), to);
    }
    return pieces.items;
  }

  private void refine(int from, int to) {
    selector.select(from, to, 0);
    for (int piece = 0; piece < pieces.count(); piece++) {
      int start = pieces.start(piece);
      int end = pieces.end(piece);
      if (end - start > 1 && wanted.anyIn(start, end) && hasSymbol(pieces.items[start])) {
        unsolved.push(start);
        unsolved.push(end);
        unsolved.push(offset + 1);
      }
    }
  }

  private int compare(int a, int b) {
    boolean aHasSymbol = hasSymbol(a);
    boolean bHasSymbol = hasSymbol(b);
    return aHasSymbol && bHasSymbol
        ? symbols.compare(offset, a, b)
        : Boolean.compare(aHasSymbol, bHasSymbol);
  }

  private boolean hasSymbol(int string) {
    return offset < lengths.applyAsInt(string);
  }
}
