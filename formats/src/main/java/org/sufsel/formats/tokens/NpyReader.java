package org.sufsel.formats.tokens;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;

/** Reads a NumPy array of integers. Dolma's shards are named .npy too, but have no header. */
public final class NpyReader implements FormatReader {
  @Override
  public boolean hasMagic(ByteInput input) throws IOException {
    return NpyHeader.hasMagic(input);
  }

  @Override
  public List<String> extensions() {
    return List.of("npy");
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    if (annotate) {
      throw Rewriter.cannotAnnotate("a token file");
    }
    if (!hasMagic(input.bytes())) {
      open(input); // Refuses tokens of unknown width.
      return BareReader.TEXT.rewriter(input, false);
    }
    byte[] head = input.bytes().peek(ByteInput.WINDOW);
    TokenArray array = NpyHeader.read(input.bytes());
    byte[] header = Arrays.copyOf(head, (int) input.bytes().offset());
    return new TokenRewriter(input, array, NpyHeader.resizer(header));
  }

  @Override
  public Decoder open(OpenSource input) throws IOException {
    if (hasMagic(input.bytes())) {
      return new TokenDecoder("NumPy", input, NpyHeader.read(input.bytes()));
    }
    if (input.options().symbols == null) {
      throw new BadInput(
          "it has no NumPy header, so the width of its tokens is not known",
          "give it with %s or %s",
          Setting.SYMBOLS.to("u16"),
          Setting.SYMBOLS.to("u32"));
    }
    return BareReader.TEXT.open(input);
  }
}
