package org.sufsel.formats.records;

import java.io.IOException;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.Head;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;

/** Reads each line, empty or not, as a document, without its LF or CRLF. */
public final class LineReader implements FormatReader {
  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    if (annotate) {
      throw Rewriter.cannotAnnotate("a line");
    }
    return new LineRewriter(input.bytes());
  }

  @Override
  public Decoder open(OpenSource input) {
    return new Decoder("a document per line", SymbolKind.BYTES) {
      @Override
      protected void decode(DocumentSink sink) throws IOException {
        read(input, sink);
      }

      @Override
      protected boolean refusesField() {
        return true;
      }
    };
  }

  /** A CR alone is part of its line. In a file that has no other line, it was meant to end one. */
  private static void read(OpenSource source, DocumentSink output) throws IOException {
    ByteInput input = source.bytes();
    if (Head.hasUtf16Mark(input)) {
      source.warn(
          Message.of("it looks like UTF-16, but is cut into lines as bytes: convert it to UTF-8"));
    }
    input.skipByteOrderMark();
    for (long line = 1; input.request(1); line++) {
      if (copyLine(input, output.symbols()) && line == 1 && !input.request(1)) {
        throw new BadInput(line, "the line ends in CR alone", "convert the line ends to LF");
      }
      output.endDocument(line);
    }
  }

  /** Copies a line, and returns whether it holds a CR. */
  private static boolean copyLine(ByteInput input, ByteSink output) throws IOException {
    boolean holdsReturn = false;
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
          break;
        }
        if (input.peek() != '\n') {
          output.write('\r');
          holdsReturn = true;
        }
      }
    }
    return holdsReturn;
  }
}
