package org.sufsel.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.Duplicates.Keep;
import org.sufsel.cli.duplicates.ColumnOptions;
import org.sufsel.cli.duplicates.KeepOptions;
import org.sufsel.cli.duplicates.Reports;
import org.sufsel.cli.duplicates.SearchOptions;
import org.sufsel.cli.duplicates.SpanSearch;
import org.sufsel.cli.duplicates.WriteOptions;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.SymbolType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sufsel dedup}. */
@Command(
    description = {
      "Find duplicated spans exactly, or write the corpus without them.",
      "A window is L symbols of one document. A span is a maximal range that is covered by"
          + " windows which occur earlier too. Offsets are 0-based, and the end is exclusive."
    },
    footer = {
      "  printf abcXabcY | sufsel dedup --length 3 -      # the span 4 7",
      "  sufsel dedup --length 30 --html page.html LICENSE README.md",
      "  sufsel dedup --length 30 --write clean LICENSE   # makes clean/LICENSE",
      "  sufsel dedup --symbols words --length 8 --against LICENSE README.md"
    })
public final class DedupCommand extends Subcommand {
  private static final List<String> LAYOUTS = List.of("dedup");

  @Mixin final SearchOptions searchOptions = new SearchOptions();
  @Mixin final KeepOptions keepOptions = new KeepOptions();
  @Mixin final WriteOptions writeOptions = new WriteOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final ColumnOptions columnOptions = new ColumnOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Option(
      names = "--layout",
      order = 13,
      paramLabel = "TOOL",
      completionCandidates = Layouts.class,
      description =
          "dedup: read the data file of Google's deduplicate-text-datasets, keep none, and print"
              + " what its collect step prints.")
  @Nullable String layout;

  @Override
  int run(Resources resources) throws IOException {
    Keep keep = checkOptions();
    Path against = keepOptions.against();
    InputOptions query = against == null ? null : searchOptions.query(against, inputOptions);
    List<Path> queryFiles = query == null ? List.of() : query.paths();
    WriteOptions.Job job = writeOptions.prepare(inputOptions, queryFiles, resources);
    try (Reports reports =
        new Reports(searchOptions, outputOptions, resources, inputOptions.paths(), queryFiles)) {
      reports.keepPageOff(job);
      try (Input held =
          query == null
              ? inputOptions.open(resources)
              : SearchOptions.openQuery(query, resources)) {
        int length = searchOptions.length(held);
        SpanSearch search =
            query == null
                ? SpanSearch.within(held, length, keep, resources)
                : SpanSearch.between(held, inputOptions, length, false, resources);
        if (job != null) {
          reports.write(search, job);
        } else if (layout != null) {
          checkDataFile(held);
          reports.printCollected(search);
        } else {
          reports.printSpans(search, columnOptions);
        }
      }
      reports.commit();
    }
    return SUCCESS;
  }

  private Keep checkOptions() {
    boolean against = keepOptions.against() != null;
    searchOptions.applyTo(inputOptions, against);
    if (inputOptions.hasBothStrands()) {
      throw new CommandException(
          "dedup compares one strand, since the other is in no file to cut from: leave out --both-strands");
    }
    Keep keep = keepOptions.keep(layout == null ? Keep.FIRST : Keep.NONE);
    if (layout != null) {
      Choices.indexOf("--layout", layout, LAYOUTS);
      if (keep == Keep.FIRST || against || writeOptions.isWanted()) {
        throw new CommandException(
            "--layout dedup prints every copy in one file: leave out --keep, --against and --write");
      }
      columnOptions.refuse("--layout dedup");
      inputOptions.defaultToRaw(SymbolType.U8);
    } else if (writeOptions.isWanted()) {
      writeOptions.refuseTable(columnOptions, outputOptions);
    } else {
      columnOptions.check(outputOptions, true);
    }
    return keep;
  }

  private static void checkDataFile(Input input) {
    if (input.text().isCollection() || input.corpus().symbolType() != SymbolType.U8) {
      throw new CommandException(
          "--layout dedup reads one data file as bytes: write it with pack --layout dedup,"
              + " and leave out --symbols");
    }
  }

  static final class Layouts extends Choices.Candidates {
    Layouts() {
      super(LAYOUTS);
    }
  }
}
