package org.sufsel.formats.compression;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.io.BulkStream;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.LittleEndian;

/**
 * Inflates gzip members end to end (RFC 1952), and checks each. The JDK's stream takes a cut or
 * damaged header after the first member for the end of the data. That of commons-compress can only
 * refuse all bytes after the last member or ignore them all, whereas gzip allows zeros.
 */
final class GzipMembers extends BulkStream {
  private static final int MAGIC_AND_METHOD = 0x088b1f;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED_FLAGS = 0xe0;

  /** The extra field of a bgzip block starts with "BC" and a length of 2. */
  private static final int BGZIP_FIELD = 0x0002_4342;

  private final ByteInput input;
  private final Consumer<Message> warn;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private boolean inMember;

  /** Whether the last member was a bgzip block with data. Most writers end with an empty one. */
  private boolean needsEofBlock;

  private GzipMembers(ByteInput input, Consumer<Message> warn) {
    this.input = input;
    this.warn = warn;
  }

  static InputStream open(ByteInput input, Consumer<Message> warn) {
    return new GzipMembers(input, warn);
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    while (inMember || startMember()) {
      int count = inflate(target, offset, length);
      crc.update(target, offset, count);
      if (inflater.finished()) {
        endMember();
      }
      if (count > 0) {
        return count;
      }
    }
    return -1;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private int inflate(byte[] target, int offset, int length) throws IOException {
    require(1); // At least the trailer is still to come.
    inflater.setInput(input.buffer(), input.position(), input.remaining());
    try {
      int count = inflater.inflate(target, offset, length);
      input.advance(input.remaining() - inflater.getRemaining());
      return count;
    } catch (DataFormatException e) {
      input.advance(input.remaining() - inflater.getRemaining());
      throw new IOException(e.getMessage(), e);
    }
  }

  private boolean startMember() throws IOException {
    if (endsInPadding()) {
      if (needsEofBlock) {
        warn.accept(Message.of("bgzip's empty last block is missing, so it may be cut short"));
        needsEofBlock = false;
      }
      return false;
    }
    if (number(3) != MAGIC_AND_METHOD) {
      throw new ZipException("what follows a member is not another");
    }
    long flags = number(1);
    if ((flags & RESERVED_FLAGS) != 0) {
      throw new ZipException("a member has unknown flags");
    }
    skip(6); // The time, the level and the system.
    int extra = (flags & HAS_EXTRA) != 0 ? (int) number(2) : 0;
    require(extra);
    needsEofBlock = extra >= 4 && peekNumber(4) == BGZIP_FIELD;
    skip(extra);
    // The name and the comment each end in a zero byte.
    for (int strings = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); strings > 0; ) {
      strings -= number(1) == 0 ? 1 : 0;
    }
    skip((flags & HAS_HEADER_CRC) != 0 ? 2 : 0);
    inflater.reset();
    crc.reset();
    inMember = true;
    return true;
  }

  /** Like gzip itself, this allows zeros after the last member, which tapes and tar add. */
  private boolean endsInPadding() throws IOException {
    if (input.peek() != 0) {
      return input.peek() < 0;
    }
    while (input.peek() == 0) {
      input.advance(1);
    }
    if (input.peek() > 0) {
      throw new ZipException("data follows the padding");
    }
    return true;
  }

  private void endMember() throws IOException {
    long size = inflater.getBytesWritten();
    if (number(4) != crc.getValue() || number(4) != (size & 0xffff_ffffL)) {
      throw new ZipException("a member's checksum or length is wrong");
    }
    needsEofBlock &= size > 0;
    inMember = false;
  }

  private long number(int width) throws IOException {
    long value = peekNumber(width);
    input.advance(width);
    return value;
  }

  private long peekNumber(int width) throws IOException {
    require(width);
    return LittleEndian.unsigned(input.buffer(), input.position(), width);
  }

  private void skip(int count) throws IOException {
    require(count);
    input.advance(count);
  }

  private void require(int count) throws IOException {
    if (!input.request(count)) {
      throw new EOFException();
    }
  }
}
