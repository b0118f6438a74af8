package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.sufsel.cli.CommandTable.Entry;
import org.sufsel.cli.command.BuildCommand;
import org.sufsel.cli.command.BwtCommand;
import org.sufsel.cli.command.DedupCommand;
import org.sufsel.cli.command.FindCommand;
import org.sufsel.cli.command.HelpOptions;
import org.sufsel.cli.command.OverlapCommand;
import org.sufsel.cli.command.PackCommand;
import org.sufsel.cli.command.ProfileCommand;
import org.sufsel.cli.command.RankCommand;
import org.sufsel.cli.command.SelectCommand;
import org.sufsel.cli.command.SortCommand;
import org.sufsel.cli.command.Subcommand;
import org.sufsel.cli.command.TreeCommand;
import org.sufsel.cli.command.UnbwtCommand;
import org.sufsel.cli.command.VerifyCommand;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParseResult;

/** The top of the command line: the list of commands, and the choice among them. */
@Command(
    name = "sufsel",
    customSynopsis = "sufsel COMMAND [OPTIONS] INPUT...",
    description = {
      "Builds suffix arrays, or only the rows you need, and removes duplicated text.",
      "'sufsel COMMAND --help' describes a command.%n"
    },
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sufsel select -r 50%%+10 LICENSE                 # ten rows from the middle",
      "  printf mississippi | sufsel bwt --sentinel -    # ipssm$pissii"
    })
public final class Sufsel {
  private static final CommandTable COMMANDS =
      new CommandTable(
          "sufsel",
          Sufsel::new,
          List.of(
              new Entry("select", SelectCommand::new),
              new Entry("bwt", BwtCommand::new),
              new Entry("tree", TreeCommand::new),
              new Entry("sort", SortCommand::new),
              new Entry("rank", RankCommand::new),
              new Entry("find", FindCommand::new),
              new Entry("profile", ProfileCommand::new),
              new Entry("dedup", DedupCommand::new),
              new Entry("overlap", OverlapCommand::new),
              new Entry("pack", PackCommand::new),
              new Entry("build", BuildCommand::new),
              new Entry("verify", VerifyCommand::new),
              new Entry("unbwt", UnbwtCommand::new)));

  @Mixin final HelpOptions helpOptions = new HelpOptions();

  private Sufsel() {}

  /** Runs one command line, and returns its exit status. */
  public static int run(Console console, String... args) {
    try {
      return dispatch(console, args);
    } catch (IOException | RuntimeException | Error failure) { // Left to the JVM, it would exit 1.
      return Failures.report(failure, console);
    }
  }

  static List<String> commandNames() {
    return COMMANDS.entries().stream().map(Entry::name).toList();
  }

  /** As {@link #run}, but throws a failure and does not report it. */
  public static int dispatch(Console console, String[] args) throws IOException {
    if (args.length > 0 && args[0].equals("help")) {
      args = args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
    }
    CommandLine parser = COMMANDS.parserFor(args).orElse(null);
    if (parser != null) {
      boolean helped = parseOrHelp(parser, Arrays.copyOfRange(args, 1, args.length), console);
      return helped ? Subcommand.SUCCESS : parser.<Subcommand>getCommand().execute(console);
    }
    if (COMMANDS.printsHelp(args, console)) {
      return Subcommand.SUCCESS;
    }
    throw new CommandException(
        (args.length == 0 ? "no command given" : "unknown command '" + args[0] + "'")
            + ": choose one of "
            + String.join(", ", commandNames())
            + ", or see 'sufsel --help'");
  }

  /** The whole command line, with every command beneath it. */
  public static CommandLine overview() {
    return COMMANDS.overview();
  }

  /** Fills in the parser's command. Returns true if help or the version was all that was asked. */
  public static boolean parseOrHelp(CommandLine parser, String[] args, Console console)
      throws IOException {
    ParseResult parsed = parser.setExpandAtFiles(false).parseArgs(args);
    if (!parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
      return false;
    }
    String answer = parsed.isUsageHelpRequested() ? parser.getUsageMessage(Ansi.OFF) : version();
    try (Output out = Output.standard(console)) {
      out.put(answer);
      out.commit();
    }
    return true;
  }

  /** The line that {@code --version} prints. */
  public static String version() throws IOException {
    try (InputStream in = Objects.requireNonNull(Sufsel.class.getResourceAsStream("version.txt"))) {
      return "sufsel " + new String(in.readAllBytes(), UTF_8);
    }
  }
}
