package org.sufsel.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.sufsel.cli.duplicates.ColumnOptions;
import org.sufsel.cli.duplicates.Reports;
import org.sufsel.cli.duplicates.SearchOptions;
import org.sufsel.cli.duplicates.SpanSearch;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sufsel overlap}. */
@Command(
    description = {
      "Say which documents of a test set occur in a corpus.",
      "It prints a row for each: doc, name and length; the symbols covered by windows of L that"
          + " the input has too, and their share; the longest span; and that span's source and"
          + " source_offset, which is 0-based. The input is streamed, and may be of any size."
    },
    footer = {
      "  sufsel overlap --query README.md --length 20 LICENSE",
      "  sufsel overlap --query README.md --length 20 --spans --html page.html LICENSE",
      "  # The usual 13-gram check, of a benchmark with a question on each line:",
      "  sufsel overlap --query README.md --query-format doc-per-line \\",
      "    --symbols words --fold --length 13 LICENSE"
    })
public final class OverlapCommand extends Subcommand {
  @Mixin final SearchOptions searchOptions = new SearchOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final ColumnOptions columnOptions = new ColumnOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Option(
      names = "--query",
      order = 1,
      paramLabel = "FILE",
      required = true,
      description = "The documents to look for.")
  Path queryPath = Path.of("-");

  @Option(names = "--spans", order = 2, description = "Print the query's spans instead.")
  boolean spans;

  @Override
  int run(Resources resources) throws IOException {
    searchOptions.applyTo(inputOptions, true);
    columnOptions.check(outputOptions, spans);
    InputOptions queryOptions = searchOptions.query(queryPath, inputOptions);
    try (Reports reports =
        new Reports(
            searchOptions, outputOptions, resources, inputOptions.paths(), queryOptions.paths())) {
      try (Input query = SearchOptions.openQuery(queryOptions, resources)) {
        SpanSearch search =
            SpanSearch.between(query, inputOptions, searchOptions.length(query), true, resources);
        if (spans) {
          reports.printSpans(search, columnOptions);
        } else {
          reports.printCoverage(search, columnOptions);
        }
      }
      reports.commit();
    }
    return SUCCESS;
  }
}
