package org.sufsel.cli.tree;

import org.sufsel.SuffixTree;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.table.Escaper;

/** A tree as JSON Lines, a node to a line in preorder. */
final class JsonTree {
  private JsonTree() {}

  static void write(SuffixTree tree, TreeLabels labels, Output out) {
    Escaper escaper = new Escaper(Escaper.Syntax.JSON, out);
    for (int node = 0; node < tree.size(); node++) {
      out.put("{\"id\":" + node);
      out.put(",\"parent\":" + (node == SuffixTree.ROOT ? "null" : tree.parent(node)));
      out.put(",\"depth\":" + tree.depth(node) + ",\"label\":\"");
      byte[] label = labels.bytes(node);
      escaper.put(label, label.length);
      out.put(labels.isCut(node) ? "\",\"truncated\":true" : "\"");
      if (tree.isLeaf(node)) {
        out.put(",\"position\":" + labels.position(node));
        labels.rank(node).ifPresent(rank -> out.put(",\"rank\":" + rank));
      }
      out.put("}\n");
    }
  }
}
