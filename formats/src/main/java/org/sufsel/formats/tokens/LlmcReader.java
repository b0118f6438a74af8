package org.sufsel.formats.tokens;

import java.io.IOException;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;

/**
 * Reads llm.c's token files. The header is 256 ints, starting with a magic, a version and a count.
 */
public final class LlmcReader implements FormatReader {
  private static final int BYTES = 1024;
  private static final long U16_MAGIC = 20240520;
  private static final long U16_VERSION = 1;
  private static final long U32_MAGIC = 20240801;
  private static final long U32_VERSION = 7;

  @Override
  public boolean hasMagic(ByteInput input) throws IOException {
    return input.request(Integer.BYTES)
        && (field(input, 0) == U16_MAGIC || field(input, 0) == U32_MAGIC);
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    if (annotate) {
      throw Rewriter.cannotAnnotate("a token file");
    }
    byte[] header = input.bytes().peek(BYTES);
    return new TokenRewriter(
        input,
        readHeader(input.bytes()),
        count -> {
          LittleEndian.put(header, 2 * Integer.BYTES, Integer.BYTES, count);
          return header;
        });
  }

  @Override
  public Decoder open(OpenSource input) throws IOException {
    return new TokenDecoder("llm.c", input, readHeader(input.bytes()));
  }

  private TokenArray readHeader(ByteInput input) throws IOException {
    if (!hasMagic(input)) {
      throw new BadInput(
          "it has no llm.c header",
          "leave out %s, and give the width with %s",
          Setting.FORMAT,
          Setting.SYMBOLS);
    }
    if (!input.request(BYTES)) {
      throw new BadInput(
          "its llm.c header is cut short after " + input.remaining() + " bytes",
          "copy the file again, or use %s if it has no header",
          Setting.FORMAT.to("raw"));
    }
    boolean wide = field(input, 0) == U32_MAGIC;
    if (field(input, 1) != (wide ? U32_VERSION : U16_VERSION)) {
      throw new BadInput(
          "its llm.c header has the unknown version " + field(input, 1),
          "remove the header, and give the tokens' width with %s, or use %s if it has none",
          Setting.SYMBOLS,
          Setting.FORMAT.to("raw"));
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
