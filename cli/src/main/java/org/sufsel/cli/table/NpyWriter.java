package org.sufsel.cli.table;

import java.util.List;
import java.util.function.LongSupplier;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.tokens.NpyHeader;

/** A NumPy array of records, with a 64-bit field for each column. */
final class NpyWriter implements TableWriter {
  private final Output out;

  /** The header states the number of rows, so they are counted before any is written. */
  NpyWriter(List<String> names, boolean header, LongSupplier rowCount, Output out) {
    refuseTerminal(out);
    this.out = out;
    if (header) {
      out.put(NpyHeader.ofRecords(names, rowCount.getAsLong()));
    }
  }

  static void refuseTerminal(Output out) {
    if (out.isTerminal()) {
      throw new CommandException("--output-format npy is binary: name a file for it with -o");
    }
  }

  @Override
  public void number(long value) {
    out.putLittleEndian(value, Long.BYTES);
  }

  @Override
  public Escaper startText() {
    throw new IllegalStateException("an array of numbers has no text cells");
  }

  @Override
  public void endText() {}

  @Override
  public void fraction(double value) {
    number(Double.doubleToLongBits(value));
  }

  @Override
  public void missing() {
    number(-1);
  }

  @Override
  public void singleByte(int value) {
    number(value);
  }

  @Override
  public void endRow() {}
}
