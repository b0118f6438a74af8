package org.sufsel.cli.table;

import java.util.List;
import org.sufsel.RankRange;
import org.sufsel.cli.output.Output;

/** The table that {@code find} prints by default: each pattern with its range of ranks. */
public final class RangeTable {
  private final TableFormat format;
  private final List<Field> fields;
  private final boolean header;

  enum Field {
    PATTERN,
    FROM,
    TO,
    COUNT,
    PATTERN_NAME
  }

  RangeTable(TableFormat format, List<Field> fields, boolean header) {
    this.format = format;
    this.fields = fields;
    this.header = header;
  }

  /** Prints each pattern with its range. */
  public void print(Iterable<PatternCell> patterns, List<RankRange> ranges, Output out) {
    List<String> names = fields.stream().map(TableOptions::label).toList();
    TableWriter table = format.open(names, header, true, ranges::size, out);
    for (PatternCell pattern : patterns) {
      RankRange range = ranges.get(pattern.number());
      for (Field field : fields) {
        switch (field) {
          case PATTERN -> pattern.write(table);
          case PATTERN_NAME -> pattern.writeName(table);
          case FROM -> table.number(range.from());
          case TO -> table.number(range.to());
          case COUNT -> table.number(range.count());
        }
      }
      table.endRow();
    }
  }
}
