package org.sufsel.index;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.PatternSet;

/**
 * Gives true ranks from a whole array that is {@linkplain StoredRows#byteOrdered byte-ordered}.
 *
 * <p>Both orders list the leaves of one suffix tree, and differ only in the order of each node's
 * branches. So a rank is found by walking down from the root, and adding up the branches whose
 * symbols are smaller as numbers. That costs a few binary searches for each branch on the way.
 */
final class NumericOrder {
  private NumericOrder() {}

  /** Returns the number of suffixes that sort before a pattern. */
  static long countBelow(StoredRows rows, PatternSet patterns, int index) {
    long start = patterns.start(index);
    long from = 0;
    long to = rows.size();
    long below = 0;
    for (long depth = 0; depth < patterns.length(index) && from < to; depth++) {
      long symbol = patterns.symbols().stored(start + depth);
      below += countSmaller(rows, from, to, depth, symbol);
      if (symbol >>> (Byte.SIZE * rows.text().width()) != 0) {
        break;
      }
      long key = rows.sortKey(symbol);
      long at = depth;
      from = skipWhile(from, to, entry -> rows.sortKey(rows.symbol(entry, at)) < key);
      to = skipWhile(from, to, entry -> rows.symbol(entry, at) == symbol);
    }
    return below;
  }

  /**
   * Counts the entries of a node whose next symbol is below {@code symbol}. Symbols that differ
   * only in their top byte are stored together and in order, so 16-bit symbols form at most 256
   * groups.
   */
  private static long countSmaller(StoredRows rows, long from, long to, long depth, long symbol) {
    long lowBytes = (1L << (Byte.SIZE * (rows.text().width() - 1))) - 1;
    long start = skipWhile(from, to, entry -> rows.symbol(entry, depth) < 0);
    long smaller = start - from;
    while (start < to) {
      long group = rows.symbol(start, depth) & lowBytes;
      long end = skipWhile(start + 1, to, entry -> (rows.symbol(entry, depth) & lowBytes) == group);
      smaller += skipWhile(start, end, entry -> rows.symbol(entry, depth) < symbol) - start;
      start = end;
    }
    return smaller;
  }

  /** The first entry of {@code [from, to)} that fails a test, which all before it pass. */
  private static long skipWhile(long from, long to, LongPredicate test) {
    while (from < to) {
      long middle = (from + to) >>> 1;
      if (test.test(middle)) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** Yields the positions at some ranks, by a depth-first walk of the nodes that hold any. */
  static final class Walk {
    private final Job job;
    private final StoredRows rows;
    private final RankSet ranks;
    private final LongBinaryOperator commonPrefix;
    private final Deque<Node> pending = new ArrayDeque<>();

    /**
     * The entries {@code [from, to)}, which share {@code depth} symbols and rank from {@code rank}.
     */
    private record Node(long from, long to, long depth, long rank) {}

    Walk(Job job, StoredRows rows, RankSet ranks, LongBinaryOperator commonPrefix) {
      this.job = job;
      this.rows = rows;
      this.ranks = ranks;
      this.commonPrefix = commonPrefix;
      pending.push(new Node(0, rows.size(), 0, 0));
    }

    /** Returns the position at the next of the ranks. */
    long next() {
      Node node = pending.pop();
      for (; node.to - node.from > 1; node = pending.pop()) {
        job.checkpoint();
        expand(node);
      }
      return rows.position(node.from);
    }

    /** Pushes the branches that hold a wanted rank, so that the smallest is on top. */
    private void expand(Node node) {
      long first = rows.position(node.from) + node.depth;
      long last = rows.position(node.to - 1) + node.depth;
      long depth = node.depth + commonPrefix.applyAsLong(first, last);
      Branches branches = new Branches(node.from, node.to, entry -> rows.symbol(entry, depth));
      if (branches.size() == 1) { // Only documents that end here agree beyond their common prefix.
        pushEnds(node.from, node.to, node.rank);
        return;
      }
      // Each symbol, with its branch's number in the low 30 bits.
      long[] order = new long[branches.size()];
      Arrays.setAll(order, branch -> branches.symbol(branch) << 30 | branch);
      Arrays.sort(order);
      long end = node.rank + node.to - node.from;
      for (int i = order.length - 1; i >= 0; i--) {
        int branch = (int) order[i] & ((1 << 30) - 1);
        long rank = end - branches.count(branch);
        if (ranks.next(rank) < end) {
          long from = branches.start(branch);
          pending.push(new Node(from, from + branches.count(branch), depth, rank));
        }
        end = rank;
      }
    }

    /** Terminators are in the same order in either array. */
    private void pushEnds(long from, long to, long rank) {
      for (long i = to - from - 1; i >= 0; i--) {
        if (ranks.next(rank + i) == rank + i) {
          pending.push(new Node(from + i, from + i + 1, 0, rank + i));
        }
      }
    }
  }
}
