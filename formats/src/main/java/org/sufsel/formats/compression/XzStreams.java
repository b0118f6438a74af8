package org.sufsel.formats.compression;

import java.io.IOException;
import java.io.InputStream;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.formats.io.BulkStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Decodes xz streams end to end. Each block's window must fit the cap, and is on the heap. */
final class XzStreams extends BulkStream {
  private final InputStream decoder;

  private XzStreams(InputStream decoder) {
    this.decoder = decoder;
  }

  static InputStream open(InputStream input, long memory) throws IOException {
    int kibibytes = Math.clamp((memory - Decompressed.OVERHEAD) >> 10, 0, Integer.MAX_VALUE);
    return new XzStreams(new XZInputStream(input, kibibytes));
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    try {
      return decoder.read(target, offset, length);
    } catch (MemoryLimitException e) {
      long required = ((long) e.getMemoryNeeded() << 10) + Decompressed.OVERHEAD;
      throw new InsufficientMemoryException("the xz window", required);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
