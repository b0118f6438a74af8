package org.sufsel.cli.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.OptionalLong;
import java.util.StringJoiner;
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
    long start = tree.labelStart(node);
    int length = (int) (end(node) - start);
    if (ofBytes) {
      byte[] label = new byte[length];
      for (int i = 0; i < length; i++) {
        label[i] = (byte) shown(start + i);
      }
      return label;
    }
    StringJoiner label = new StringJoiner(input.separator());
    for (long at = start; at < start + length; at++) {
      label.add(
          input.isSpelt() ? input.spelling(at, input.terminator()) : Long.toString(shown(at)));
    }
    return label.toString().getBytes(UTF_8);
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
    String label = input.separator().isEmpty() ? escaped(node).replace(' ', '␣') : escaped(node);
    // XML forbids these two, which are no control characters and so are not escaped yet.
    label = label.replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff");
    return isCut(node) ? label + "…" : label;
  }

  private long shown(long position) {
    long symbol = input.symbol(position);
    return symbol == Text.TERMINATOR ? input.terminator() : symbol;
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
