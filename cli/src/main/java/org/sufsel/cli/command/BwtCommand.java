package org.sufsel.cli.command;

import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.ranks.RankRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel bwt}. */
@Command(
    description = {
      "Print the Burrows-Wheeler transform at the given ranks, or all of it.",
      "A row's symbol is the one before its suffix, or for position 0 the last one. Symbols are"
          + " written raw, as wide as the input's. Ranks are 0-based."
    },
    footer = {
      "  sufsel bwt -r 50%%+60 LICENSE               # sixty symbols from the middle",
      "  printf banana | sufsel bwt -               # nnbaaa",
      "  printf mississippi | sufsel bwt --sentinel -r 0::3 -    # isps"
    })
public final class BwtCommand extends Subcommand {
  @Mixin final RankOptions rankOptions = new RankOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Override
  int run(Resources resources) {
    RankRequest request = rankOptions.orAll(resources);
    try (Output out = outputOptions.open(resources, inputOptions.paths(), rankOptions.paths())) {
      try (Input input = inputOptions.open(resources)) {
        Suffixes suffixes = input.suffixes(resources).withColumns(Rows.Column.BWT);
        long terminator = out.isStored() ? input.storedTerminator(resources) : input.terminator();
        int width = input.text().width().bytes();
        suffixes.stream(
            request.checkedAgainst(suffixes), rows -> put(rows, terminator, width, out));
      }
      if (out.isTerminal()) {
        out.put('\n');
      }
      out.commit();
    }
    return SUCCESS;
  }

  private static void put(Rows rows, long terminator, int width, Output out) {
    for (int i = 0; i < rows.size(); i++) {
      long symbol = rows.bwt(i);
      out.putLittleEndian(symbol == Text.TERMINATOR ? terminator : symbol, width);
    }
  }
}
