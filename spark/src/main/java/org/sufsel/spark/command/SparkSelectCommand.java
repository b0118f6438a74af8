package org.sufsel.spark.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.sufsel.CoreInternals;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.ranks.RowRequest;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.TableOptions;
import org.sufsel.cli.table.TableSpec;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowQuery;
import org.sufsel.spark.storage.PartFolders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code select}. */
@Command(
    name = "select",
    description = {
      "Print the rows of the suffix array at the given ranks.",
      "With -o, FILE is a folder, whose part-* files, joined in name order, are the table."
    },
    footer = "  " + Main.NAME + " select --quantiles 4 LICENSE")
final class SparkSelectCommand extends SparkCommand {
  @Mixin final RankOptions rankOptions = new RankOptions();
  @Mixin final TableOptions tableOptions = new TableOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Override
  void run(Driver driver) throws IOException {
    tableOptions.chooseFormat(outputOptions);
    TableSpec spec = tableOptions.spec(RowKind.RANKED);
    RowRequest<Ranks> request = rankOptions.required(driver.resources());
    boolean printed = outputOptions.file().isEmpty();
    Path draft =
        printed
            ? driver.staging().resolve("rows")
            : driver
                .targets()
                .addFolder(driver.storage().resolve(asTyped(outputOptions.file().get())));
    driver.staging(); // A bad folder should show before the input is decoded.
    int parts;
    try (Input input = inputOptions.open(driver.resources())) {
      Ranks ranks = request.checkedAgainst(input.suffixes(driver.resources()));
      RowQuery query =
          new RowQuery(
              CoreInternals.resolve(ranks, input.positions()),
              inputOptions.hasSentinel(),
              columns(spec, input));
      parts =
          driver
              .scan(input.corpus(), FormatsInternals.contents(input.corpus()))
              .run(
                  query,
                  new PartFolders(List.of(draft)),
                  TablePartWriter.factory(tableOptions, input.terminator()))
              .parts();
    }
    driver.resources().statistic("parts", Integer.toString(parts));
    if (printed) {
      driver.printParts(draft, parts);
    } else {
      driver.targets().publish();
    }
  }

  /**
   * The columns to compute. Starts a dummy table first, so that a bad column fails on the driver.
   */
  private static Columns columns(TableSpec spec, Input input) {
    spec.partPrinter(
        input, Output.into("nothing", OutputStream.nullOutputStream()), false, () -> 0);
    List<Rows.Column> computed = List.of(spec.computedColumns());
    return new Columns(
        computed.contains(Rows.Column.LCP),
        computed.contains(Rows.Column.SHARED),
        computed.contains(Rows.Column.BWT));
  }
}
