package org.sufsel.cli.command;

import java.io.IOException;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.ResourceOptions;
import org.sufsel.cli.process.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What all commands share: the resource options, and the look of their help. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  public static final int SUCCESS = 0;

  @Mixin final ResourceOptions resourceOptions = new ResourceOptions();
  @Mixin final HelpOptions helpOptions = new HelpOptions();

  /** Runs the command once its options are filled in, and returns the exit status. */
  public final int execute(Console console) throws IOException {
    try (Resources resources = resourceOptions.open(console)) {
      try {
        int status = run(resources);
        resources.recordLimits();
        resources.printStatistics();
        return status;
      } catch (InsufficientMemoryException e) {
        throw resources.includingReserved(e);
      }
    }
  }

  /** Does the work. Options are checked before any input is read, and errors are thrown. */
  abstract int run(Resources resources) throws IOException;
}
