package org.sufsel.formats.compression;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.BulkStream;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.LittleEndian;

/**
 * Passes zstd frames (RFC 8878) to the decoder unchanged, following their headers on the way. So
 * each frame's window is checked against the cap before it is allocated, and a cut is seen wherever
 * it falls.
 */
final class ZstdFrames extends BulkStream {
  private static final long FRAME_MAGIC = 0xfd2f_b528L;
  private static final long SKIPPABLE_MAGIC = 0x184d_2a50L;
  private static final int LARGEST_WINDOW_LOG = 31;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int HAS_CHECKSUM = 0x04;
  private static final int RLE_BLOCK = 1;

  private final ByteInput input;
  private final long memory;

  /** The bytes to pass on before the next header. */
  private long untilHeader;

  private boolean inFrame;
  private int checksumBytes;

  private ZstdFrames(ByteInput input, long memory) {
    this.input = input;
    this.memory = memory;
  }

  static InputStream open(ByteInput input, long memory) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(new ZstdFrames(input, memory))
          .setLongMax(LARGEST_WINDOW_LOG);
    } catch (LinkageError _) { // The library unpacks its native code into a file, and loads that.
      throw new BadInput(
          "the zstd decoder cannot be loaded from " + System.getProperty("java.io.tmpdir"),
          "it takes a folder that is writable and not noexec, which is --tmp for the command and java.io.tmpdir in Java");
    }
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    if (untilHeader == 0) {
      if (!inFrame && !input.request(1)) {
        return -1;
      }
      untilHeader = inFrame ? startBlock() : startFrame();
    }
    int count = input.read(target, offset, (int) Math.min(length, untilHeader));
    if (count < 0) {
      throw new EOFException();
    }
    untilHeader -= count;
    return count;
  }

  /** Returns the size of the frame's header, or of all of a skippable frame. */
  private long startFrame() throws IOException {
    long magic = field(0, 4);
    if ((magic & ~0xf) == SKIPPABLE_MAGIC) { // Its low 4 bits are free.
      return 8 + field(4, 4);
    }
    if (magic != FRAME_MAGIC) {
      throw new IOException("what follows a frame is not another");
    }
    int flags = (int) field(4, 1);
    boolean hasWindow = (flags & SINGLE_SEGMENT) == 0;
    // Flag bits 0-1 select a dictionary ID of 0, 1, 2 or 4 bytes, which the content size follows.
    int dictionaryOffset = hasWindow ? 6 : 5;
    int sizeOffset = dictionaryOffset + ((1 << (flags & 3)) >> 1);
    long dictionary = field(dictionaryOffset, sizeOffset - dictionaryOffset);
    if (dictionary != 0) {
      throw new BadInput(
          "the zstd stream is compressed with a dictionary, whose ID is " + dictionary,
          "pipe it through 'zstd -dc -D DICTIONARY'");
    }
    // Bits 6-7 select a content size of 1, 2, 4 or 8 bytes. With a window, 0 means none.
    int sizeBytes = hasWindow && flags >> 6 == 0 ? 0 : 1 << (flags >> 6);
    long size = field(sizeOffset, sizeBytes) + (sizeBytes == 2 ? 256 : 0);
    long window = hasWindow ? windowSize((int) field(5, 1)) : size;
    if (window < 0 || window > 1L << LARGEST_WINDOW_LOG) {
      throw new IOException("a frame's window is over zstd's limit of 2G");
    }
    long required = Decompressed.OVERHEAD + (size > 0 ? Math.min(window, size) : window);
    if (required > memory) {
      throw new InsufficientMemoryException("the zstd window", required);
    }
    checksumBytes = (flags & HAS_CHECKSUM) != 0 ? 4 : 0;
    inFrame = true;
    return (long) sizeOffset + sizeBytes;
  }

  /** Returns the size of the block, with its header and any checksum after it. */
  private long startBlock() throws IOException {
    long header = field(0, 3);
    // Bit 0 marks the last block, bits 1-2 are the type, and the rest is the size.
    inFrame = (header & 1) == 0;
    long size = (header >> 1 & 3) == RLE_BLOCK ? 1 : header >> 3;
    return 3 + size + (inFrame ? 0 : checksumBytes);
  }

  /** The top 5 bits are an exponent, and the low 3 add eighths. */
  private static long windowSize(int descriptor) {
    long base = 1L << (10 + (descriptor >> 3));
    return base + base / 8 * (descriptor & 7);
  }

  private long field(int offset, int width) throws IOException {
    if (!input.request(offset + width)) {
      throw new EOFException();
    }
    return LittleEndian.unsigned(input.buffer(), input.position() + offset, width);
  }
}
