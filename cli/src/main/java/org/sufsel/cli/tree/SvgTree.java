package org.sufsel.cli.tree;

import static org.sufsel.cli.output.Markup.escaped;

import org.sufsel.SuffixTree;
import org.sufsel.cli.output.Output;

/**
 * A tree as a picture, with the root on the left and a row for each leaf.
 *
 * <p>Every edge ends in a horizontal segment that is as long as its label, and subtrees never share
 * a row, so no label touches another. Lengths are in pixels.
 */
final class SvgTree {
  private static final int MARGIN = 20;
  private static final int ROW = 36;
  private static final int PADDING = 10;
  private static final int SHORTEST_EDGE = 34;
  private static final int BOX_HEIGHT = 20;

  /** Monospace fonts advance by about 0.6 of their size, which is 15 for labels and else 13. */
  private static final int LABEL_ADVANCE = 9;

  private static final int NUMBER_ADVANCE = 8;

  /** The start of the CJK blocks. Most characters from here on are drawn twice as wide. */
  private static final int FIRST_WIDE = 0x2E80;

  private static final String INK = "#1f2933";
  private static final String LINE = "#7b8794";
  private static final String LEAF = "#e3effb";
  private static final String LEAF_EDGE = "#2f6fb0";

  private final SuffixTree tree;
  private final TreeLabels labels;
  private final Output out;
  private final int[] x;
  private final int[] y;

  SvgTree(SuffixTree tree, TreeLabels labels, Output out) {
    this.tree = tree;
    this.labels = labels;
    this.out = out;
    this.x = new int[tree.size()];
    this.y = new int[tree.size()];
  }

  void write() {
    int width = layOutColumns() + MARGIN;
    int height = layOutRows() + MARGIN;
    out.put("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" xml:space=\"preserve\"");
    line(" width='%s' height='%s' viewBox='0 0 %s %s'", width, height, width, height);
    line(" font-family='DejaVu Sans Mono, Menlo, Consolas, monospace' fill='%s'>", INK);
    line("<title>A suffix tree. Its leaves are marked with their positions.</title>");
    line("<rect width='%s' height='%s' fill='white'/>", width, height);
    for (int node = 1; node < tree.size(); node++) {
      drawEdge(node);
    }
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        drawLeaf(node);
      } else {
        line("<circle cx='%s' cy='%s' r='4'/>", x[node], y[node]);
      }
    }
    line("</svg>");
  }

  /** Returns how far the picture reaches to the right. */
  private int layOutColumns() {
    x[SuffixTree.ROOT] = MARGIN;
    int right = MARGIN;
    for (int node = 1; node < tree.size(); node++) {
      int cells = labels.pictured(node).codePoints().map(c -> c < FIRST_WIDE ? 1 : 2).sum();
      x[node] = x[tree.parent(node)] + Math.max(SHORTEST_EDGE, cells * LABEL_ADVANCE + 2 * PADDING);
      if (tree.isLeaf(node)) {
        right = Math.max(right, x[node] + boxWidth(node) + rank(node).length() * NUMBER_ADVANCE);
      }
    }
    return right;
  }

  /** Puts each inner node midway between its children, and returns the lowest point. */
  private int layOutRows() {
    int top = MARGIN + BOX_HEIGHT / 2;
    for (int node = tree.size() - 1; node >= 0; node--) {
      int[] children = tree.children(node);
      y[node] =
          children.length == 0
              ? top + ROW * tree.firstLeaf(node)
              : (y[children[0]] + y[children[children.length - 1]]) / 2;
    }
    return y[tree.size() - 1] + BOX_HEIGHT / 2;
  }

  private void drawEdge(int node) {
    int parent = tree.parent(node);
    line(
        "<path d='M%s %sV%sH%s' fill='none' stroke='%s' stroke-width='1.5'/>",
        x[parent], y[parent], y[node], x[node], LINE);
    line(
        "<text x='%s' y='%s' font-size='15' text-anchor='middle'>%s</text>",
        (x[parent] + x[node]) / 2, y[node] - 6, escaped(labels.pictured(node)));
  }

  private void drawLeaf(int node) {
    int width = boxWidth(node);
    int baseline = y[node] + 5;
    line(
        "<rect x='%s' y='%s' width='%s' height='%s' rx='4' fill='%s' stroke='%s'/>",
        x[node], y[node] - BOX_HEIGHT / 2, width, BOX_HEIGHT, LEAF, LEAF_EDGE);
    line(
        "<text x='%s' y='%s' font-size='13' text-anchor='middle'>%s</text>",
        x[node] + width / 2, baseline, labels.position(node));
    if (labels.rank(node).isPresent()) {
      line(
          "<text x='%s' y='%s' font-size='13' fill='%s'>%s</text>",
          x[node] + width, baseline, LINE, rank(node));
    }
  }

  private int boxWidth(int leaf) {
    return Math.max(2, Long.toString(labels.position(leaf)).length()) * NUMBER_ADVANCE + PADDING;
  }

  private String rank(int leaf) {
    return labels.rank(leaf).isPresent() ? " rank " + labels.rank(leaf).getAsLong() : "";
  }

  /** Writes a line of markup, whose template has single quotes in place of double. */
  private void line(String template, Object... values) {
    out.put(String.format(template.replace('\'', '"'), values) + "\n");
  }
}
