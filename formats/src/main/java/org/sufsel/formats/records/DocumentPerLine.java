package org.sufsel.formats.records;

import java.io.IOException;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.ContentsBuilder;

/** Reads each line, empty or not, as a document, without its LF or CRLF. */
public final class DocumentPerLine {
  private DocumentPerLine() {}

  public static void read(ByteInput input, ContentsBuilder output) throws IOException {
    input.skipByteOrderMark();
    for (long line = 1; input.request(1); line++) {
      copyLine(input, output.symbols());
      output.endDocument(line);
    }
  }

  private static void copyLine(ByteInput input, Spool output) throws IOException {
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
