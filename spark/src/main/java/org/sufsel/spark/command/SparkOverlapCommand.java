package org.sufsel.spark.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.Overlap;
import org.sufsel.cli.duplicates.Reports;
import org.sufsel.cli.duplicates.SearchOptions;
import org.sufsel.cli.duplicates.SpanSearch;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code overlap}. */
@Command(
    name = "overlap",
    description = {
      "Say which documents of a test set occur in a corpus.",
      "The query goes to every executor, and each file of the corpus is read by one task."
    },
    footer = "  " + Main.NAME + " overlap --query README.md --length 20 LICENSE")
final class SparkOverlapCommand extends SparkSearchCommand {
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
  void run(Driver driver) throws IOException {
    searchOptions.applyTo(inputOptions, true);
    columnOptions.check(outputOptions, spans);
    List<InputFile> files = list(driver);
    InputOptions queryOptions = query(driver, queryPath);
    Path table = outputOptions.file().orElse(null);
    var draft =
        table == null ? null : driver.targets().addFile(driver.storage().resolve(asTyped(table)));
    try (Input query = SearchOptions.openQuery(queryOptions, driver.resources())) {
      if (planned(driver, files)) {
        return;
      }
      SpanSearch search = search(driver, query, divide(driver, files));
      try (OutputStream file =
          draft == null ? null : driver.storage().fileSystem(draft).create(draft)) {
        print(driver, search, file);
      }
    }
    driver.targets().publish();
  }

  private SpanSearch search(Driver driver, Input query, CorpusFiles files) throws IOException {
    List<Overlap.Match> matches =
        overlap(driver, query, BroadcastValue.of(driver.spark(), files))
            .querySpans(Tasks.numbered(driver.spark(), files.shareCount()))
            .stream()
            .map(s -> new Overlap.Match(s.document, s.start, s.end, -1, s.sourceOffset, s.source))
            .toList();
    return SpanSearch.found(query, searchOptions.length(query), matches);
  }

  private void print(Driver driver, SpanSearch search, @Nullable OutputStream file)
      throws IOException {
    Output out =
        file == null
            ? Output.standard(driver.resources().console())
            : Output.into("the table", file);
    try (Reports reports = new Reports(out, driver.resources())) {
      if (spans) {
        reports.printSpans(search, columnOptions);
      } else {
        reports.printCoverage(search, columnOptions);
      }
      reports.commit();
    }
  }
}
