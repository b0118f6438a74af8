package org.sufsel.formats.records;

import java.io.IOException;
import java.util.List;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.read.TextField;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;

/** Reads JSON Lines. Jackson is loaded only by {@link JsonLinesParser}. */
public final class JsonLinesReader implements FormatReader {
  @Override
  public List<String> extensions() {
    return List.of("jsonl", "ndjson");
  }

  @Override
  public boolean looksLike(String first, List<String> rest, boolean truncated) {
    return first.startsWith("{") && first.substring(1).stripLeading().startsWith("\"");
  }

  @Override
  public Decoder open(OpenSource input) {
    TextField field = new TextField(input);
    return new Decoder("JSON Lines, field '" + field.name() + "'", SymbolKind.BYTES) {
      @Override
      protected void decode(DocumentSink sink) throws IOException {
        new JsonLinesParser(field, sink).read(input.bytes());
      }

      @Override
      protected boolean keepsLineEnds() {
        return false;
      }
    };
  }
}
