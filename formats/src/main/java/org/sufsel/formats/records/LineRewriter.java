package org.sufsel.formats.records;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.edit.SpanCutter;
import org.sufsel.formats.io.ByteInput;

/** Rewrites a file with a document on each line. A line that stays keeps its LF or CRLF. */
record LineRewriter(ByteInput input) implements Rewriter {
  static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
  static final byte[] CRLF = {'\r', '\n'};
  static final byte[] LF = {'\n'};

  @Override
  public void write(Edits edits, OutputStream output, @Nullable OutputStream index)
      throws IOException {
    if (input.startsWith(BYTE_ORDER_MARK)) {
      output.write(input.readNBytes(BYTE_ORDER_MARK.length));
    }
    long line = 0;
    while (input.request(1)) {
      SpanCutter cutter = new SpanCutter(edits.get(line++), 1);
      long kept = copyText(cutter, output);
      byte[] end = input.readNBytes(input.peek() == '\r' ? 2 : 1);
      if (!cutter.isDropped()) {
        // An emptied last line needs an end, or it would be no document.
        output.write(end.length == 0 && kept == 0 ? LF : end);
      }
      cutter.finish();
    }
    edits.checkSize(line);
  }

  /** Consumes a line up to its end, and returns how many bytes stayed. */
  private long copyText(SpanCutter cutter, OutputStream output) throws IOException {
    long kept = 0;
    while (input.request(1) && input.peek() != '\n' && !input.startsWith(CRLF)) {
      byte[] bytes = input.buffer();
      int from = input.position();
      int to = from + 1;
      while (to < input.limit() && bytes[to] != '\n' && bytes[to] != '\r') {
        to++;
      }
      kept += cutter.copy(bytes, from, to - from, 1, output);
      input.advance(to - from);
    }
    return kept;
  }
}
