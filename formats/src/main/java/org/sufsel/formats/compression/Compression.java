package org.sufsel.formats.compression;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;

/** The compressions that are recognised, by content. A decoder's classes load on its first use. */
public enum Compression {
  NONE(""),
  GZIP("1f8b08"),
  ZSTD("28b52ffd"),
  XZ("fd377a585a00"),
  BZIP2("425a68");

  private static final int LONGEST_MAGIC = 10;

  private final String magic;

  Compression(String magic) {
    this.magic = magic;
  }

  /** The compression that a file name's extension, in lower case, announces. */
  public static Compression ofExtension(String extension) {
    return switch (extension) {
      case "gz", "bgz", "gzip" -> GZIP;
      case "zst", "zstd" -> ZSTD;
      case "xz" -> XZ;
      case "bz2" -> BZIP2;
      default -> NONE;
    };
  }

  /**
   * Recognises the input, without consuming any.
   *
   * @param named what the file's name announces, which matters only if it is cut inside its magic
   */
  public static Compression of(ByteInput input, Compression named) throws IOException {
    byte[] head = input.peek(LONGEST_MAGIC);
    String hex = HexFormat.of().formatHex(head);
    if (named != NONE && head.length < LONGEST_MAGIC) {
      if (named.magic.startsWith(hex) || hex.startsWith(named.magic)) {
        throw named.cutShort(head.length);
      }
    }
    for (Compression compression : List.of(GZIP, ZSTD, XZ)) {
      if (hex.startsWith(compression.magic)) {
        return compression;
      }
    }
    if (hex.startsWith("5") && hex.startsWith("2a4d18", 2)) { // zstd's skippable frame, 0x184d2a5?.
      return ZSTD;
    }
    return hex.startsWith(BZIP2.magic) && (named == BZIP2 || opensBzip2Block(head)) ? BZIP2 : NONE;
  }

  /**
   * Decompresses the input in {@code memory} bytes, and tells {@code warn} if it may not be whole.
   */
  public ByteInput open(ByteInput input, long memory, Consumer<Message> warn) throws IOException {
    return this == NONE ? input : new ByteInput(Decompressed.open(this, input, memory, warn));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  InputStream decoder(ByteInput input, long memory, Consumer<Message> warn) throws IOException {
    return switch (this) {
      case NONE -> input;
      case GZIP -> GzipMembers.open(input, warn);
      case ZSTD -> ZstdFrames.open(input, memory);
      case XZ -> XzStreams.open(input, memory);
      case BZIP2 -> Bzip2Streams.open(input);
    };
  }

  BadInput cutShort(long bytes) {
    return new BadInput(
        "the %s stream is cut short after %d bytes".formatted(this, bytes),
        "copy or download the file again, or use %s if it is not compressed",
        Setting.FORMAT.to("raw"));
  }

  /**
   * "BZh" could start any text, so a level and the magic of a block (π) or the end (√π) must
   * follow.
   */
  private static boolean opensBzip2Block(byte[] head) {
    if (head.length < 5 || head[3] < '1' || head[3] > '9') {
      return false;
    }
    String mark = HexFormat.of().formatHex(Arrays.copyOfRange(head, 4, head.length));
    return "314159265359".startsWith(mark) || "177245385090".startsWith(mark);
  }
}
