package org.sufsel.spark.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.cli.CommandTable;
import org.sufsel.cli.CommandTable.Entry;
import org.sufsel.cli.Failures;
import org.sufsel.cli.command.HelpOptions;
import org.sufsel.cli.command.Subcommand;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What spark-submit starts. */
@Command(
    name = Main.NAME,
    customSynopsis = Main.NAME + " COMMAND [OPTIONS] INPUT...",
    description = "Runs sufsel on a cluster. 'COMMAND --help' describes a command.",
    commandListHeading = "%nCommands:%n")
public final class Main {
  static final String NAME = "spark-submit sufsel-spark.jar";

  private static final CommandTable COMMANDS =
      new CommandTable(
          NAME,
          Main::new,
          List.of(
              new Entry("build", SparkBuildCommand::new),
              new Entry("select", SparkSelectCommand::new),
              new Entry("dedup", SparkDedupCommand::new),
              new Entry("overlap", SparkOverlapCommand::new)));

  @Mixin final HelpOptions helpOptions = new HelpOptions();

  private Main() {}

  public static void main(String[] args) {
    int status = run(new SparkConf(), Console.ofProcess(), args);
    if (status != Subcommand.SUCCESS) {
      System.exit(status); // YARN takes any exit for a failure, whatever its status.
    }
  }

  /** Runs one command line, and returns its exit status. */
  static int run(SparkConf conf, Console console, String... args) {
    try {
      dispatch(conf, console, args);
      return Subcommand.SUCCESS;
    } catch (Exception | VirtualMachineError failure) { // Spark throws what it does not declare.
      return Failures.report(explained(failure), console);
    }
  }

  private static void dispatch(SparkConf conf, Console console, String[] args) throws IOException {
    CommandLine parser = COMMANDS.parserFor(args).orElse(null);
    if (parser != null) {
      SparkCommand command = parser.getCommand();
      command.execute(parser, Arrays.copyOfRange(args, 1, args.length), conf, console);
    } else if (!COMMANDS.printsHelp(args, console)) {
      throw new CommandException(
          (args.length == 0 ? "no command given" : "'" + args[0] + "' does not run on Spark")
              + ": choose build, select, dedup or overlap");
    }
  }

  /** Spark wraps what a task threw in a message of many lines. */
  private static Throwable explained(Throwable failure) {
    if (!(failure instanceof SparkException)) {
      return failure;
    }
    Throwable cause = failure.getCause();
    if (cause instanceof CommandException) {
      return cause;
    }
    String message =
        switch (cause) {
          case IOException e -> "a task failed: " + e.getMessage();
          case UncheckedIOException e -> "a task failed: " + e.getMessage();
          case OutOfMemoryError _ -> "a task ran out of memory: raise --executor-memory";
          case InsufficientMemoryException e ->
              "a task has too little memory for "
                  + e.subject()
                  + ": raise spark.executor.memoryOverhead";
          case null, default -> "Spark failed: " + failure.getMessage();
        };
    return new CommandException(message.lines().findFirst().orElseThrow(), failure);
  }
}
