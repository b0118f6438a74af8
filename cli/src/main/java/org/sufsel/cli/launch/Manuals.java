package org.sufsel.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sufsel.cli.Sufsel;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes a release's man pages and shell completion, from the definitions that make its help. */
public final class Manuals {
  private Manuals() {}

  /** Fills the folder {@code args[0]}, laid out as {@code /usr/share} is. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    CommandLine program = Sufsel.overview();
    write(
        share.resolve("bash-completion/completions/sufsel"), AutoComplete.bash("sufsel", program));
    write(share.resolve("zsh/site-functions/_sufsel"), ZshCompletion.of(program.getCommandSpec()));
    writeManPages(share.resolve("man/man1"), program);
  }

  private static void writeManPages(Path folder, CommandLine command) throws IOException {
    CommandSpec spec = command.getCommandSpec();
    write(folder.resolve(ManPage.name(spec) + ".1"), ManPage.of(spec, Sufsel.version().strip()));
    for (CommandLine child : command.getSubcommands().values()) {
      writeManPages(folder, child);
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
