package org.sufsel.cli.launch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The parts of a command's help, as {@code --help} would show them. */
final class HelpText {
  private HelpText() {}

  static List<OptionSpec> options(CommandSpec command) {
    return command.options().stream().sorted(Comparator.comparingInt(OptionSpec::order)).toList();
  }

  static String summary(CommandSpec command) {
    return description(command).getFirst();
  }

  static List<String> description(CommandSpec command) {
    return lines(command.usageMessage().description());
  }

  static List<String> examples(CommandSpec command) {
    return lines(command.usageMessage().footer());
  }

  /** Picocli hands out these lines as format strings, unlike those of an option. */
  private static List<String> lines(String[] formats) {
    return Arrays.stream(formats).map(format -> format.formatted().strip()).toList();
  }
}
