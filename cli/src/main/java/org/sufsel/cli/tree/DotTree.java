package org.sufsel.cli.tree;

import org.sufsel.SuffixTree;
import org.sufsel.cli.output.Output;

/** A tree in Graphviz's language, with the root on the left. */
final class DotTree {
  private static final String HEADER =
      """
      digraph suffixes {
        rankdir=LR; ordering=out; nodesep=0.15;
        node [shape=point, width=0.1, fontname="sans-serif", fontsize=11];
        edge [arrowhead=none, fontname="monospace", fontsize=12];
      """;

  private DotTree() {}

  static void write(SuffixTree tree, TreeLabels labels, Output out) {
    out.put(HEADER);
    out.put("  n0;\n");
    for (int node = 1; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        out.put("  n" + node + " [shape=box, height=0.25, label=\"" + labels.position(node));
        labels.rank(node).ifPresent(rank -> out.put(" (rank " + rank + ")"));
        out.put("\"];\n");
      }
      String label = quoted(labels.pictured(node));
      out.put("  n" + tree.parent(node) + " -> n" + node + " [label=" + label + "];\n");
    }
    out.put("}\n");
  }

  /** Graphviz reads backslash escapes and HTML entities, even between quotes. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
