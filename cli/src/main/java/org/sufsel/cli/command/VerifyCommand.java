package org.sufsel.cli.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.sufsel.Fault;
import org.sufsel.cli.arrays.ArrayOptions;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.input.SparkParts;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel verify}. */
@Command(
    description = {
      "Check that whole arrays, from any tool, are right for the input.",
      "The check is exact, and takes linear time. It needs --sa, and takes widths from the files'"
          + " sizes. It is silent if all is right, and otherwise names a 0-based row and exits"
          + " with status 1."
    },
    footer = {
      "  sufsel build --sa l.sa --lcp l.lcp LICENSE",
      "  sufsel verify --sa l.sa --lcp l.lcp LICENSE && echo right"
    })
public final class VerifyCommand extends Subcommand {
  private static final int FAULTY = 1;

  @Mixin final ArrayOptions arrayOptions = new ArrayOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();

  @Override
  int run(Resources resources) {
    Map<Fault.Array, Path> paths = arrayOptions.paths();
    if (!paths.containsKey(Fault.Array.SA)) {
      throw new CommandException("no suffix array to check: give --sa, which --lcp and --bwt need");
    }
    paths.values().forEach(SparkParts::refuse);
    ArrayFiles files = arrayOptions.files();
    inputOptions.exclude(arrayOptions.pathsWithPrimary());
    Optional<Fault> found;
    try (Input input = arrayOptions.open(inputOptions, resources)) {
      found = input.describe(resources.limit(files)).verify(input.corpus());
    } catch (InputException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
    if (found.isEmpty()) {
      return SUCCESS;
    }
    Fault fault = found.get();
    resources
        .console()
        .announce(
            "%s is wrong at row %d: %s"
                .formatted(paths.get(fault.array()), fault.row(), fault.reason()));
    return FAULTY;
  }
}
