package org.sufsel.formats.read;

import java.io.IOException;
import java.util.List;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.PackedFormat;

/** Reads sufsel's own {@link PackedFormat}, by mapping it. */
public final class PackedReader implements FormatReader {
  @Override
  public boolean hasMagic(ByteInput input) throws IOException {
    return PackedFormat.hasMagic(input);
  }

  @Override
  public List<String> extensions() {
    return List.of("sufsel");
  }

  @Override
  public Decoder open(OpenSource input) throws IOException {
    boolean bothStrands = PackedFormat.peekBothStrands(input.bytes());
    String description = bothStrands ? "packed text on both strands" : "packed text";
    return new Decoder(description, PackedFormat.peekKind(input.bytes())) {
      @Override
      protected boolean hasBothStrands() {
        return bothStrands;
      }

      @Override
      protected void decode(DocumentSink sink) throws IOException {
        if (bothStrands && !input.options().bothStrands) {
          throw new BadInput(
              "it is packed with both strands",
              "add %s, or use the original",
              Setting.BOTH_STRANDS);
        }
        Contents contents = map();
        contents.symbolCheck().run();
        sink.append(contents);
      }

      @Override
      protected boolean isMappable() {
        return true;
      }

      @Override
      protected Contents map() throws IOException {
        return PackedFormat.read(input.mapRest());
      }
    };
  }
}
