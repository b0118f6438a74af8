package org.sufsel.formats.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by its bulk read. */
public abstract class BulkStream extends InputStream {
  protected BulkStream() {}

  /** Reads at least one of {@code length} bytes, which is positive, or returns -1 at the end. */
  protected abstract int readSome(byte[] target, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] target, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(target, offset, length);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }
}
