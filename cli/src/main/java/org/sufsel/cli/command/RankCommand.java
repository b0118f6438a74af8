package org.sufsel.cli.command;

import org.sufsel.Positions;
import org.sufsel.Suffixes;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.PositionOptions;
import org.sufsel.cli.ranks.RowRequest;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.RowPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel rank}. */
@Command(
    description = {
      "Print the rows of the given positions, with their true ranks.",
      "Ranks and positions are 0-based. Rows come out in rank order, each once."
    },
    footer = {
      "  sufsel rank -p 0 LICENSE                   # the BWT's primary index",
      "  printf banana | sufsel rank -p 0:3 -       # ranks 2, 3, 5"
    })
public final class RankCommand extends TableCommand<Positions> {
  @Mixin final PositionOptions positionOptions = new PositionOptions();

  @Override
  RowKind rowKind() {
    return RowKind.RANKED;
  }

  @Override
  RowRequest<Positions> request(Resources resources) {
    return positionOptions.required(resources);
  }

  @Override
  void print(Suffixes suffixes, Positions positions, RowPrinter printer) {
    suffixes.rank(positions, printer);
  }
}
