package org.sufsel.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sufsel.cli.process.Console;
import picocli.CommandLine;

/** A program's commands. They are made on demand, since reading annotations takes milliseconds. */
public record CommandTable(String program, Supplier<Object> top, List<Entry> entries) {
  /** A command's name, and how to make it. */
  public record Entry(String name, Supplier<Object> factory) {}

  /** A parser for the command that the first argument names, if it names one. */
  public Optional<CommandLine> parserFor(String[] args) {
    for (Entry entry : entries) {
      if (args.length > 0 && args[0].equals(entry.name)) {
        return Optional.of(
            new CommandLine(entry.factory.get()).setCommandName(program + " " + entry.name));
      }
    }
    return Optional.empty();
  }

  /** Prints the program's help or version, and returns true, if that is what the arguments ask. */
  public boolean printsHelp(String[] args, Console console) throws IOException {
    // Describing every command takes longer than starting the JVM does.
    boolean onlyVersion = args.length == 1 && args[0].equals("--version");
    return args.length > 0
        && args[0].startsWith("-")
        && Sufsel.parseOrHelp(onlyVersion ? new CommandLine(top.get()) : overview(), args, console);
  }

  /** The whole program, with every command beneath it. */
  CommandLine overview() {
    CommandLine parser = new CommandLine(top.get());
    for (Entry entry : entries) {
      parser.addSubcommand(entry.name, entry.factory.get());
    }
    return parser;
  }
}
