package org.sufsel.formats.compression;

import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Compresses as an input was compressed, at the usual level of each tool: a file does not record
 * its own. Closing the result ends the stream, and closes {@code output}.
 */
public final class Compressor {
  /** The bytes of a file that {@link #like} looks at. */
  public static final int HEAD = 16;

  private static final int GZIP_BUFFER = 64 << 10;

  private Compressor() {}

  /**
   * Opens a stream of the kind that starts with {@code head}.
   *
   * @param memory the bytes that xz may hold, which decide its level
   */
  public static OutputStream like(
      Compression compression, byte[] head, OutputStream output, long memory) throws IOException {
    return switch (compression) {
      case NONE -> output;
      case GZIP ->
          BgzfBlocks.hasMagic(head)
              ? new BgzfBlocks(output)
              : new GZIPOutputStream(output, GZIP_BUFFER);
      case ZSTD -> Zstd.open(output);
      case XZ -> Xz.open(output, memory);
      case BZIP2 -> Bzip2.open(output);
    };
  }

  // A class for each library, so that it loads only if it is used.

  private static final class Zstd {
    static OutputStream open(OutputStream output) throws IOException {
      return new ZstdOutputStreamNoFinalizer(output).setChecksum(true);
    }
  }

  private static final class Xz {
    static OutputStream open(OutputStream output, long memory) throws IOException {
      int preset = LZMA2Options.PRESET_DEFAULT;
      while (preset > 0 && new LZMA2Options(preset).getEncoderMemoryUsage() > memory >> 10) {
        preset--;
      }
      return new XZOutputStream(output, new LZMA2Options(preset));
    }
  }

  private static final class Bzip2 {
    static OutputStream open(OutputStream output) throws IOException {
      return new BZip2CompressorOutputStream(output);
    }
  }
}
