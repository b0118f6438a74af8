package org.sufsel.cli.table;

import java.util.List;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.ScratchFiles;

/** The values of {@code --output-format}. */
public enum TableFormat {
  TSV,
  JSONL,
  NPY;

  /** Starts a table with these column names. Only TSV can do without its {@code header}. */
  public TableWriter open(List<String> names, boolean header, Output out, ScratchFiles scratch) {
    return switch (this) {
      case TSV -> new TsvWriter(names, header, out);
      case JSONL -> new JsonLinesWriter(names, out);
      case NPY -> new NpyWriter(names, out, scratch);
    };
  }
}
