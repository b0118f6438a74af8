package org.sufsel.index;

import java.util.concurrent.atomic.AtomicLongArray;
import org.sufsel.text.Symbols;

/**
 * A cache of the first steps of the binary search, which every search shares and any thread fills.
 *
 * <p>The nodes of the search tree are numbered in heap order, from 1. A pattern that reaches a node
 * lies between the two rows around it, so the prefix that it is known to share is theirs, whatever
 * the pattern. The cache holds the 8 bytes of the node's suffix that come after that prefix. They
 * nearly always decide, so a step reads one word here, and not a page each of the array and the
 * text.
 */
final class TopLevels {
  /** The nodes take 1 MiB at most. */
  private static final int MAX_NODES = 1 << 17;

  /** A smaller array has a node for this many rows. */
  private static final int ROWS_PER_NODE = 8;

  private final StoredRows rows;

  /** Zero for a node that has not been visited, or whose suffix ends within its word. */
  private final AtomicLongArray words;

  TopLevels(StoredRows rows) {
    this.rows = rows;
    this.words = new AtomicLongArray((int) Math.min(MAX_NODES, rows.size() / ROWS_PER_NODE));
  }

  boolean has(int node) {
    return node < words.length();
  }

  /** As {@link PackedPattern#compare}, for the suffix of a node's entry. */
  long compare(PackedPattern pattern, int node, long entry, long known) {
    long word = words.getOpaque(node);
    long comparison = word == 0 ? PackedPattern.TIE : pattern.compareWord(word, known);
    return comparison == PackedPattern.TIE ? read(pattern, node, entry, known) : comparison;
  }

  private long read(PackedPattern pattern, int node, long entry, long known) {
    Symbols text = rows.text();
    long position = rows.position(entry);
    long start = position + known;
    if (words.getOpaque(node) == 0 && start + text.keyLength() <= text.end(position)) {
      words.setOpaque(node, Entries.word(text.bytes(), start << rows.symbolShift()));
    }
    return pattern.compare(position, known);
  }
}
