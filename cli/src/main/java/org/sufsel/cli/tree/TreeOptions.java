package org.sufsel.cli.tree;

import org.jspecify.annotations.Nullable;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.SuffixTree;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.TableStyle;
import picocli.CommandLine.Option;

/** The options that shape a written tree. */
public final class TreeOptions {
  /** A picture of this many leaves is some nine pages tall. */
  private static final int MAX_PICTURED_LEAVES = 256;

  /** A leaf, at most one inner node, and their entries on the traversal stack. */
  private static final int BYTES_PER_LEAF = 64;

  private static final int ENGINE_BYTES = 8 << 20;

  private static final int MAX_LEAVES = 1_000_000_000;

  @Option(
      names = "--output-format",
      order = 53,
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description = {
        "Default: by -o's extension, or text.",
        "text   an indented tree",
        "jsonl  a node to a line, in preorder",
        "svg    a picture of up to " + MAX_PICTURED_LEAVES + " leaves",
        "dot    the same for Graphviz"
      })
  @Nullable String formatName;

  @Option(
      names = "--context",
      order = 51,
      paramLabel = "N",
      description = "Cut labels after N symbols. Default: 40 in text, 1000 in jsonl, else 16.")
  @Nullable Integer context;

  private TreeFormat format = TreeFormat.TEXT;

  /** Checks the options, and settles the format, which the output's name may imply. */
  public void check(OutputOptions output) {
    format = output.format(formatName, TreeFormat.values());
    TableStyle.checkContext(context);
  }

  /** Reserves the memory for a tree of {@code leaves} leaves, or refuses it before any work. */
  public void reserveFor(long leaves, Resources resources) {
    if (format.isPicture() && leaves > MAX_PICTURED_LEAVES) {
      throw new CommandException(
          ("a picture of %d leaves could not be read: narrow it to %d at most, as in -r 50%%+20,"
                  + " --quantiles 20 or -p 0:20, or use --output-format text or jsonl")
              .formatted(leaves, MAX_PICTURED_LEAVES));
    }
    if (leaves > MAX_LEAVES) {
      throw new CommandException(
          "a tree has at most %d leaves, not %d: narrow it, as in -r 50%%+1000"
              .formatted(MAX_LEAVES, leaves));
    }
    String subject = "a tree of " + leaves + " leaves";
    // The library needs as much again for the rows, and an error should ask for both at once.
    long withRows = 2 * leaves * BYTES_PER_LEAF;
    if (!resources.hasRoomFor(withRows)) {
      throw new InsufficientMemoryException(subject, withRows + ENGINE_BYTES);
    }
    resources.reserve(subject, leaves * BYTES_PER_LEAF);
  }

  /** Writes a tree of {@code input}. If it is {@code ranked}, leaves show their ranks too. */
  public void write(SuffixTree tree, boolean ranked, Input input, Output out) {
    TreeLabels labels =
        new TreeLabels(tree, ranked, input, context == null ? format.labelLength : context);
    try {
      switch (format) {
        case TEXT -> TextTree.write(tree, labels, out);
        case JSONL -> JsonTree.write(tree, labels, out);
        case DOT -> DotTree.write(tree, labels, out);
        case SVG -> new SvgTree(tree, labels, out).write();
      }
    } catch (OutOfMemoryError _) {
      throw Input.tooLongToQuote(labels.longest());
    }
  }

  static final class Formats extends Choices.Candidates {
    Formats() {
      super(TreeFormat.values());
    }
  }
}
