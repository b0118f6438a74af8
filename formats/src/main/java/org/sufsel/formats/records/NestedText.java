package org.sufsel.formats.records;

import java.io.Writer;
import java.util.Arrays;

/**
 * Holds back a string that a dotted path led to, since a top-level field with the dots in its name
 * may still follow, and would win. A string that outgrows the limit is passed on as it comes.
 */
final class NestedText extends Writer {
  private static final int LIMIT = 1 << 19;

  private final Utf8Writer output;
  private char[] held = new char[0];
  private int size;
  private boolean passedOn;

  NestedText(Utf8Writer output) {
    this.output = output;
  }

  @Override
  public void write(char[] chars, int offset, int length) {
    if (passedOn || length > LIMIT - size) {
      passOn();
      output.write(chars, offset, length);
      return;
    }
    if (size + length > held.length) {
      held = Arrays.copyOf(held, Math.min(LIMIT, 2 * (size + length)));
    }
    System.arraycopy(chars, offset, held, size, length);
    size += length;
  }

  /** Drops the string, and returns whether that was still possible. */
  boolean discard() {
    size = 0;
    return !passedOn;
  }

  /** Ends the string, and passes on what is held of it. */
  @Override
  public void flush() {
    passOn();
    output.flush();
    passedOn = false;
  }

  @Override
  public void close() {
    flush();
  }

  private void passOn() {
    output.write(held, 0, size);
    size = 0;
    passedOn = true;
  }
}
