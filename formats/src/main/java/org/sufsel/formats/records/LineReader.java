package org.sufsel.formats.records;

import java.io.IOException;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;

/** Reads each line, empty or not, as a document, without its LF or CRLF. */
public final class LineReader implements FormatReader {
  @Override
  public Decoder open(OpenSource input) {
    return new Decoder("a document per line", SymbolKind.BYTES) {
      @Override
      protected void decode(DocumentSink sink) throws IOException {
        read(input.bytes(), sink);
      }

      @Override
      protected boolean refusesField() {
        return true;
      }
    };
  }

  private static void read(ByteInput input, DocumentSink output) throws IOException {
    input.skipByteOrderMark();
    for (long line = 1; input.request(1); line++) {
      copyLine(input, output.symbols());
      output.endDocument(line);
    }
  }

  private static void copyLine(ByteInput input, ByteSink output) throws IOException {
    while (input.request(1)) {
      byte[] bytes = input.buffer();
      int from = input.position();
      int limit = input.limit();
      int to = from;
      while (to < limit && bytes[to] != '\n' && bytes[to] != '\r') {
        to++;
      }
      output.write(bytes, from, to - from);
      input.advance(to - from);
      if (to < limit) {
        if (input.read() == '\n') {
          return;
        }
        if (input.peek() != '\n') {
          output.write('\r');
        }
      }
    }
  }
}
