package org.sufsel.cli.table;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.sufsel.CountBounds;
import org.sufsel.RankRange;
import org.sufsel.Search;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.CommandException;

/** The tables of {@code find} that tell about patterns, and not about their rows. */
public final class PatternTable {
  private final Kind kind;
  private final TableFormat format;
  private final List<Field> fields;
  private final boolean header;

  /** What the table tells. */
  public enum Kind {
    /** Each pattern's ranks. */
    RANGES,
    /** What a partial array proves about each pattern's count. */
    BOUNDS,
    /** A row for each symbol that follows a pattern. */
    NEXT;

    List<Field> fields() {
      return switch (this) {
        case RANGES -> List.of(Field.PATTERN, Field.FROM, Field.TO, Field.COUNT);
        case BOUNDS -> List.of(Field.PATTERN, Field.LOW, Field.HIGH);
        case NEXT -> List.of(Field.PATTERN, Field.SYMBOL, Field.COUNT);
      };
    }
  }

  enum Field {
    PATTERN,
    PATTERN_NAME,
    FROM,
    TO,
    LOW,
    HIGH,
    SYMBOL,
    COUNT,
    LENGTH
  }

  PatternTable(Kind kind, TableFormat format, List<Field> fields, boolean header) {
    this.kind = kind;
    this.format = format;
    this.fields = fields;
    this.header = header;
  }

  /**
   * Answers the search and prints it. A pattern gets at most {@code limit} next symbols.
   *
   * @return whether any pattern occurs, or by its bounds may
   */
  public boolean print(
      Search search, IntFunction<PatternCell> patterns, long limit, Input input, Output out) {
    Printer printer = new Printer(search, patterns, input, out);
    return switch (kind) {
      case RANGES -> printer.ranges();
      case BOUNDS -> printer.bounds();
      case NEXT -> printer.next(limit);
    };
  }

  /** One printing of the table. */
  private final class Printer {
    private final Search search;
    private final IntFunction<PatternCell> patterns;
    private final Input input;
    private final Output out;
    private boolean found;

    Printer(Search search, IntFunction<PatternCell> patterns, Input input, Output out) {
      this.search = search;
      this.patterns = patterns;
      this.input = input;
      this.out = out;
    }

    /** Counts alone can cost less than ranks, so those are found only if they are shown. */
    boolean ranges() {
      IntFunction<RankRange> ranges;
      if (fields.contains(Field.FROM) || fields.contains(Field.TO)) {
        ranges = search.ranges()::get;
      } else {
        long[] counts = search.counts();
        ranges = pattern -> new RankRange(0, counts[pattern]);
      }
      TableWriter table = open(search::size);
      for (int pattern = 0; pattern < search.size(); pattern++) {
        RankRange range = ranges.apply(pattern);
        found |= range.count() > 0;
        row(table, pattern, range.from(), range.to(), range.count());
      }
      return found;
    }

    boolean bounds() {
      List<CountBounds> bounds = search.bounds();
      TableWriter table = open(search::size);
      for (int pattern = 0; pattern < search.size(); pattern++) {
        CountBounds proved = bounds.get(pattern);
        found |= proved.high() > 0;
        row(table, pattern, proved.low(), proved.high(), 0);
      }
      return found;
    }

    boolean next(long limit) {
      if (format == TableFormat.NPY && input.hasTextSymbols() && fields.contains(Field.SYMBOL)) {
        throw new CommandException(
            "--output-format npy holds only numbers, and here the symbols are text:"
                + " take 'symbol' out of --columns");
      }
      TableWriter table = open(() -> countNext(limit));
      search.forEachNext(
          (next, pattern) -> {
            found |= next.size() > 0;
            for (int i = 0; i < Math.min(limit, next.size()); i++) {
              row(table, pattern, next.symbol(i), 0, next.count(i));
            }
          });
      return found;
    }

    private long countNext(long limit) {
      long[] rows = {0};
      search.forEachNext((next, _) -> rows[0] += Math.min(limit, next.size()));
      return rows[0];
    }

    private TableWriter open(LongSupplier rowCount) {
      return format.open(
          fields.stream().map(TableStyle::label).toList(), header, true, rowCount, out);
    }

    /** Each kind of table has its own names for {@code first} and {@code second}. */
    private void row(TableWriter table, int pattern, long first, long second, long count) {
      for (Field field : fields) {
        switch (field) {
          case PATTERN -> patterns.apply(pattern).write(table);
          case PATTERN_NAME -> patterns.apply(pattern).writeName(table);
          case FROM, LOW -> table.number(first);
          case TO, HIGH -> table.number(second);
          case SYMBOL -> symbol(table, first);
          case COUNT -> table.number(count);
          case LENGTH -> table.number(search.length(pattern));
        }
      }
      table.endRow();
    }

    private void symbol(TableWriter table, long symbol) {
      if (input.hasTextSymbols()) {
        table.text(
            symbol == Text.TERMINATOR
                ? Character.toString((int) input.terminator())
                : input.corpus().spell(symbol));
      } else if (input.hasTokens()) {
        table.number(input.printed(symbol));
      } else {
        table.singleByte((int) input.printed(symbol));
      }
    }
  }
}
