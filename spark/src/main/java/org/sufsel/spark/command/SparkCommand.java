package org.sufsel.spark.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.sufsel.cli.Sufsel;
import org.sufsel.cli.command.HelpOptions;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.ResourceOptions;
import org.sufsel.cli.process.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the commands share: sufsel's own options, with every path read as Hadoop reads it. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
abstract class SparkCommand {
  /** The options that a cluster has no use for, and what to do instead. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "--threads", "give spark-submit --executor-cores",
          "--memory", "give spark-submit --conf spark.executor.memoryOverhead=SIZE",
          "--engine", "leave it out, as the scan engine always answers");

  private static final String DRY_RUN =
      "Check everything, and print the rows, passes, shuffle and output sizes.";

  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final ClusterOptions clusterOptions = new ClusterOptions();
  @Mixin final ResourceOptions resourceOptions = new ResourceOptions();
  @Mixin final HelpOptions helpOptions = new HelpOptions();

  /** Each path as typed, since a {@link Path} turns hdfs://host/file into hdfs:/host/file. */
  private final IdentityHashMap<Path, String> typed = new IdentityHashMap<>();

  private List<String> inputs = List.of();

  /** Does the work. Options are checked before Spark starts, and errors are thrown. */
  abstract void run(Driver driver) throws IOException;

  /** The options that this command does not take on a cluster, and what to do instead. */
  Map<String, String> refused() {
    return REFUSED;
  }

  /** Whether the driver needs the inputs themselves, and not only their names. */
  boolean readsInputs() {
    return true;
  }

  final void execute(CommandLine parser, String[] args, SparkConf conf, Console console)
      throws IOException {
    CommandSpec spec = parser.registerConverter(Path.class, this::remember).getCommandSpec();
    for (OptionSpec option : List.copyOf(spec.options())) {
      if (refused().containsKey(option.longestName())) {
        spec.remove(option).addOption(option.toBuilder().hidden(true).build());
      }
    }
    OptionSpec dryRun = spec.findOption("--dry-run");
    if (dryRun != null && readsInputs()) {
      spec.remove(dryRun).addOption(dryRun.toBuilder().description(DRY_RUN).build());
    }
    if (Sufsel.parseOrHelp(parser, args, console)) {
      return;
    }
    for (Map.Entry<String, String> refused : refused().entrySet()) {
      if (parser.getParseResult().hasMatchedOption(refused.getKey())) {
        throw new CommandException(refused.getKey() + " is not for Spark: " + refused.getValue());
      }
    }
    try (Resources resources = resourceOptions.open(console)) {
      try (Driver driver = new Driver(conf, resources, clusterOptions)) {
        fetchAndRun(spec, driver);
      }
      resources.printStatistics();
    } catch (IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** The inputs as the user wrote them. */
  final List<String> inputs() {
    return inputs;
  }

  /** A path as the user wrote it. */
  final String asTyped(Path path) {
    return Objects.requireNonNullElse(typed.get(path), path.toString());
  }

  private void fetchAndRun(CommandSpec spec, Driver driver) throws IOException {
    inputs =
        spec.positionalParameters().getFirst().<List<Path>>getValue().stream()
            .map(this::asTyped)
            .toList();
    for (ArgSpec argument : readsInputs() ? spec.args() : List.<ArgSpec>of()) {
      fetchIfRead(argument, driver);
    }
    try {
      run(driver);
    } catch (CommandException e) {
      throw new CommandException(driver.sources().restoreNames(String.valueOf(e.getMessage())), e);
    } catch (RuntimeException e) {
      throw driver.explained(e);
    }
  }

  private Path remember(String name) {
    Path path = Path.of(name);
    typed.put(path, name);
    return path;
  }

  /**
   * Fetches the files of an argument that is a list of paths. Only inputs and files of ranks are.
   */
  private void fetchIfRead(ArgSpec argument, Driver driver) throws IOException {
    if (argument.isMultiValue() && argument.auxiliaryTypes()[0] == Path.class) {
      List<Path> local = new ArrayList<>();
      for (Path path : argument.<List<Path>>getValue()) {
        local.add(driver.sources().fetch(asTyped(path)));
      }
      argument.setValue(local);
    }
  }
}
