package org.sufsel.formats.io;

import java.lang.foreign.MemorySegment;

/** Takes bytes in order. It reports a failure as an unchecked exception. */
public interface ByteSink {
  /** Appends the low byte of {@code value}. */
  void write(int value);

  void write(byte[] bytes, int offset, int length);

  void write(MemorySegment bytes);

  /** Appends a little-endian number of {@code width} bytes. */
  void writeNumber(long value, int width);
}
