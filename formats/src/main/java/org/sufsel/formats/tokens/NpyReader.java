package org.sufsel.formats.tokens;

import java.io.IOException;
import java.util.List;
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
