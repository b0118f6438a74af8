package org.sufsel.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.input.IndexOptions;
import org.sufsel.cli.input.IndexedInput;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.output.WholeBwt;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.ranks.RowRequest;
import org.sufsel.formats.SymbolType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel bwt}. */
@Command(
    description = {
      "Print the Burrows-Wheeler transform at the given ranks, or all of it.",
      "A row's symbol is the one before its suffix, or for position 0 the last one. Symbols are"
          + " written raw, as wide as the input's; chars as UTF-8; and words, lines and numbers one"
          + " to a line. Ranks are 0-based."
    },
    footer = {
      "  sufsel bwt -r 50%%+60 LICENSE               # sixty symbols from the middle",
      "  printf banana | sufsel bwt -               # nnbaaa",
      "  printf mississippi | sufsel bwt --sentinel -r 0::3 -    # isps"
    })
public final class BwtCommand extends Subcommand {
  @Mixin final RankOptions rankOptions = new RankOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final IndexOptions indexOptions = new IndexOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Override
  int run(Resources resources) {
    RowRequest<Ranks> request = rankOptions.orAll(resources);
    List<Path> inputs = indexOptions.paths(inputOptions);
    try (Output out = outputOptions.open(resources, inputs, rankOptions.paths())) {
      try (IndexedInput source = indexOptions.open(inputOptions, resources)) {
        Input input = source.input();
        Suffixes suffixes = source.suffixes(resources).withColumns(Rows.Column.BWT);
        long terminator = out.isRegularFile() ? input.storedTerminator() : input.terminator();
        int width = input.text().width().bytes();
        Ranks ranks = request.checkedAgainst(suffixes);
        if (input.hasTextSymbols()) {
          suffixes.stream(ranks, rows -> spell(rows, input, terminator, out));
        } else if (rankOptions.isEmpty() && !indexOptions.isPresent()) {
          new WholeBwt(width, terminator).print(suffixes, resources, out);
        } else {
          suffixes.stream(ranks, rows -> put(rows, terminator, width, out));
        }
        if (out.isTerminal() && !oneSymbolPerLine(input)) {
          out.put('\n');
        }
      }
      out.commit();
    }
    return SUCCESS;
  }

  private static boolean oneSymbolPerLine(Input input) {
    return input.hasTextSymbols() && input.corpus().symbolType() != SymbolType.CHARS;
  }

  private static void spell(Rows rows, Input input, long terminator, Output out) {
    boolean onePerLine = oneSymbolPerLine(input);
    for (int i = 0; i < rows.size(); i++) {
      out.put(input.spelt(input.before(rows.position(i)), terminator));
      if (onePerLine) {
        out.put('\n');
      }
    }
  }

  private static void put(Rows rows, long terminator, int width, Output out) {
    for (int i = 0; i < rows.size(); i++) {
      long symbol = rows.bwt(i);
      out.putLittleEndian(symbol == Text.TERMINATOR ? terminator : symbol, width);
    }
  }
}
