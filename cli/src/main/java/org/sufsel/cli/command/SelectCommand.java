package org.sufsel.cli.command;

import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.ranks.Request;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.RowPrinter;
import org.sufsel.cli.table.TableLayout;
import org.sufsel.cli.table.TableOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel select}. */
@Command(
    description = {
      "Print the rows of the suffix array at the given ranks.",
      "Ranks and positions are 0-based. Rows come out in rank order, each once."
    },
    footer = {
      "  sufsel select -r 50%%+10 LICENSE            # ten rows from the middle",
      "  sufsel select -r 0,-1 --columns rank,position,lcp LICENSE",
      "  sufsel select --quantiles 4 --output-format jsonl LICENSE",
      "  printf banana | sufsel select -r 5 -       # 'nana', at position 2"
    })
public final class SelectCommand extends Subcommand {
  @Mixin final RankOptions rankOptions = new RankOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final TableOptions tableOptions = new TableOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Override
  int run(Resources resources) {
    TableLayout layout = tableOptions.layout(RowKind.RANKED);
    Request<Ranks> request = rankOptions.required(resources);
    try (Output out = outputOptions.open(resources, inputOptions.paths(), rankOptions.paths())) {
      try (Input input = inputOptions.open(resources)) {
        Suffixes suffixes = input.suffixes(resources).withColumns(layout.computedColumns());
        RowPrinter printer = layout.printer(input, out, resources);
        suffixes.stream(request.checkedAgainst(suffixes), printer);
        printer.finish();
      }
      out.commit();
    }
    return SUCCESS;
  }
}
