package org.sufsel.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import picocli.CommandLine.Option;

/** The option that says where data goes. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      order = 60,
      paramLabel = "FILE",
      description = "Write to this file, which appears only when complete.")
  Path path = Path.of("-");

  /** Opens the output, unless it is among the files that the command reads. */
  @SafeVarargs
  public final Output open(Resources resources, List<Path>... inputs) {
    if (Console.isStandardStream(path) || path.equals(Path.of("/dev/stdout"))) {
      return Output.standard(resources.console());
    }
    try {
      for (List<Path> group : inputs) {
        for (Path input : group) {
          refuseToOverwrite(Console.isStandardStream(input) ? Path.of("/dev/stdin") : input);
        }
      }
      Destination destination = Device.isAt(path) ? Device.open(path) : new AtomicFile(path);
      return new Output(path.toString(), destination, false);
    } catch (IOException e) {
      throw Output.failure(path.toString(), e);
    }
  }

  private void refuseToOverwrite(Path input) throws IOException {
    if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
      throw new CommandException(
          "the output " + path + " is also an input, and would be overwritten: choose another -o");
    }
  }
}
