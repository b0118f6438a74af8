package org.sufsel.formats.arrays;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongUnaryOperator;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.tokens.NpyHeader;
import org.sufsel.formats.tokens.TokenArray;
import org.sufsel.memory.Segments;

/**
 * A mapped array of unsigned little-endian entries, bare or in a NumPy file.
 *
 * @param width the bytes in an entry
 */
public record StoredArray(MemorySegment bytes, int width) implements LongUnaryOperator {
  /**
   * Maps a file. Without a header, its width is its size divided by {@code rows}. If that is no
   * valid width, or {@code rows} is 0, it is {@code defaultWidth}.
   */
  public static StoredArray map(Path file, int defaultWidth, long rows, Arena arena)
      throws IOException {
    return map(file, ArraySpec.isNpy(file), defaultWidth, rows, arena);
  }

  /** As the other {@code map}, but {@code isNpy} says whether to look for a header. */
  static StoredArray map(Path file, boolean isNpy, int defaultWidth, long rows, Arena arena)
      throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInput("it is not a regular file", "save the array to a file, and name that");
    }
    MemorySegment bytes = Segments.uniform(Mapping.of(file, arena));
    try (ByteInput head = new ByteInput(Files.newInputStream(file))) {
      if (!isNpy || !NpyHeader.hasMagic(head)) {
        long size = bytes.byteSize();
        boolean fits = rows > 0 && size > 0 && size % rows == 0 && size / rows <= Long.BYTES;
        return new StoredArray(bytes, fits ? (int) (size / rows) : defaultWidth);
      }
      TokenArray entries = NpyHeader.read(head);
      if (entries.bigEndian() && entries.bytes() > 1) {
        throw new BadInput("its entries are big-endian", "save it with a little-endian dtype");
      }
      return new StoredArray(bytes.asSlice(head.offset()), entries.bytes());
    }
  }

  @Override
  public long applyAsLong(long index) {
    long offset = index * width;
    if (offset <= bytes.byteSize() - Long.BYTES && width > 0) {
      // Reads 8 bytes and keeps the low width bytes.
      return bytes.get(LittleEndian.LONG, offset) & (-1L >>> (Long.SIZE - Byte.SIZE * width));
    }
    return LittleEndian.unsigned(
        bytes.asSlice(offset, width).toArray(ValueLayout.JAVA_BYTE), 0, width);
  }
}
