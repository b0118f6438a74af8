package org.sufsel.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Checks strings of any length. Most pages have no checksum, so this also shows much damage. */
final class Utf8Check {
  private static final int BLOCK = 8 << 10;

  private final CharsetDecoder decoder = UTF_8.newDecoder();

  /** The decoder is fast only from one array to another. */
  private final byte[] block = new byte[BLOCK];

  private final CharBuffer discarded = CharBuffer.allocate(BLOCK);

  boolean accepts(MemorySegment text) {
    for (long done = 0; done < text.byteSize(); ) {
      int count = (int) Math.min(BLOCK, text.byteSize() - done);
      MemorySegment.copy(text, ValueLayout.JAVA_BYTE, done, block, 0, count);
      ByteBuffer bytes = ByteBuffer.wrap(block, 0, count);
      boolean isLast = done + count == text.byteSize();
      if (decoder.reset().decode(bytes, discarded.clear(), isLast).isError()) {
        return false;
      }
      done += bytes.position(); // A character that the block cuts starts the next one.
    }
    return true;
  }
}
