package org.sufsel.formats.records;

import static org.sufsel.formats.records.LineRewriter.BYTE_ORDER_MARK;
import static org.sufsel.formats.records.LineRewriter.CRLF;
import static org.sufsel.formats.records.LineRewriter.LF;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edit;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.edit.SpanCutter;
import org.sufsel.formats.io.ByteInput;

/**
 * Rewrites FASTA. Headers, comments and case are kept. A record that loses bases is wrapped again
 * at the width of its first line, because an index such as faidx needs even lines.
 */
record FastaRewriter(ByteInput input) implements Rewriter {
  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

  @Override
  public void write(Edits edits, OutputStream output, @Nullable OutputStream index)
      throws IOException {
    ByteArrayOutputStream blank = new ByteArrayOutputStream();
    int first = nextLine(blank);
    for (; FastxParser.startsComment(first); first = nextLine(blank)) {
      blank.writeTo(output);
      copyLine(output);
    }
    blank.writeTo(output);
    long records = 0;
    while (input.peek() == '>') {
      copyRecord(edits.get(records++), blank, output);
    }
    edits.checkSize(records);
  }

  private void copyRecord(Edit edit, ByteArrayOutputStream blank, OutputStream file)
      throws IOException {
    OutputStream output = edit.isDropped() ? NOWHERE : file;
    Wrapper wrapped = new Wrapper(output, copyLine(output));
    SpanCutter cutter = new SpanCutter(edit, 1);
    boolean intact = edit.cutBytes() == 0;
    int first = nextLine(blank);
    for (; first >= 0 && first != '>'; first = nextLine(blank)) {
      if (FastxParser.startsComment(first)) {
        wrapped.endLine();
        blank.writeTo(output);
        copyLine(output);
      } else if (intact) {
        blank.writeTo(output);
        copyBases(cutter, output, output);
      } else {
        wrapped.wrapAt(copyBases(cutter, wrapped, NOWHERE));
      }
    }
    wrapped.endLine();
    blank.writeTo(output);
    cutter.finish();
  }

  /** Consumes a line of sequence, and returns its number of bases. */
  private long copyBases(SpanCutter cutter, OutputStream bases, OutputStream spaces)
      throws IOException {
    long count = 0;
    while (input.request(1)) {
      byte[] bytes = input.buffer();
      int from = input.position();
      int to = from;
      while (to < input.limit() && !FastxParser.isSpace(bytes[to])) {
        to++;
      }
      cutter.copy(bytes, from, to - from, 1, bases);
      count += to - from;
      input.advance(to - from);
      if (input.remaining() > 0) {
        int space = input.read();
        spaces.write(space);
        if (space == '\n') {
          break;
        }
      }
    }
    return count;
  }

  /** Copies a line as it is, and returns the kind of end that it has. */
  private byte[] copyLine(OutputStream output) throws IOException {
    int last = 0;
    for (int b = input.read(); b >= 0; last = b, b = input.read()) {
      output.write(b);
      if (b == '\n') {
        break;
      }
    }
    return last == '\r' ? CRLF : LF;
  }

  /** Moves what the parser skips before a line to {@code blank}, and returns the next byte. */
  private int nextLine(ByteArrayOutputStream blank) throws IOException {
    blank.reset();
    while (true) {
      if (FastxParser.isSpace(input.peek())) {
        blank.write(input.read());
      } else if (input.peek() == 0xef && input.startsWith(BYTE_ORDER_MARK)) {
        blank.write(input.readNBytes(BYTE_ORDER_MARK.length));
      } else {
        return input.peek();
      }
    }
  }

  /** Breaks bases into lines. */
  private static final class Wrapper extends OutputStream {
    private static final long UNKNOWN = Long.MAX_VALUE;

    private final OutputStream output;
    private final byte[] lineEnd;
    private long width = UNKNOWN;
    private long column;

    Wrapper(OutputStream output, byte[] lineEnd) {
      this.output = output;
      this.lineEnd = lineEnd;
    }

    /** The first call sets the width. What was written until then fits it. */
    void wrapAt(long bases) {
      width = width == UNKNOWN ? bases : width;
    }

    @Override
    public void write(int base) throws IOException {
      write(new byte[] {(byte) base});
    }

    @Override
    public void write(byte[] bases, int from, int length) throws IOException {
      for (int done = 0; done < length; ) {
        if (column == width) {
          endLine();
        }
        int run = (int) Math.min(length - done, width - column);
        output.write(bases, from + done, run);
        column += run;
        done += run;
      }
    }

    void endLine() throws IOException {
      if (column > 0) {
        output.write(lineEnd);
        column = 0;
      }
    }
  }
}
