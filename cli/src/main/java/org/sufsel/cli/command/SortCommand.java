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

/** {@code sufsel sort}. */
@Command(
    description = {
      "Sort the suffixes at the given positions: a sparse suffix array.",
      "Positions are 0-based. The rest of the text is not sorted, so there is no rank or lcp"
          + " column: 'sufsel rank' has those."
    },
    footer = {
      "  sufsel sort -p ::1000 LICENSE              # every 1,000th position",
      "  printf banana | sufsel sort -p 0:3 -       # positions 1, 0, 2"
    })
public final class SortCommand extends TableCommand<Positions> {
  @Mixin final PositionOptions positionOptions = new PositionOptions();

  @Override
  RowKind rowKind() {
    return RowKind.UNRANKED;
  }

  @Override
  RowRequest<Positions> request(Resources resources) {
    return positionOptions.required(resources);
  }

  @Override
  void print(Suffixes suffixes, Positions positions, RowPrinter printer) {
    suffixes.sort(positions, printer);
  }
}
