package org.sufsel.formats.compression;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.sufsel.formats.io.LittleEndian;

/**
 * Writes bgzip's form of gzip, which samtools needs in order to index a file: members of at most 64
 * KiB that state their own size, and an empty one at the end.
 */
final class BgzfBlocks extends OutputStream {
  /** A gzip header whose extra field is BC, up to that field's value: the member's size less 1. */
  private static final byte[] MAGIC = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

  private static final int EXTRA_AT = 10;
  private static final int HEADER = MAGIC.length + Short.BYTES;
  private static final int TRAILER = 2 * Integer.BYTES;

  /** Even bytes that do not compress fit a member when there are this many. */
  private static final int MAX_DATA = 0xff00;

  private final OutputStream output;
  private final Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, /* nowrap= */ true);
  private final byte[] data = new byte[MAX_DATA];
  private final byte[] member = Arrays.copyOf(MAGIC, 1 << 16);
  private int size;

  BgzfBlocks(OutputStream output) {
    this.output = output;
  }

  static boolean hasMagic(byte[] head) {
    return head.length >= MAGIC.length
        && head[3] == MAGIC[3]
        && Arrays.equals(head, EXTRA_AT, MAGIC.length, MAGIC, EXTRA_AT, MAGIC.length);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, MAX_DATA - size);
      System.arraycopy(bytes, offset + done, data, size, count);
      size += count;
      done += count;
      if (size == MAX_DATA) {
        writeMember();
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (output;
        deflater) {
      if (size > 0) {
        writeMember();
      }
      writeMember();
    }
  }

  private void writeMember() throws IOException {
    deflater.reset();
    deflater.setInput(data, 0, size);
    deflater.finish();
    int end = HEADER + deflater.deflate(member, HEADER, member.length - HEADER - TRAILER);
    assert deflater.finished();
    CRC32 checksum = new CRC32();
    checksum.update(data, 0, size);
    LittleEndian.put(member, MAGIC.length, Short.BYTES, end + TRAILER - 1);
    LittleEndian.put(member, end, Integer.BYTES, checksum.getValue());
    LittleEndian.put(member, end + Integer.BYTES, Integer.BYTES, size);
    output.write(member, 0, end + TRAILER);
    size = 0;
  }
}
