package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  @Test
  void anOptionsHelpNamesEveryChoice() {
    int checked = 0;
    for (CommandLine command : Sufsel.overview().getSubcommands().values()) {
      for (OptionSpec option : command.getCommandSpec().options()) {
        String help = String.join(" ", option.description());
        // An option may refer to the list of another instead.
        if (option.completionCandidates() != null && !help.contains("--format")) {
          assertThat(help.split("[^a-z0-9-]+"))
              .as("%s %s", command.getCommandName(), option.longestName())
              .containsAll(option.completionCandidates());
          checked++;
        }
      }
    }
    assertThat(checked).isPositive();
  }
}
