package org.sufsel.cli.duplicates;

import static org.sufsel.cli.duplicates.SpanColumn.DOC;
import static org.sufsel.cli.duplicates.SpanColumn.END;
import static org.sufsel.cli.duplicates.SpanColumn.NAME;
import static org.sufsel.cli.duplicates.SpanColumn.SCORE;
import static org.sufsel.cli.duplicates.SpanColumn.SOURCE;
import static org.sufsel.cli.duplicates.SpanColumn.START;
import static org.sufsel.cli.duplicates.SpanColumn.STRAND;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.OpenTable;
import org.sufsel.cli.table.TableFormat;
import org.sufsel.cli.table.TableSpec;
import org.sufsel.cli.table.TableStyle;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that shape a table of spans, or of query documents. */
public final class ColumnOptions implements Serializable {
  private static final long serialVersionUID = 1;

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

  @Mixin final TableStyle style = new TableStyle();

  @SuppressWarnings("serial") // One of the JDK's lists.
  private List<SpanColumn> chosen = List.of();

  /** Checks the options. Call this before a table is opened. */
  public void check(OutputOptions output, boolean ofSpans) {
    style.check(output);
    if (style.format() == TableFormat.BED && !ofSpans) {
      throw new CommandException("BED holds spans: add --spans, or choose another --output-format");
    }
    if (list != null) {
      List<SpanColumn> known = ofSpans ? SpanColumn.OF_SPANS : SpanColumn.OF_DOCUMENTS;
      chosen = style.columns(list, known, SpanColumn::isText);
    }
  }

  /** Refuses these options, because {@code other} prints no table. */
  public void refuse(String other) {
    if (list != null || style.isGiven()) {
      throw new CommandException(
          other
              + " prints no table: leave out --columns, --context, --no-header and --output-format");
    }
  }

  boolean needsSources() {
    return chosen.contains(SpanColumn.SOURCE) || chosen.contains(SpanColumn.SOURCE_OFFSET);
  }

  List<SpanColumn> ofSpans(boolean collection, boolean bothStrands) {
    if (style.format() == TableFormat.BED) {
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
    return style.context().orElseGet(() -> TableSpec.defaultContext(input));
  }

  OpenTable open(List<SpanColumn> columns, Output out, Resources resources) {
    return open(columns, true, out, resources.tempDirectory());
  }

  /** Opens a part of a table. Only the {@code first} has the header. */
  OpenTable open(List<SpanColumn> columns, boolean first, Output out, Path tempDirectory) {
    return new OpenTable(
        style.format(),
        columns.stream().map(SpanColumn::label).toList(),
        List.of(SpanColumn.SHARE.label()),
        first && style.hasHeader(),
        out,
        tempDirectory);
  }

  boolean isNumPy() {
    return style.format() == TableFormat.NPY;
  }

  private List<SpanColumn> orDefault(List<SpanColumn> usual, boolean bothStrands) {
    return chosen.isEmpty()
        ? usual.stream().filter(c -> fits(c) && (bothStrands || c != STRAND)).toList()
        : chosen;
  }

  private boolean fits(SpanColumn column) {
    return style.holdsText() || !column.isText();
  }
}
