package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Writes a table in one format, cell by cell from left to right. */
interface TableWriter {
  /** A cell with a number that is not negative. */
  void number(long value);

  /** A cell with {@code bytes[0, length)}, which may be anything but are read as UTF-8. */
  void text(byte[] bytes, int length);

  default void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    text(bytes, bytes.length);
  }

  /** A cell with one byte, as text where the format has text and otherwise as a number. */
  void singleByte(int value);

  void endRow();
}
