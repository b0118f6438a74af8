package org.sufsel.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.RankRange;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.patterns.OccurrencePrinter;
import org.sufsel.cli.patterns.PatternOptions;
import org.sufsel.cli.patterns.Patterns;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.RangeTable;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.TableOptions;
import org.sufsel.cli.table.TableSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sufsel find}. */
@Command(
    description = {
      "Count patterns, and give the ranks of the suffixes that start with each.",
      "The columns are pattern, from, to and count, for the 0-based ranks from:to. --columns can add pattern_name. Overlapping"
          + " matches count, and none crosses documents. The exit status is 1 if nothing is found."
    },
    footer = {
      "  sufsel find -e License -e Work LICENSE",
      "  sufsel find -e 'the Work' --symbols words --rows --limit 5 LICENSE",
      "  printf aaaa | sufsel find -e aaa -         # twice, at ranks 2:4"
    })
public final class FindCommand extends Subcommand {
  private static final int NOTHING_FOUND = 1;

  @Mixin final PatternOptions patternOptions = new PatternOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final TableOptions tableOptions = new TableOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Option(
      names = "--rows",
      order = 14,
      description = "Print each pattern's rows instead, with a column 'pattern' in front.")
  boolean rows;

  @Option(
      names = "--limit",
      order = 15,
      paramLabel = "N",
      description = "With --rows, at most N for each pattern.")
  @Nullable Long limit;

  /** Prints what was found. */
  @FunctionalInterface
  private interface ResultPrinter {
    void print(Patterns patterns, List<RankRange> ranges, Input input, Output out);
  }

  @Override
  int run(Resources resources) {
    ResultPrinter printer = rows ? rowsPrinter(resources) : rangesPrinter();
    Patterns patterns = patternOptions.read(resources, tableOptions.showsPatternNames());
    List<RankRange> ranges;
    try (Output out = outputOptions.open(resources, inputOptions.paths(), patternOptions.paths())) {
      try (Input input = inputOptions.open(resources)) {
        Text symbols = patterns.readAs(input.corpus(), resources);
        ranges = input.suffixes(resources).findEach(symbols);
        printer.print(patterns, ranges, input, out);
      }
      out.commit();
    }
    return ranges.stream().anyMatch(range -> range.count() > 0) ? SUCCESS : NOTHING_FOUND;
  }

  private ResultPrinter rangesPrinter() {
    if (limit != null) {
      throw new CommandException("--limit counts rows: add --rows, or leave it out");
    }
    tableOptions.chooseFormat(outputOptions);
    RangeTable table = tableOptions.rangeTable();
    return (patterns, ranges, _, out) -> table.print(patterns, ranges, out);
  }

  private ResultPrinter rowsPrinter(Resources resources) {
    long maxRows = limit == null ? Long.MAX_VALUE : limit;
    if (maxRows < 0) {
      throw new CommandException("--limit must be 0 or more, not " + maxRows);
    }
    tableOptions.chooseFormat(outputOptions);
    TableSpec spec = tableOptions.spec(RowKind.FOUND);
    return (patterns, ranges, input, out) -> {
      resources.reserve("holding the patterns' ranks", 2L * Long.BYTES * ranges.size());
      Suffixes suffixes = input.suffixes(resources).withColumns(spec.computedColumns());
      OccurrencePrinter occurrences = new OccurrencePrinter(patterns, ranges, maxRows);
      occurrences.print(suffixes, resources.budget(), spec.printer(input, out, occurrences::count));
    };
  }
}
