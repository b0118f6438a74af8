package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.sufsel.cli.output.Decimals;
import org.sufsel.cli.output.Output;

/** Tab-separated values, one row to a line. */
final class TsvWriter implements TableWriter {
  private final Output out;
  private final Escaper escaper;
  private boolean inRow;

  TsvWriter(List<String> names, boolean header, Output out) {
    this.out = out;
    this.escaper = new Escaper(Escaper.Syntax.TSV, out);
    if (header) {
      out.put((String.join("\t", names) + "\n").getBytes(US_ASCII));
    }
  }

  @Override
  public void number(long value) {
    startCell();
    out.putDecimal(value);
  }

  @Override
  public Escaper startText() {
    startCell();
    return escaper;
  }

  @Override
  public void endText() {}

  @Override
  public void fraction(double value) {
    startCell();
    out.put(Decimals.fraction(value));
  }

  @Override
  public void missing() {
    startCell();
  }

  @Override
  public void singleByte(int value) {
    startCell();
    escaper.putByte(value);
  }

  @Override
  public void endRow() {
    out.put('\n');
    inRow = false;
  }

  private void startCell() {
    if (inRow) {
      out.put('\t');
    }
    inRow = true;
  }
}
