package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;

/** Writes a table in one format, cell by cell from left to right. */
interface TableWriter {
  /** A cell with a number that is not negative. */
  void number(long value);

  /** A cell with a number from 0 to 1. */
  void fraction(double value);

  /** A cell with no value. */
  void missing();

  /** Starts a cell of text, and returns what its parts are written to until {@link #endText}. */
  Escaper startText();

  void endText();

  /** A cell with {@code bytes[0, length)}, which may be anything but are read as UTF-8. */
  default void text(byte[] bytes, int length) {
    startText().put(bytes, length);
    endText();
  }

  /** A cell of any length, which is never held whole. */
  default void text(MemorySegment bytes) {
    startText().put(bytes);
    endText();
  }

  default void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    text(bytes, bytes.length);
  }

  /** A cell with one byte, as text where the format has text and otherwise as a number. */
  void singleByte(int value);

  void endRow();
}
