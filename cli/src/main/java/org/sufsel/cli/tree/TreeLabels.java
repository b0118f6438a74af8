package org.sufsel.cli.tree;

import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.sufsel.SuffixTree;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.table.Escaper;
import org.sufsel.cli.table.Quoter;

/** The labels of a tree's edges and leaves. */
final class TreeLabels {
  private final SuffixTree tree;
  private final boolean ranked;
  private final Input input;
  private final int maxSymbols;
  private final Quoter quoter;

  /** Labels that are cut after {@code maxSymbols} symbols. */
  TreeLabels(SuffixTree tree, boolean ranked, Input input, int maxSymbols) {
    this.tree = tree;
    this.ranked = ranked;
    this.input = input;
    this.maxSymbols = maxSymbols;
    this.quoter = new Quoter(input, Escaper.Syntax.TSV);
  }

  long position(int leaf) {
    return tree.rows().position(tree.firstLeaf(leaf));
  }

  OptionalLong rank(int leaf) {
    return ranked ? OptionalLong.of(tree.rows().rank(tree.firstLeaf(leaf))) : OptionalLong.empty();
  }

  boolean isCut(int node) {
    return end(node) < tree.labelEnd(node);
  }

  /** The label of the edge into a node, as bytes that are read as UTF-8. */
  byte[] bytes(int node) {
    return quoter.bytes(tree.labelStart(node), end(node));
  }

  /** The label as one line of printable characters. */
  String escaped(int node) {
    return quoter.escaped(tree.labelStart(node), end(node));
  }

  /** The label for a picture, which has no quotes around it and so marks its spaces. */
  String pictured(int node) {
    String label = input.separator().isEmpty() ? escaped(node).replace(' ', '␣') : escaped(node);
    // XML forbids these two noncharacters, which Escaper lets through.
    label = label.replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff");
    return isCut(node) ? label + "…" : label;
  }

  private long end(int node) {
    return quoter.cut(tree.labelStart(node), tree.labelEnd(node), maxSymbols);
  }

  /** About how many bytes the longest label has. */
  long longest() {
    return IntStream.range(0, tree.size())
        .mapToLong(node -> input.writtenSize(tree.labelStart(node), end(node)))
        .max()
        .orElse(0);
  }
}
