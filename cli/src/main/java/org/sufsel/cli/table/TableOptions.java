package org.sufsel.cli.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.table.PatternTable.Field;
import picocli.CommandLine.Option;

/** The options that shape a table of rows. */
public final class TableOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private static final List<TableColumn> DEFAULT_COLUMNS =
      List.of(
          TableColumn.PATTERN,
          TableColumn.RANK,
          TableColumn.POSITION,
          TableColumn.SHARED,
          TableColumn.BWT,
          TableColumn.CONTEXT,
          TableColumn.LENGTH);

  private static final int MAX_CONTEXT = 100_000;

  @Option(
      names = "--columns",
      order = 50,
      paramLabel = "LIST",
      description = {
        "Default: those of rank,position,shared,bwt,context that apply, with name,offset for a collection.",
        "rank      the row",
        "position  where its suffix starts",
        "lcp       prefix in common with the row of rank - 1",
        "shared    prefix in common with the row printed last",
        "bwt       the symbol before the suffix",
        "file      the input that holds it",
        "doc       the number of its document, from 0",
        "name      the document's name, or else FILE:LINE",
        "strand    - on a reverse complement, or else +",
        "offset    the position within the document",
        "context   the start of the suffix"
      })
  @Nullable String columns;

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
          "tsv, jsonl, npy, which holds only numbers, or for find --rows bed. Default: by -o's extension, or tsv.")
  @Nullable String formatName;

  private TableFormat format = TableFormat.TSV;

  /** Chooses the format, which the output's name may imply. Call this before any other method. */
  public void chooseFormat(OutputOptions output) {
    format = output.format(formatName, TableFormat.values());
  }

  /** Checks the options, for a table of patterns, which shows their lengths if they are cut. */
  public PatternTable patternTable(PatternTable.Kind kind, boolean cut) {
    refuseBed();
    List<Field> fields = new ArrayList<>(kind.fields());
    if (cut) {
      fields.add(Field.LENGTH);
    }
    Field[] known =
        Stream.concat(fields.stream(), Stream.of(Field.PATTERN_NAME)).toArray(Field[]::new);
    return new PatternTable(
        kind, format, columns == null ? fields : parse(columns, known), !noHeader);
  }

  /** Whether the patterns' names are printed, and so must be kept. */
  public boolean showsPatternNames() {
    boolean shown =
        columns != null
            && columns.toLowerCase(Locale.ROOT).contains(label(TableColumn.PATTERN_NAME));
    if (shown && !holds(format, TableColumn.PATTERN_NAME)) {
      throw new CommandException(
          "--output-format npy holds only numbers: take 'pattern_name' out of --columns");
    }
    return shown || format == TableFormat.BED;
  }

  /** A column's name has underscores, so that scripts can use it as an identifier. */
  static String label(Enum<?> column) {
    return column.name().toLowerCase(Locale.ROOT);
  }

  /** Checks the options, for a table of rows. */
  public TableSpec spec(RowKind kind) {
    checkContext(context);
    if (format == TableFormat.BED && kind.has(TableColumn.PATTERN)) {
      if (columns != null) {
        throw new CommandException("BED has its own columns: leave out --columns");
      }
      return new TableSpec(format, TableColumn.OF_BED, true, false, OptionalInt.empty());
    }
    refuseBed();
    return new TableSpec(
        format,
        columns == null ? defaultColumns(kind, format) : parseColumns(columns, kind, format),
        columns != null,
        !noHeader,
        context == null ? OptionalInt.empty() : OptionalInt.of(context));
  }

  private void refuseBed() {
    if (format == TableFormat.BED) {
      throw new CommandException(
          "BED holds occurrences: use find --rows, or choose another --output-format");
    }
  }

  /** Checks a value of {@code --context}, which trees have too. */
  public static void checkContext(@Nullable Integer symbols) {
    if (symbols != null && (symbols < 1 || symbols > MAX_CONTEXT)) {
      throw new CommandException("--context must be from 1 to " + MAX_CONTEXT + ", not " + symbols);
    }
  }

  private static List<TableColumn> defaultColumns(RowKind kind, TableFormat format) {
    return DEFAULT_COLUMNS.stream().filter(c -> kind.has(c) && holds(format, c)).toList();
  }

  private static List<TableColumn> parseColumns(String list, RowKind kind, TableFormat format) {
    TableColumn[] known =
        Arrays.stream(TableColumn.values())
            .filter(column -> kind.has(column) || RowKind.RANKED.has(column))
            .toArray(TableColumn[]::new);
    List<TableColumn> columns = parse(list, known);
    for (TableColumn column : columns) {
      String name = label(column);
      if (!kind.has(column)) {
        throw new CommandException(
            "'" + name + "' depends on all suffixes, not just the sorted ones: use 'sufsel rank'");
      }
      if (!holds(format, column)) {
        throw new CommandException(
            "--output-format npy holds only numbers: take '" + name + "' out of --columns");
      }
    }
    return columns;
  }

  private static <E extends Enum<E>> List<E> parse(String list, E[] known) {
    List<String> labels = Arrays.stream(known).map(TableOptions::label).toList();
    List<E> columns = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      E column = known[Choices.indexOf("column", name.strip(), labels)];
      if (columns.contains(column)) {
        throw new CommandException("--columns has '" + name + "' twice: name each column once");
      }
      columns.add(column);
    }
    return columns;
  }

  private static boolean holds(TableFormat format, TableColumn column) {
    return format != TableFormat.NPY || !column.isText();
  }

  static final class Formats extends Choices.Candidates {
    Formats() {
      super(TableFormat.values());
    }
  }
}
