package org.sufsel.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * A window that slides over a stream. Parsers look ahead in it, and work on {@code
 * buffer()[position(), limit())} in bulk. Each refill checks for an interrupt.
 */
@SuppressWarnings("InputStreamSlowMultibyteRead") // The bulk read is inherited.
public final class ByteInput extends BulkStream {
  /** How far one can look ahead. */
  public static final int WINDOW = 64 << 10;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  private final InputStream source;
  private final byte[] buffer = new byte[WINDOW];
  private int position;
  private int limit;
  private long bytesBeforeBuffer;
  private boolean ended;

  public ByteInput(InputStream source) {
    this.source = source;
  }

  public byte[] buffer() {
    return buffer;
  }

  public int position() {
    return position;
  }

  public int limit() {
    return limit;
  }

  /** The bytes in the window. */
  public int remaining() {
    return limit - position;
  }

  /** The bytes consumed so far. */
  public long offset() {
    return bytesBeforeBuffer + position;
  }

  /** Consumes bytes that are in the window. */
  public void advance(int count) {
    position += count;
  }

  /** Consumes bytes without reading them. The stream must be a regular file that has them. */
  public void seekPast(long count) throws IOException {
    int inWindow = (int) Math.min(count, remaining());
    advance(inWindow);
    source.skipNBytes(count - inWindow);
    bytesBeforeBuffer += count - inWindow;
  }

  /** Brings {@code count} bytes into the window, and returns whether the stream had that many. */
  public boolean request(int count) throws IOException {
    return remaining() >= count || refill(count);
  }

  /** The next byte, or -1 at the end, without consuming it. */
  public int peek() throws IOException {
    return request(1) ? Byte.toUnsignedInt(buffer[position]) : -1;
  }

  /** A copy of the next {@code count} bytes, or as many as there are, without consuming them. */
  public byte[] peek(int count) throws IOException {
    request(count);
    return Arrays.copyOfRange(buffer, position, position + Math.min(count, remaining()));
  }

  /** Whether these bytes come next. */
  public boolean startsWith(byte[] prefix) throws IOException {
    return request(prefix.length)
        && Arrays.equals(buffer, position, position + prefix.length, prefix, 0, prefix.length);
  }

  /** Consumes UTF-8's byte order mark, if it comes next. */
  public void skipByteOrderMark() throws IOException {
    if (peek() == 0xef && startsWith(BYTE_ORDER_MARK)) {
      advance(BYTE_ORDER_MARK.length);
    }
  }

  @Override
  public int read() throws IOException {
    return request(1) ? Byte.toUnsignedInt(buffer[position++]) : -1;
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    if (!request(1)) {
      return -1;
    }
    int count = Math.min(length, remaining());
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private boolean refill(int count) throws IOException {
    System.arraycopy(buffer, position, buffer, 0, remaining());
    bytesBeforeBuffer += position;
    limit -= position;
    position = 0;
    while (limit < count && !ended) {
      Interrupts.check();
      int read = source.read(buffer, limit, buffer.length - limit);
      ended = read < 0;
      limit += Math.max(read, 0);
    }
    return limit >= count;
  }
}
