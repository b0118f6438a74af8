package org.sufsel.cli.table;

/**
 * A pattern as it was written, its 0-based number, which a NumPy table holds instead, and its name
 * in UTF-8.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, never changed.
public record PatternCell(int number, byte[] bytes, byte[] name) {
  void writeName(TableWriter table) {
    table.text(name, name.length);
  }

  void write(TableWriter table) {
    if (table instanceof NpyWriter) {
      table.number(number);
    } else {
      table.text(bytes, bytes.length);
    }
  }
}
