package org.sufsel.cli.table;

import java.util.List;
import org.sufsel.RankRange;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.Resources;

/** The checked form of {@link TableOptions} for a table with a line for each pattern. */
public final class RangeTable {
  private final TableFormat format;
  private final List<Field> fields;
  private final boolean header;

  enum Field {
    PATTERN,
    FROM,
    TO,
    COUNT
  }

  RangeTable(TableFormat format, List<Field> fields, boolean header) {
    this.format = format;
    this.fields = fields;
    this.header = header;
  }

  /** Prints each pattern with its range. */
  public void print(
      Iterable<PatternCell> patterns, List<RankRange> ranges, Output out, Resources resources) {
    List<String> names = fields.stream().map(Choices::label).toList();
    TableWriter table = format.open(names, header, out, resources.scratchFiles());
    for (PatternCell pattern : patterns) {
      RankRange range = ranges.get(pattern.number());
      for (Field field : fields) {
        switch (field) {
          case PATTERN -> pattern.write(table);
          case FROM -> table.number(range.from());
          case TO -> table.number(range.to());
          case COUNT -> table.number(range.count());
        }
      }
      table.endRow();
    }
    table.finish();
  }
}
