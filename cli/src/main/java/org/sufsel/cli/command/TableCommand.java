package org.sufsel.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.sufsel.Suffixes;
import org.sufsel.cli.input.IndexOptions;
import org.sufsel.cli.input.IndexedInput;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.RowRequest;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.RowPrinter;
import org.sufsel.cli.table.TableOptions;
import org.sufsel.cli.table.TableSpec;
import picocli.CommandLine.Mixin;

/**
 * A command that prints a table of chosen rows.
 *
 * @param <T> the library's type for the choice: ranks or positions
 */
abstract class TableCommand<T> extends Subcommand {
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final TableOptions tableOptions = new TableOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  abstract RowKind rowKind();

  abstract RowRequest<T> request(Resources resources);

  abstract void print(Suffixes suffixes, T chosen, RowPrinter printer);

  /** The options that name a built array. By default there are none. */
  IndexOptions indexOptions() {
    return new IndexOptions();
  }

  @Override
  final int run(Resources resources) {
    tableOptions.chooseFormat(outputOptions);
    TableSpec spec = tableOptions.spec(rowKind());
    RowRequest<T> request = request(resources);
    List<Path> inputs = indexOptions().paths(inputOptions);
    try (Output out = outputOptions.open(resources, inputs, request.files())) {
      try (IndexedInput source = indexOptions().open(inputOptions, resources)) {
        Suffixes suffixes = source.suffixes(resources).withColumns(spec.computedColumns());
        RowPrinter printer = spec.printer(source.input(), out, () -> request.count(suffixes));
        print(suffixes, request.checkedAgainst(suffixes), printer);
      }
      out.commit();
    }
    return SUCCESS;
  }
}
