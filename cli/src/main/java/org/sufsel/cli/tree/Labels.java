package org.sufsel.cli.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.OptionalLong;
import org.sufsel.SuffixTree;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.table.Escaper;

/** What is written on a tree's edges and leaves. */
final class Labels {
  private static final int MOST_CONTINUATION_BYTES = 3;

  private final SuffixTree tree;
  private final boolean ranked;
  private final Input input;
  private final int longest;
  private final boolean ofBytes;
  private final byte[] separator;
  private final ByteArrayOutputStream escapes = new ByteArrayOutputStream();
  private final Output toEscapes = Output.into(escapes);
  private final Escaper escaper = new Escaper(Escaper.Syntax.TSV, toEscapes);

  /** Labels that are cut after {@code longest} symbols. */
  Labels(SuffixTree tree, boolean ranked, Input input, int longest) {
    this.tree = tree;
    this.ranked = ranked;
    this.input = input;
    this.longest = longest;
    this.ofBytes = !input.isSpelt() && !input.corpus().hasTokens();
    this.separator = input.separator().getBytes(UTF_8);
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
    ByteArrayOutputStream label = new ByteArrayOutputStream();
    for (long start = tree.labelStart(node), end = end(node), at = start; at < end; at++) {
      if (at > start && separator.length > 0) {
        label.writeBytes(separator);
      }
      long symbol = input.symbol(at) == Text.TERMINATOR ? input.terminator() : input.symbol(at);
      if (ofBytes) {
        label.write((int) symbol);
      } else {
        String spelt = input.isSpelt() ? input.spelling(at, symbol) : Long.toString(symbol);
        label.writeBytes(spelt.getBytes(UTF_8));
      }
    }
    return label.toByteArray();
  }

  /** The label as one line of printable characters. */
  String escaped(int node) {
    byte[] label = bytes(node);
    escapes.reset();
    escaper.put(label, label.length);
    toEscapes.commit();
    return escapes.toString(UTF_8);
  }

  /** The label for a picture, where no quotes show its spaces. */
  String pictured(int node) {
    String label = separator.length == 0 ? escaped(node).replace(' ', '␣') : escaped(node);
    // XML forbids these two, which are no control characters and so are not escaped yet.
    label = label.replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff");
    return isCut(node) ? label + "…" : label;
  }

  /** A cut runs on to the end of a UTF-8 character. */
  private long end(int node) {
    long end = Math.min(tree.labelEnd(node), tree.labelStart(node) + longest);
    long limit = Math.min(tree.labelEnd(node), end + MOST_CONTINUATION_BYTES);
    while (ofBytes && end < limit && input.symbol(end) >> 6 == 0b10) {
      end++;
    }
    return end;
  }
}
