package org.sufsel.cli.launch;

import java.nio.file.Path;
import java.util.StringJoiner;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A completion function for zsh's own system, which shows what each command and option is for. */
final class ZshCompletion {
  private ZshCompletion() {}

  static String of(CommandSpec program) {
    StringJoiner commands = new StringJoiner("\n    ");
    StringJoiner cases = new StringJoiner("\n  ");
    for (CommandLine child : program.subcommands().values()) {
      CommandSpec command = child.getCommandSpec();
      commands.add(quoted(command.name() + ":" + HelpText.summary(command)));
      cases.add(command.name() + ") _arguments -S " + arguments(command) + " ;;");
    }
    return """
        #compdef %s

        if (( CURRENT == 2 )); then
          local -a choices=(
            %s
          )
          _describe command choices
          return
        fi
        shift words
        (( CURRENT-- ))
        case $words[1] in
          %s
        esac
        """
        .formatted(program.name(), commands, cases);
  }

  private static String arguments(CommandSpec command) {
    StringJoiner arguments = new StringJoiner(" \\\n    ");
    for (OptionSpec option : HelpText.options(command)) {
      String purpose = option.description()[0].replace("]", "\\]");
      String repeats = option.isMultiValue() ? "*" : "";
      for (String name : option.names()) {
        String joined = option.arity().max() == 0 ? "" : name.startsWith("--") ? "=" : "+";
        arguments.add(quoted(repeats + name + joined + "[" + purpose + "]" + value(option)));
      }
    }
    return arguments.add(quoted("*:input:_files")).toString();
  }

  private static String value(OptionSpec option) {
    if (option.arity().max() == 0) {
      return "";
    }
    String prompt = ":" + option.paramLabel() + ":";
    if (option.completionCandidates() != null) {
      return prompt + "(" + String.join(" ", option.completionCandidates()) + ")";
    }
    return prompt + (option.auxiliaryTypes()[0] == Path.class ? "_files" : " ");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
