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
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.table.PatternTable.Field;
import picocli.CommandLine.Mixin;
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

  @Mixin final TableStyle style = new TableStyle();

  /** Chooses the format, which the output's name may imply. Call this before any other method. */
  public void chooseFormat(OutputOptions output) {
    style.check(output);
  }

  /** Checks the options, for a table of patterns, which shows their lengths if they are cut. */
  public PatternTable patternTable(PatternTable.Kind kind, boolean cut) {
    refuseBed();
    List<Field> fields = new ArrayList<>(kind.fields());
    if (cut) {
      fields.add(Field.LENGTH);
    }
    List<Field> known = Stream.concat(fields.stream(), Stream.of(Field.PATTERN_NAME)).toList();
    return new PatternTable(
        kind,
        style.format(),
        columns == null ? fields : style.columns(columns, known, _ -> false),
        style.hasHeader());
  }

  /** Whether the patterns' names are printed, and so must be kept. */
  public boolean showsPatternNames() {
    boolean shown =
        columns != null
            && columns.toLowerCase(Locale.ROOT).contains(TableStyle.label(Field.PATTERN_NAME));
    if (shown) {
      style.checkHoldsText(Field.PATTERN_NAME);
    }
    return shown || style.format() == TableFormat.BED;
  }

  /** Checks the options, for a table of rows. */
  public TableSpec spec(RowKind kind) {
    if (!kind.has(TableColumn.PATTERN)) {
      refuseBed();
    } else if (columns != null) {
      style.ignoreBedExtension();
    }
    if (style.format() == TableFormat.BED && columns == null) {
      return new TableSpec(TableFormat.BED, TableColumn.OF_BED, true, false, OptionalInt.empty());
    }
    return new TableSpec(
        style.format(),
        columns == null ? defaultColumns(kind) : parseColumns(columns, kind),
        columns != null,
        style.hasHeader(),
        style.context());
  }

  private void refuseBed() {
    style.ignoreBedExtension();
    if (style.format() == TableFormat.BED) {
      throw new CommandException(
          "BED holds occurrences: use find --rows, or choose another --output-format");
    }
  }

  private List<TableColumn> defaultColumns(RowKind kind) {
    return DEFAULT_COLUMNS.stream()
        .filter(column -> kind.has(column) && (style.holdsText() || !column.isText()))
        .toList();
  }

  private List<TableColumn> parseColumns(String list, RowKind kind) {
    List<TableColumn> known =
        Arrays.stream(TableColumn.values())
            .filter(column -> kind.has(column) || RowKind.RANKED.has(column))
            .toList();
    List<TableColumn> chosen = style.columns(list, known, TableColumn::isText);
    for (TableColumn column : chosen) {
      if (!kind.has(column)) {
        throw new CommandException(
            "'%s' depends on all suffixes, not just the sorted ones: use 'sufsel rank'"
                .formatted(TableStyle.label(column)));
      }
    }
    return chosen;
  }
}
