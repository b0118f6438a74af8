package org.sufsel.cli.duplicates;

import static org.sufsel.cli.duplicates.SpanColumn.DOC;
import static org.sufsel.cli.duplicates.SpanColumn.END;
import static org.sufsel.cli.duplicates.SpanColumn.NAME;
import static org.sufsel.cli.duplicates.SpanColumn.SCORE;
import static org.sufsel.cli.duplicates.SpanColumn.SOURCE;
import static org.sufsel.cli.duplicates.SpanColumn.START;
import static org.sufsel.cli.duplicates.SpanColumn.STRAND;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.OpenTable;
import org.sufsel.cli.table.TableFormat;
import org.sufsel.cli.table.TableOptions;
import org.sufsel.cli.table.TableSpec;
import picocli.CommandLine.Option;

/** The options that shape a table of spans, or of query documents. */
public final class ColumnOptions {
  @Option(
      names = "--columns",
      order = 50,
      paramLabel = "LIST",
      description = {
        "Of spans, by default start,end, after doc,name in a collection.",
        "file           the input that holds it",
        "doc, name      its document's number and name",
        "start, end     its offsets in the document",
        "length         its symbols",
        "source         the first document with its first window",
        "strand         that document's, with overlap --both-strands",
        "source_offset  that window's offset there",
        "context        its first symbols"
      })
  @Nullable String list;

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
          "tsv, jsonl, npy, which holds only numbers, or for spans bed."
              + " Default: by -o's extension, or tsv.")
  @Nullable String formatName;

  private TableFormat format = TableFormat.TSV;
  private List<SpanColumn> chosen = List.of();

  /** Checks the options. Call this before a table is opened. */
  public void check(OutputOptions output, boolean ofSpans) {
    TableOptions.checkContext(context);
    format = output.format(formatName, TableFormat.values());
    if (format == TableFormat.BED && !ofSpans) {
      throw new CommandException("BED holds spans: add --spans, or choose another --output-format");
    }
    if (format == TableFormat.BED && list != null) {
      throw new CommandException("BED has its own columns: leave out --columns");
    }
    if (list != null) {
      chosen = parse(list, ofSpans ? SpanColumn.OF_SPANS : SpanColumn.OF_DOCUMENTS);
    }
  }

  /** Refuses these options, because {@code other} prints no table. */
  public void refuse(String other) {
    if (list != null || context != null || noHeader || formatName != null) {
      throw new CommandException(
          other
              + " prints no table: leave out --columns, --context, --no-header and --output-format");
    }
  }

  boolean needsSources() {
    return chosen.contains(SpanColumn.SOURCE) || chosen.contains(SpanColumn.SOURCE_OFFSET);
  }

  List<SpanColumn> ofSpans(boolean collection, boolean bothStrands) {
    if (format == TableFormat.BED) {
      return bothStrands
          ? List.of(NAME, START, END, SOURCE, SCORE, STRAND)
          : List.of(NAME, START, END);
    }
    return orDefault(
        collection ? List.of(DOC, NAME, START, END, STRAND) : List.of(START, END, STRAND),
        bothStrands);
  }

  List<SpanColumn> ofDocuments(boolean bothStrands) {
    return orDefault(
        SpanColumn.OF_DOCUMENTS.stream().filter(c -> c != SpanColumn.FILE).toList(), bothStrands);
  }

  int contextLength(Input input) {
    return context == null ? TableSpec.defaultContext(input) : context;
  }

  OpenTable open(List<SpanColumn> columns, Output out, Resources resources) {
    return new OpenTable(
        format,
        columns.stream().map(SpanColumn::label).toList(),
        List.of(SpanColumn.SHARE.label()),
        !noHeader,
        out,
        resources.tempDirectory());
  }

  private List<SpanColumn> orDefault(List<SpanColumn> usual, boolean bothStrands) {
    return chosen.isEmpty()
        ? usual.stream().filter(c -> fits(c) && (bothStrands || c != STRAND)).toList()
        : chosen;
  }

  private boolean fits(SpanColumn column) {
    return format != TableFormat.NPY || !column.isText();
  }

  private List<SpanColumn> parse(String names, List<SpanColumn> known) {
    List<String> labels = known.stream().map(SpanColumn::label).toList();
    List<SpanColumn> columns = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      SpanColumn column = known.get(Choices.indexOf("column", name.strip(), labels));
      if (columns.contains(column)) {
        throw new CommandException("--columns has '" + name + "' twice: name each column once");
      }
      if (!fits(column)) {
        throw new CommandException(
            "--output-format npy holds only numbers: take '" + name + "' out of --columns");
      }
      columns.add(column);
    }
    return columns;
  }

  static final class Formats extends Choices.Candidates {
    Formats() {
      super(TableFormat.values());
    }
  }
}
