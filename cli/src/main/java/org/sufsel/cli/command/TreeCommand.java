package org.sufsel.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.sufsel.Positions;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.SuffixTree;
import org.sufsel.Suffixes;
import org.sufsel.cli.input.IndexOptions;
import org.sufsel.cli.input.IndexedInput;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.PositionOptions;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.ranks.RowRequest;
import org.sufsel.cli.tree.TreeOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel tree}. */
@Command(
    description = {
      "Print the suffix tree that has just the given leaves.",
      "Choose them by rank or by position. Both are 0-based."
    },
    footer = {
      "  sufsel tree -r 50%%+10 LICENSE              # ten neighbouring leaves",
      "  sufsel tree -p ::1000 --output-format jsonl LICENSE",
      "  printf mississippi | sufsel tree --sentinel -r : --output-format svg -"
    })
public final class TreeCommand extends Subcommand {
  @Mixin final RankOptions rankOptions = new RankOptions();
  @Mixin final PositionOptions positionOptions = new PositionOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final IndexOptions indexOptions = new IndexOptions();
  @Mixin final TreeOptions treeOptions = new TreeOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Override
  int run(Resources resources) {
    treeOptions.check(outputOptions);
    boolean ranked = !rankOptions.isEmpty();
    if (ranked != positionOptions.isEmpty()) {
      throw new CommandException(
          (ranked ? "both ranks and positions given" : "no leaves given")
              + ": choose them either by rank, as in -r 50%+10, or by position, as in -p ::100");
    }
    if (!ranked && indexOptions.isPresent()) {
      throw new CommandException("--sa is read by rank: choose leaves with -r, or leave it out");
    }
    Function<IndexedInput, Rows> leaves = ranked ? byRank(resources) : byPosition(resources);
    List<Path> lists = ranked ? rankOptions.paths() : positionOptions.paths();
    try (Output out = outputOptions.open(resources, indexOptions.paths(inputOptions), lists)) {
      try (IndexedInput source = indexOptions.open(inputOptions, resources)) {
        treeOptions.write(SuffixTree.of(leaves.apply(source)), ranked, source.input(), out);
      }
      out.commit();
    }
    return SUCCESS;
  }

  private Function<IndexedInput, Rows> byRank(Resources resources) {
    RowRequest<Ranks> request = rankOptions.required(resources);
    return source -> {
      Ranks ranks = request.checkedAgainst(source.suffixes(resources));
      return suffixesFor(ranks.count(source.input().positions()), source, resources).select(ranks);
    };
  }

  private Function<IndexedInput, Rows> byPosition(Resources resources) {
    RowRequest<Positions> request = positionOptions.required(resources);
    return source -> {
      Positions positions = request.checkedAgainst(source.suffixes(resources));
      return suffixesFor(positions.count(source.input().positions()), source, resources)
          .sort(positions);
    };
  }

  /** Reserves the tree's memory, and returns the suffixes with the budget that is left. */
  private Suffixes suffixesFor(long leaves, IndexedInput source, Resources resources) {
    treeOptions.reserveFor(leaves, resources);
    return source.suffixes(resources).withColumns(Rows.Column.SHARED);
  }
}
