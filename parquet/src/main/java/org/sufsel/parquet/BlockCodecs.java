package org.sufsel.parquet;

import io.airlift.compress.v3.lz4.Lz4Compressor;
import io.airlift.compress.v3.lz4.Lz4Decompressor;
import io.airlift.compress.v3.lz4.Lz4NativeDecompressor;
import io.airlift.compress.v3.snappy.SnappyCompressor;
import io.airlift.compress.v3.snappy.SnappyDecompressor;
import io.airlift.compress.v3.snappy.SnappyNativeDecompressor;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Snappy and LZ4. Their library unpacks native code into files that only an orderly exit of the JVM
 * would remove, so it is given a folder of its own, which goes as soon as the code is loaded.
 */
final class BlockCodecs {
  /** Read once, when the library first loads. The build renames it in our copy. */
  private static final String FOLDER_PROPERTY = "aircompressor.tmpdir";

  static {
    try {
      loadNativeCode(Files.createTempDirectory("sufsel"));
    } catch (IOException _) {
      // With nowhere to unpack it, the library uses its Java code.
    }
  }

  private BlockCodecs() {}

  private static void loadNativeCode(Path folder) throws IOException {
    System.setProperty(FOLDER_PROPERTY, folder.toString());
    try {
      var _ = SnappyNativeDecompressor.isEnabled();
      var _ = Lz4NativeDecompressor.isEnabled();
    } finally {
      System.clearProperty(FOLDER_PROPERTY);
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  static int fromSnappy(MemorySegment source, MemorySegment target) {
    return SnappyDecompressor.create().decompress(source, target);
  }

  static int toSnappy(MemorySegment source, MemorySegment target) {
    return SnappyCompressor.create().compress(source, target);
  }

  static int fromLz4(MemorySegment source, MemorySegment target) {
    return Lz4Decompressor.create().decompress(source, target);
  }

  static int toLz4(MemorySegment source, MemorySegment target) {
    return Lz4Compressor.create().compress(source, target);
  }
}
