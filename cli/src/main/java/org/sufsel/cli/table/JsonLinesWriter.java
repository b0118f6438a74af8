package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.sufsel.cli.output.Decimals;
import org.sufsel.cli.output.Output;

/** One JSON object to a line. */
final class JsonLinesWriter implements TableWriter {
  private final Output out;
  private final Escaper escaper;

  /** For each column, everything between the previous value and its own. */
  private final byte[][] keys;

  private int column;

  JsonLinesWriter(List<String> names, Output out) {
    this.out = out;
    this.escaper = new Escaper(Escaper.Syntax.JSON, out);
    this.keys = new byte[names.size()][];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((i == 0 ? "{\"" : ",\"") + names.get(i) + "\":").getBytes(US_ASCII);
    }
  }

  @Override
  public void number(long value) {
    out.put(keys[column++]);
    out.putDecimal(value);
  }

  @Override
  public Escaper startText() {
    out.put(keys[column++]);
    out.put('"');
    return escaper;
  }

  @Override
  public void endText() {
    out.put('"');
  }

  @Override
  public void fraction(double value) {
    out.put(keys[column++]);
    out.put(Decimals.fraction(value));
  }

  @Override
  public void missing() {
    out.put(keys[column++]);
    out.put("null");
  }

  @Override
  public void singleByte(int value) {
    startText().putByte(value);
    endText();
  }

  @Override
  public void endRow() {
    out.put('}');
    out.put('\n');
    column = 0;
  }
}
