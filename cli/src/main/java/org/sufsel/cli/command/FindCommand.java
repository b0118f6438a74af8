package org.sufsel.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sufsel.RankRange;
import org.sufsel.Search;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.input.IndexOptions;
import org.sufsel.cli.input.IndexedInput;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.patterns.OccurrencePrinter;
import org.sufsel.cli.patterns.PatternOptions;
import org.sufsel.cli.patterns.Patterns;
import org.sufsel.cli.patterns.QuestionOptions;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.PatternTable;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.RowPrinter;
import org.sufsel.cli.table.TableOptions;
import org.sufsel.cli.table.TableSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel find}. */
@Command(
    description = {
      "Count patterns, and give the ranks of the suffixes that start with each.",
      "The columns are pattern, from, to and count, for the 0-based ranks from:to. --columns can add pattern_name. Overlapping"
          + " matches count, and none crosses documents. The exit status is 1 if nothing is found.",
      "With --sa, it searches a built array and does not scan. If that holds only the rows"
          + " --sa-rows, the columns are pattern, low and high: bounds on the count."
    },
    footer = {
      "  sufsel find -e License -e Work LICENSE",
      "  sufsel find -e 'the Work' --symbols words --rows --limit 5 LICENSE",
      "  sufsel build --sa l.sa LICENSE",
      "  sufsel find -e 'the ' --next --limit 3 --sa l.sa LICENSE",
      "  printf aaaa | sufsel find -e aaa -         # twice, at ranks 2:4",
      "  printf '>s\\nGATTACA\\n' | sufsel find -e TAA --both-strands --rows \\",
      "    --output-format bed -"
    })
public final class FindCommand extends Subcommand {
  private static final int NOTHING_FOUND = 1;

  /** The library keeps three lengths for each pattern that it cuts. */
  private static final long CUTTING_BYTES = 3 * Long.BYTES;

  @Mixin final PatternOptions patternOptions = new PatternOptions();
  @Mixin final QuestionOptions question = new QuestionOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final IndexOptions indexOptions = new IndexOptions();
  @Mixin final TableOptions tableOptions = new TableOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  /** Answers a search and prints the result. */
  @FunctionalInterface
  private interface ResultPrinter {
    /** Returns whether anything was found. */
    boolean print(Patterns patterns, Search search, IndexedInput source, Output out);
  }

  @Override
  int run(Resources resources) {
    question.check(indexOptions.isPartial());
    UnaryOperator<Search> cut = question.cut();
    tableOptions.chooseFormat(outputOptions);
    ResultPrinter printer = question.wantsRows() ? rowsPrinter(resources) : tablePrinter();
    List<Path> inputs = indexOptions.paths(inputOptions);
    Patterns patterns = patternOptions.read(resources, tableOptions.showsPatternNames());
    boolean found;
    boolean oneStrand;
    try (Output out = outputOptions.open(resources, inputs, patternOptions.paths())) {
      try (IndexedInput source = indexOptions.open(inputOptions, resources)) {
        Text symbols = patterns.readAs(source.input().corpus(), resources);
        if (question.cuts()) {
          resources.reserve("cutting the patterns", CUTTING_BYTES * symbols.documentCount());
        }
        Search search = cut.apply(source.suffixes(resources).search(symbols));
        found = printer.print(patterns, search, source, out);
        oneStrand =
            source.input().isSequence()
                && !source.input().corpus().hasBothStrands()
                && !inputOptions.hasBothStrands();
      }
      out.commit();
    }
    if (oneStrand && resources.console().terminals().err()) {
      resources
          .console()
          .announce("one strand was searched: for DNA, --both-strands adds the other");
    }
    return found ? SUCCESS : NOTHING_FOUND;
  }

  private ResultPrinter tablePrinter() {
    PatternTable table =
        tableOptions.patternTable(question.tableKind(indexOptions.isPartial()), question.cuts());
    return (patterns, search, source, out) ->
        table.print(search, patterns::cell, question.limit(), source.input(), out);
  }

  private ResultPrinter rowsPrinter(Resources resources) {
    TableSpec spec = tableOptions.spec(question.cuts() ? RowKind.FOUND_CUT : RowKind.FOUND);
    return (patterns, search, source, out) -> {
      List<RankRange> ranges = search.ranges();
      resources.reserve("holding the patterns' ranks", 2L * Long.BYTES * ranges.size());
      Suffixes suffixes = source.suffixes(resources).withColumns(spec.computedColumns());
      OccurrencePrinter occurrences = new OccurrencePrinter(patterns, ranges, question.limit());
      RowPrinter printer = spec.printer(source.input(), out, occurrences::count);
      printer.setPatternLengths(search::length);
      occurrences.print(suffixes, resources.budget(), printer);
      return ranges.stream().anyMatch(range -> range.count() > 0);
    };
  }
}
