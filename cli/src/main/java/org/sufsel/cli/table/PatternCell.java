package org.sufsel.cli.table;

/** A pattern as it was written, and its 0-based number, which a NumPy table holds instead. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, never changed.
public record PatternCell(int number, byte[] bytes) {
  void write(TableWriter table) {
    if (table instanceof NpyWriter) {
      table.number(number);
    } else {
      table.text(bytes, bytes.length);
    }
  }
}
