package org.sufsel.parquet;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;
import org.sufsel.formats.io.BadInput;

/** The compressions of a page. Both sides of each are off the heap. */
final class Codecs {
  private static final int STREAM_BUFFER = 64 << 10;

  private Codecs() {}

  /** Decompresses all of {@code source}, which must fill {@code target} exactly. */
  static void decompress(CompressionCodec codec, MemorySegment source, MemorySegment target)
      throws IOException {
    long size;
    try {
      size =
          switch (codec) {
            case UNCOMPRESSED -> copy(source, target);
            case SNAPPY -> BlockCodecs.fromSnappy(source, target);
            case LZ4_RAW -> BlockCodecs.fromLz4(source, target);
            case ZSTD -> Zstd.decompress(target.asByteBuffer(), source.asByteBuffer());
            case GZIP -> drain(new GZIPInputStream(stream(source), STREAM_BUFFER), target);
            case BROTLI -> drain(new BrotliInputStream(stream(source)), target);
            case LZO, LZ4 ->
                throw new BadInput(
                    "its pages are compressed with Hadoop's " + codec + ", which is not supported",
                    "write the file again with zstd, snappy or gzip");
          };
    } catch (LinkageError _) {
      throw unloadable(codec);
    }
    if (size != target.byteSize()) {
      throw new IOException("a page is shorter than its header says");
    }
  }

  static boolean canCompress(CompressionCodec codec) {
    return switch (codec) {
      case UNCOMPRESSED, SNAPPY, LZ4_RAW, ZSTD, GZIP -> true;
      case BROTLI, LZO, LZ4 -> false;
    };
  }

  /** Returns {@code source} compressed at the codec's usual level, in {@code buffer} if need be. */
  static MemorySegment compress(CompressionCodec codec, MemorySegment source, PageBuffer buffer)
      throws IOException {
    if (codec == CompressionCodec.UNCOMPRESSED) {
      return source;
    }
    // Snappy can expand a page most: by a sixth.
    MemorySegment target = buffer.take(source.byteSize() + source.byteSize() / 6 + 128);
    try {
      int size =
          switch (codec) {
            case SNAPPY -> BlockCodecs.toSnappy(source, target);
            case LZ4_RAW -> BlockCodecs.toLz4(source, target);
            case ZSTD ->
                Zstd.compress(
                    target.asByteBuffer(), source.asByteBuffer(), Zstd.defaultCompressionLevel());
            case GZIP -> gzip(source, target.asByteBuffer());
            default -> throw new IllegalArgumentException(codec.name());
          };
      return target.asSlice(0, size);
    } catch (LinkageError _) {
      throw unloadable(codec);
    }
  }

  private static int gzip(MemorySegment source, ByteBuffer target) throws IOException {
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int value) {
            target.put((byte) value);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            target.put(bytes, offset, length);
          }
        };
    try (OutputStream gzip = new GZIPOutputStream(sink, STREAM_BUFFER)) {
      stream(source).transferTo(gzip);
    }
    return target.position();
  }

  /** The libraries unpack their native code into a file, and load that. */
  private static BadInput unloadable(CompressionCodec codec) {
    return new BadInput(
        "the %s codec cannot be loaded from %s"
            .formatted(codec, System.getProperty("java.io.tmpdir")),
        "make that folder writable and executable");
  }

  private static long copy(MemorySegment source, MemorySegment target) {
    target.copyFrom(source);
    return source.byteSize();
  }

  private static InputStream stream(MemorySegment bytes) {
    return ByteBufferInputStream.wrap(bytes.asByteBuffer());
  }

  private static long drain(InputStream source, MemorySegment target) throws IOException {
    try (source) {
      byte[] buffer = new byte[STREAM_BUFFER];
      long size = 0;
      for (int count; (count = source.read(buffer)) > 0; size += count) {
        MemorySegment.copy(buffer, 0, target, ValueLayout.JAVA_BYTE, size, count);
      }
      return size;
    }
  }
}
