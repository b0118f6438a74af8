package org.sufsel.formats.records;

import java.io.IOException;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.read.Head;
import org.sufsel.formats.store.DocumentSink;

/**
 * Reads FASTA and FASTQ: a document per record, named by its header's first word. Lines may have
 * any width, and white space within them is no part of a sequence. A sequence has letters, and the
 * marks that alignments and translations use. Digits are an error, as in the numbered lines of
 * GenBank, unless they make up the record's first line, as in colour space or a matrix of states.
 */
final class FastxParser {
  private static final String MARKS = "*-.?~=:";

  private final ByteInput input;
  private final DocumentSink output;

  /** What each byte of a sequence is stored as, or -1 for what is no part of one. */
  private final short[] bases = new short[256];

  /** The same for a record that is written in digits. */
  private final short[] states = new short[256];

  /** The same for the lines that are not stored, where only white space is special. */
  private final short[] others = new short[256];

  private long line = 1;

  FastxParser(ByteInput input, DocumentSink output, boolean keepCase) {
    this.input = input;
    this.output = output;
    for (int b = 0; b < bases.length; b++) {
      boolean raised = !keepCase && b >= 'a' && b <= 'z';
      bases[b] = (short) (!isResidue(b) ? -1 : raised ? b - 'a' + 'A' : b);
      states[b] = isDigit(b) ? (short) b : bases[b];
      others[b] = (short) (isSpace(b) ? -1 : b);
    }
  }

  void readFasta() throws IOException {
    while (nextFastaLine() >= 0) {
      long start = readHeader('>', "FASTA");
      int first = nextFastaLine();
      short[] table = isLineOfDigits() ? states : bases;
      for (; first >= 0 && first != '>'; first = nextFastaLine()) {
        readLine(table, true);
      }
      output.endDocument(start);
    }
  }

  void readFastq() throws IOException {
    while (nextLine() >= 0) {
      long start = readHeader('@', "FASTQ");
      long length = 0;
      int first = nextLine();
      short[] table = isLineOfDigits() ? states : bases;
      for (; first != '+'; first = nextLine()) {
        if (first < 0 || first == '@') {
          throw new BadInput(
              start,
              "the record that starts here has no '+' line and no quality",
              "complete or remove the record");
        }
        length += readLine(table, true);
      }
      readLine(others, false);
      skipQuality(length);
      output.endDocument(start);
    }
  }

  /**
   * Skips a quality string, which may be wrapped. A quality line may start with '@', so only the
   * length tells where it ends. If it is too short, the next records may happen to make up the
   * length exactly. That shows as a '+' line whose width differs from the lines before it.
   */
  private void skipQuality(long length) throws IOException {
    long start = line;
    long found = 0;
    long beforeHeader = -1;
    long width = -1;
    boolean sawHeader = false;
    boolean swallowedRecord = false;
    while (found < length && nextLine() >= 0) {
      int first = input.peek();
      if (beforeHeader < 0 && found > 0 && first == '@') {
        beforeHeader = found;
      }
      long size = readLine(others, false);
      found += size;
      width = width < 0 ? size : width;
      swallowedRecord |= sawHeader && first == '+' && size != width && found < length;
      sawHeader |= first == '@';
    }
    boolean swallowedHeader = beforeHeader >= 0 && nextLine() >= 0 && input.peek() != '@';
    if (found != length || swallowedHeader || swallowedRecord) {
      throw new BadInput(
          start,
          "the quality has %d characters, but its sequence has %d"
              .formatted(beforeHeader >= 0 ? beforeHeader : swallowedRecord ? 0 : found, length),
          "complete or remove the record");
    }
  }

  /** Reads a header line, and returns its number. */
  private long readHeader(char mark, String format) throws IOException {
    if (Head.hasUtf16Mark(input)) {
      throw new BadInput(line, "it is UTF-16", "convert it to UTF-8");
    }
    if (input.read() != mark) {
      throw new BadInput(
          line,
          "a %s record should start here, with '%c'".formatted(format, mark),
          "correct the file, or name its %s",
          Setting.FORMAT);
    }
    int b = input.read();
    while (b == ' ' || b == '\t') {
      b = input.read();
    }
    for (; b >= 0 && !isSpace(b); b = input.read()) {
      output.name().write(b);
    }
    return readRestOfLine(b, true);
  }

  /**
   * Reads a line from its byte {@code next}, which is consumed already, and returns its number.
   * What follows that byte in a header is the record's comment.
   */
  private long readRestOfLine(int next, boolean isHeader) throws IOException {
    boolean inComment = false;
    for (int b = next; b >= 0 && b != '\n'; b = input.read()) {
      if (inComment && b != '\r') {
        output.comment(b);
      }
      inComment = isHeader;
      if (b == '\r' && input.peek() >= 0 && !isSpace(input.peek())) {
        throw new BadInput(line, "the line ends in CR alone", "convert the line ends to LF");
      }
    }
    return line++;
  }

  /** Like {@link #nextLine}, but also skips FASTA's comments. */
  private int nextFastaLine() throws IOException {
    while (startsComment(nextLine())) {
      readRestOfLine(input.read(), false);
    }
    return input.peek();
  }

  /**
   * Skips white space and byte order marks, which concatenated files have in the middle too.
   * Returns the byte that comes next, or -1.
   */
  private int nextLine() throws IOException {
    while (true) {
      input.skipByteOrderMark();
      int b = input.peek();
      if (!isSpace(b)) {
        return b;
      }
      line += b == '\n' ? 1 : 0;
      input.advance(1);
    }
  }

  /** Whether the line that comes next has digits, and only marks besides a primer's base. */
  private boolean isLineOfDigits() throws IOException {
    boolean digits = false;
    for (int i = 0; i < ByteInput.WINDOW && input.request(i + 1); i++) {
      int b = input.buffer()[input.position() + i];
      if (b == '\n' || b == '\r') {
        break;
      } else if (isDigit(b)) {
        digits = true;
      } else if (isLetter(b) ? i > 0 : !isResidue(b)) {
        return false;
      }
    }
    return digits;
  }

  /** Consumes a line, and returns its length without white space. */
  private long readLine(short[] table, boolean isSequence) throws IOException {
    long length = 0;
    while (input.request(1)) {
      int from = input.position();
      int count = translateRun(table, input.buffer(), from, input.limit()) - from;
      if (isSequence) {
        output.symbols().write(input.buffer(), from, count);
      }
      length += count;
      input.advance(count);
      int next = input.remaining() > 0 ? input.read() : -1;
      if (next == '\n') {
        line++;
        break;
      }
      if (next == '>') {
        throw new BadInput(
            line,
            "a '>' is inside a sequence, as where files are joined without a final newline",
            "start each record on a line of its own");
      }
      if (next >= 0 && !isSpace(next)) {
        boolean printable = next > ' ' && next < 0x7f;
        throw new BadInput(
            line,
            (printable ? "'%c'".formatted(next) : "the byte 0x%02x".formatted(next))
                + " cannot be part of a sequence",
            "correct the line, or index the file as it is with %s",
            Setting.FORMAT.to("text"));
      }
    }
    return length;
  }

  /** Translates bytes in place until one maps to -1, and returns the index of that one. */
  private static int translateRun(short[] table, byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      short value = table[bytes[i] & 0xff];
      if (value < 0) {
        return i;
      }
      bytes[i] = (byte) value;
    }
    return to;
  }

  static boolean startsComment(int b) {
    return b == ';' || b == '#';
  }

  private static boolean isResidue(int b) {
    return isLetter(b) || MARKS.indexOf(b) >= 0;
  }

  private static boolean isLetter(int b) {
    return (b >= 'A' && b <= 'Z') || (b >= 'a' && b <= 'z');
  }

  private static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  static boolean isSpace(int b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }
}
