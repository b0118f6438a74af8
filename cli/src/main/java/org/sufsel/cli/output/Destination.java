package org.sufsel.cli.output;

import java.io.Closeable;
import java.io.IOException;

/** Where an {@link Output}'s bytes go. Closing one that was not committed abandons it. */
interface Destination extends Closeable {
  void write(byte[] bytes, int length) throws IOException;

  /** Declares the output complete. */
  default void commit() throws IOException {}

  @Override
  default void close() throws IOException {}

  /** A destination whose start can still be changed after more has been written. */
  interface Revisable extends Destination {
    void overwriteStart(byte[] bytes) throws IOException;
  }
}
