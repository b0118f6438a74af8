package org.sufsel.cli.tree;

import java.util.StringJoiner;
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

  /**
   * Graphviz takes at most 16,384 bytes between quotes, and lays out no edge of over 65,535 points.
   * So a longer label is broken into lines, each a string of its own.
   */
  private static final int LINE_CHARACTERS = 1000;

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
      String label = lines(labels.pictured(node));
      out.put("  n" + tree.parent(node) + " -> n" + node + " [label=" + label + "];\n");
    }
    out.put("}\n");
  }

  private static String lines(String label) {
    int[] characters = label.codePoints().toArray();
    StringJoiner lines = new StringJoiner(" + \"\\n\" + ").setEmptyValue("\"\"");
    for (int from = 0; from < characters.length; from += LINE_CHARACTERS) {
      lines.add(
          quoted(
              new String(characters, from, Math.min(LINE_CHARACTERS, characters.length - from))));
    }
    return lines.toString();
  }

  /** Graphviz reads backslash escapes and HTML entities, even between quotes. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
