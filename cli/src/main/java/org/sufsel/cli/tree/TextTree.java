package org.sufsel.cli.tree;

import java.util.BitSet;
import org.sufsel.SuffixTree;
import org.sufsel.cli.output.Output;

/** A tree for the terminal, a node to a line. */
final class TextTree {
  /** Deeper nodes state their level, since indenting them all would take quadratic space. */
  private static final int MAX_INDENTS = 32;

  private TextTree() {}

  static void write(SuffixTree tree, TreeLabels labels, Output out) {
    out.put("root\n");
    BitSet hasLaterSibling = new BitSet();
    int level = 0;
    for (int node = 1; node < tree.size(); node++) {
      int parent = tree.parent(node);
      for (int above = node - 1; above != parent; above = tree.parent(above)) {
        level--;
      }
      boolean last = endOfLeaves(tree, node) == endOfLeaves(tree, parent);
      hasLaterSibling.set(level, !last);
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < Math.min(level, MAX_INDENTS); i++) {
        line.append(hasLaterSibling.get(i) ? "│  " : "   ");
      }
      if (++level > MAX_INDENTS + 1) {
        line.append("(level ").append(level).append(") ");
      }
      line.append(last ? "└─ \"" : "├─ \"").append(labels.escaped(node));
      line.append(labels.isCut(node) ? "\"…" : "\"");
      if (tree.isLeaf(node)) {
        line.append("  position ").append(labels.position(node));
        labels.rank(node).ifPresent(rank -> line.append(", rank ").append(rank));
      }
      out.put(line.append('\n').toString());
    }
  }

  private static int endOfLeaves(SuffixTree tree, int node) {
    return tree.firstLeaf(node) + tree.leafCount(node);
  }
}
