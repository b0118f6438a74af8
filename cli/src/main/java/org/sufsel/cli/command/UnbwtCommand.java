package org.sufsel.cli.command;

import org.sufsel.cli.input.StoredBwtOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel unbwt}. */
@Command(
    description = {
      "Recover a text from its Burrows-Wheeler transform.",
      "What no option says is taken from BWT.primary, which build writes. A sentinel is dropped. In"
          + " a collection, the terminator follows each document."
    },
    footer = {
      "  sufsel build --bwt l.bwt LICENSE && sufsel unbwt l.bwt | cmp - LICENSE",
      "  printf nnbaaa | sufsel unbwt --primary 3 -                     # banana",
      "  printf annbaa | sufsel unbwt --primary 4 --layout libsais -    # banana"
    })
public final class UnbwtCommand extends Subcommand {
  @Mixin final StoredBwtOptions bwtOptions = new StoredBwtOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Override
  int run(Resources resources) {
    try (Output out = outputOptions.open(resources, bwtOptions.paths())) {
      bwtOptions.invertTo(out.asStream(), resources);
      out.commit();
    }
    return SUCCESS;
  }
}
