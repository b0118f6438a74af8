package org.sufsel.cli.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import picocli.CommandLine.Option;

/** The options that every table has, and the rules for the {@code --columns} of any. */
public final class TableStyle implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MAX_CONTEXT = 100_000;

  @Option(
      names = "--context",
      order = 51,
      paramLabel = "N",
      description = "Symbols of context. Default: 32 bytes or chars, 2 lines, or else 8.")
  @Nullable Integer context;

  @Option(names = "--no-header", order = 52, description = "Leave out the header line.")
  boolean noHeader;

  @Option(
      names = "--output-format",
      order = 53,
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description =
          "tsv, jsonl, npy, which holds only numbers, or bed, for spans and find --rows."
              + " Default: by -o's extension, or tsv.")
  @Nullable String formatName;

  private TableFormat format = TableFormat.TSV;

  /** A column's name has underscores, so that scripts can use it as an identifier. */
  public static String label(Enum<?> column) {
    return column.name().toLowerCase(Locale.ROOT);
  }

  /** Checks a value of {@code --context}, which trees have too. */
  public static void checkContext(@Nullable Integer symbols) {
    if (symbols != null && (symbols < 1 || symbols > MAX_CONTEXT)) {
      throw new CommandException("--context must be from 1 to " + MAX_CONTEXT + ", not " + symbols);
    }
  }

  /** Checks the options, and chooses the format, which the output's name may imply. */
  public void check(OutputOptions output) {
    checkContext(context);
    format = output.format(formatName, TableFormat.values());
  }

  /** For a table that cannot be BED: an output named {@code .bed} then gets TSV, as any other. */
  void ignoreBedExtension() {
    if (formatName == null && format == TableFormat.BED) {
      format = TableFormat.TSV;
    }
  }

  /** Whether the user gave any of the options. */
  public boolean isGiven() {
    return context != null || noHeader || formatName != null;
  }

  public TableFormat format() {
    return format;
  }

  public boolean hasHeader() {
    return !noHeader;
  }

  public OptionalInt context() {
    return context == null ? OptionalInt.empty() : OptionalInt.of(context);
  }

  /** Whether the format has cells for strings. */
  public boolean holdsText() {
    return format != TableFormat.NPY;
  }

  /** Parses a value of {@code --columns}, and refuses those that the format cannot hold. */
  public <E extends Enum<E>> List<E> columns(String list, List<E> known, Predicate<E> isText) {
    if (format == TableFormat.BED) {
      throw new CommandException("BED has its own columns: leave out --columns");
    }
    List<String> labels = known.stream().map(TableStyle::label).toList();
    List<E> columns = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      E column = known.get(Choices.indexOf("column", name.strip(), labels));
      if (columns.contains(column)) {
        throw new CommandException("--columns has '" + name + "' twice: name each column once");
      }
      if (isText.test(column)) {
        checkHoldsText(column);
      }
      columns.add(column);
    }
    return columns;
  }

  void checkHoldsText(Enum<?> column) {
    if (!holdsText()) {
      throw new CommandException(
          "--output-format npy holds only numbers: take '" + label(column) + "' out of --columns");
    }
  }

  static final class Formats extends Choices.Candidates {
    Formats() {
      super(TableFormat.values());
    }
  }
}
