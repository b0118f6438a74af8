package org.sufsel.spark.command;

import java.util.OptionalLong;
import org.sufsel.Rows;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.table.RowKind;
import org.sufsel.cli.table.RowPrinter;
import org.sufsel.cli.table.TableOptions;
import org.sufsel.spark.job.PartWriter;

/** Writes a part of a table. */
record TablePartWriter(RowPrinter printer, Output out) implements PartWriter {
  /** For a table that shows a terminator as this value. */
  static Factory factory(TableOptions options, long terminator) {
    return (corpus, query, first, files) -> {
      Input input = new Input(corpus, query.sentinel(), OptionalLong.of(terminator));
      Output out = Output.into("a part of the table", files.getFirst());
      RowPrinter printer =
          options
              .spec(RowKind.RANKED)
              .partPrinter(input, out, first, () -> query.ranks().count(0, input.positions()));
      return new TablePartWriter(printer, out);
    };
  }

  @Override
  public void write(Rows rows) {
    printer.print(rows, 0, rows.size());
  }

  @Override
  public void finish() {
    out.commit();
  }
}
