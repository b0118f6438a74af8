package org.sufsel.cli.launch;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One command's help in roff. Picocli's own generator stops at AsciiDoc, which would need Ruby. */
final class ManPage {
  private final CommandSpec command;
  private final StringBuilder roff = new StringBuilder();

  private ManPage(CommandSpec command) {
    this.command = command;
  }

  /** The name that {@code man} knows a command by, such as {@code sufsel-select}. */
  static String name(CommandSpec command) {
    return command.qualifiedName("-");
  }

  static String of(CommandSpec command, String version) {
    ManPage page = new ManPage(command);
    page.request(".TH " + name(command).toUpperCase(Locale.ROOT) + " 1 \"\" \"" + version + "\"");
    page.introduction();
    page.commands();
    page.options();
    page.ending();
    return page.roff.toString();
  }

  private void introduction() {
    request(".nh\n.ad l\n.SH NAME");
    text(name(command) + " - " + HelpText.summary(command));
    request(".SH SYNOPSIS");
    text(new CommandLine.Help(command).synopsis(0).strip());
    request(".SH DESCRIPTION");
    text(String.join(" ", HelpText.description(command)));
  }

  private void commands() {
    if (!command.subcommands().isEmpty()) {
      request(".SH COMMANDS");
    }
    for (CommandLine child : command.subcommands().values()) {
      CommandSpec spec = child.getCommandSpec();
      entry(name(spec) + "(1)", HelpText.summary(spec));
    }
  }

  private void options() {
    request(".SH OPTIONS");
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      entry(parameter.paramLabel(), parameter.description());
    }
    for (OptionSpec option : HelpText.options(command)) {
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      entry(String.join(", ", option.names()) + value, option.description());
    }
  }

  private void ending() {
    request(".SH \"EXIT STATUS\"");
    entry("0", "Success.");
    entry("1", "find found nothing, or verify found a fault.");
    entry("2", "An error, told in one line on standard error.");
    request(".SH EXAMPLES\n.nf");
    HelpText.examples(command).forEach(this::text);
    request(".fi");
    if (command.parent() != null) {
      request(".SH \"SEE ALSO\"");
      text(name(command.parent()) + "(1)");
    }
  }

  private void entry(String term, String... lines) {
    request(".TP\n\\fB" + escaped(term) + "\\fR");
    for (String line : lines) {
      text(line);
      request(".br");
    }
  }

  private void request(String request) {
    roff.append(request).append('\n');
  }

  /** The zero-width prefix keeps a line that starts with a dot from being a request. */
  private void text(String line) {
    request("\\&" + escaped(line));
  }

  /** Roff would turn hyphens and quotes into ones that no shell understands. */
  private static String escaped(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replace("^", "\\(ha");
  }
}
