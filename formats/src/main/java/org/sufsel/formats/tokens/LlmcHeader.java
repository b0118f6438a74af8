package org.sufsel.formats.tokens;

import java.io.IOException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.LittleEndian;

/** The header of llm.c's token files: 256 numbers, of which a magic, a version and a count. */
public final class LlmcHeader {
  private static final int BYTES = 1024;
  private static final long U16_MAGIC = 20240520;
  private static final long U16_VERSION = 1;
  private static final long U32_MAGIC = 20240801;
  private static final long U32_VERSION = 7;

  private LlmcHeader() {}

  public static boolean hasMagic(ByteInput input) throws IOException {
    return input.request(Integer.BYTES)
        && (field(input, 0) == U16_MAGIC || field(input, 0) == U32_MAGIC);
  }

  /** Consumes the header. */
  public static TokenArray read(ByteInput input) throws IOException {
    if (!input.request(BYTES)) {
      throw new BadInput(
          "its llm.c header is cut short after " + input.remaining() + " bytes",
          "copy the file again, or use --format raw if it has no header");
    }
    boolean wide = field(input, 0) == U32_MAGIC;
    if (field(input, 1) != (wide ? U32_VERSION : U16_VERSION)) {
      throw new BadInput(
          "its llm.c header has the unknown version " + field(input, 1),
          "remove the header, and give the tokens' width with --symbols");
    }
    TokenArray array = new TokenArray(wide ? 4 : 2, false, false, field(input, 2));
    input.advance(BYTES);
    return array;
  }

  private static long field(ByteInput input, int index) {
    int offset = input.position() + index * Integer.BYTES;
    return LittleEndian.unsigned(input.buffer(), offset, Integer.BYTES);
  }
}
