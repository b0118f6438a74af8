package org.sufsel.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.process.SystemErrors;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sufsel pack}. */
@Command(
    description = {
      "Store the decoded input, so that later commands start at once.",
      "The packed file keeps the text, its documents and their names, and is an input to any"
          + " command."
    },
    footer = {
      "  sufsel pack --format doc-per-line -o lines.sufsel LICENSE",
      "  sufsel select -r 50%%+3 lines.sufsel",
      "  printf '>a\\nAC\\n>b\\nGT\\n' | sufsel pack --layout raw -o bare -    # AC$GT$"
    })
public final class PackCommand extends Subcommand {
  @Mixin final InputOptions inputOptions = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      order = 10,
      required = true,
      paramLabel = "FILE",
      description = "The file to write, which appears only when complete.")
  Path output = Path.of("-");

  @Option(
      names = "--layout",
      order = 11,
      paramLabel = "LAYOUT",
      completionCandidates = Layouts.class,
      description = {
        "Default: packed.",
        "packed  sufsel's own format",
        "raw     the bare text, and its documents in FILE.tsv",
        "With dedup, infini-gram or tokengrams, it is that tool's data file, and its offsets."
      })
  String layout = "packed";

  /** sufsel's own two layouts, and then those of the corpus tools. */
  private static List<String> layouts() {
    Stream<String> tools =
        Stream.of(Layout.values()).filter(Layout::isCorpusTool).map(Choices::label);
    return Stream.concat(Stream.of("packed", "raw"), tools).toList();
  }

  @Override
  int run(Resources resources) {
    String chosen = layouts().get(Choices.indexOf("--layout", layout, layouts()));
    if (Console.isStandardStream(output)) {
      throw new CommandException("pack does not write to standard output: name a file with -o");
    }
    if (inputOptions.hasSentinel()) {
      throw new CommandException(
          "pack stores no sentinel: give --sentinel to the commands that read its file");
    }
    OutputOptions.check(output, inputOptions.paths());
    try (Input input = inputOptions.open(resources)) {
      Corpus corpus = input.corpus();
      OptionalLong terminator = input.chosenTerminator();
      switch (chosen) {
        case "packed" -> corpus.pack(output);
        case "raw" -> packRaw(corpus, terminator);
        default -> packFor(Choices.parse("--layout", chosen, Layout.values()), corpus, terminator);
      }
    } catch (IOException | IllegalArgumentException e) {
      if (e.getCause() instanceof IOException cause && SystemErrors.isClosedPipe(cause)) {
        return SUCCESS;
      }
      throw CommandException.explainedBy(e);
    }
    return SUCCESS;
  }

  private void packRaw(Corpus corpus, OptionalLong terminator) throws IOException {
    if (terminator.isPresent()) {
      corpus.packRaw(output, terminator.getAsLong());
    } else {
      corpus.packRaw(output);
    }
  }

  private void packFor(Layout tool, Corpus corpus, OptionalLong terminator) throws IOException {
    if (terminator.isPresent()) {
      corpus.packFor(tool, output, terminator.getAsLong());
    } else {
      corpus.packFor(tool, output);
    }
  }

  static final class Layouts extends Choices.Candidates {
    Layouts() {
      super(layouts());
    }
  }
}
