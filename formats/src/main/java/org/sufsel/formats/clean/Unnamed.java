package org.sufsel.formats.clean;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.store.DocumentSink;

/** A sink that has no use for the names of files and documents. */
abstract class Unnamed implements DocumentSink {
  private static final ByteSink NOWHERE =
      new ByteSink() {
        @Override
        public void write(int value) {}

        @Override
        public void write(byte[] bytes, int offset, int length) {}

        @Override
        public void write(MemorySegment bytes) {}

        @Override
        public void writeNumber(long value, int width) {}
      };

  @Override
  public final void startFile(String file) {}

  @Override
  public final ByteSink name() {
    return NOWHERE;
  }
}
