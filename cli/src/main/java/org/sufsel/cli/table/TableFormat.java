package org.sufsel.cli.table;

import java.util.List;
import java.util.function.LongSupplier;
import org.sufsel.cli.output.Output;

/** The values of {@code --output-format}. */
public enum TableFormat {
  TSV,
  JSONL,
  NPY,
  /** TSV with no header, and with the columns that its caller must choose. */
  BED;

  /**
   * Starts a table of {@code rowCount} rows with these column names. Only TSV can do without its
   * {@code header}, and only the {@code first} part of a table has one.
   */
  TableWriter open(
      List<String> names, boolean header, boolean first, LongSupplier rowCount, Output out) {
    return switch (this) {
      case TSV -> new TsvWriter(names, header && first, out);
      case BED -> new TsvWriter(names, false, out);
      case JSONL -> new JsonLinesWriter(names, out);
      case NPY -> new NpyWriter(names, first, rowCount, out);
    };
  }
}
