package org.sufsel.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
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

  private enum Target {
    PACKED,
    RAW,
    DEDUP,
    INFINI_GRAM,
    TOKENGRAMS
  }

  @Override
  int run(Resources resources) {
    Target chosen = Choices.parse("--layout", layout, Target.values());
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
        case PACKED -> corpus.pack(output);
        case RAW -> packRaw(corpus, terminator);
        case DEDUP -> packFor(Layout.DEDUP, corpus, terminator);
        case INFINI_GRAM -> packFor(Layout.INFINI_GRAM, corpus, terminator);
        case TOKENGRAMS -> packFor(Layout.TOKENGRAMS, corpus, terminator);
      }
    } catch (IOException | IllegalArgumentException e) {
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
      super(Target.values());
    }
  }
}
