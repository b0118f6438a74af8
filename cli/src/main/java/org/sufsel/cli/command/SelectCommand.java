package org.sufsel.cli.command;

import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.cli.input.IndexOptions;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.ranks.RowRequest;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.RowPrinter;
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
public final class SelectCommand extends TableCommand<Ranks> {
  @Mixin final RankOptions rankOptions = new RankOptions();
  @Mixin final IndexOptions indexOptions = new IndexOptions();

  @Override
  IndexOptions indexOptions() {
    return indexOptions;
  }

  @Override
  RowKind rowKind() {
    return RowKind.RANKED;
  }

  @Override
  RowRequest<Ranks> request(Resources resources) {
    return rankOptions.required(resources);
  }

  @Override
  void print(Suffixes suffixes, Ranks ranks, RowPrinter printer) {
    suffixes.stream(ranks, printer);
  }
}
