package org.sufsel.formats.words;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Utf8;
import org.sufsel.formats.store.Alphabet;

/**
 * Cuts UTF-8 into code points, words or lines, and refuses bytes that are not UTF-8. It drops a
 * leading byte order mark, and reads CRLF as LF. A CR alone ends a line only in a text that has no
 * LF before its last byte.
 */
final class Tokenizer {
  static final int END = -1;

  private static final int NEXT_LINE = 0x85;

  private final MemorySegment text;
  private long position;
  private long tokenStart;
  private long tokenEnd;
  private long lineEnds;
  private long lineEndsBeforeToken;
  private int steps;

  /** Whether the latest word is all punctuation, and so is skipped. */
  private boolean foldsToNothing;

  /** No LF precedes this offset. Once one is found, it is the offset of that LF. */
  private long firstLineFeed;

  Tokenizer(MemorySegment text) {
    this(text, true);
  }

  /** Cuts a piece of a document, which can have a byte order mark only if it is the first. */
  Tokenizer(MemorySegment text, boolean first) {
    this.text = text;
    boolean hasByteOrderMark = byteAt(0) == 0xef && byteAt(1) == 0xbb && byteAt(2) == 0xbf;
    position = first && hasByteOrderMark ? 3 : 0;
  }

  /** The bytes consumed so far. */
  long position() {
    return position;
  }

  /** The lines before the one that holds the latest token, or the fault. */
  long linesBefore() {
    return lineEndsBeforeToken;
  }

  long tokenStart() {
    return tokenStart;
  }

  long tokenEnd() {
    return tokenEnd;
  }

  /** The latest word or line. */
  MemorySegment token() {
    return text.asSlice(tokenStart, tokenEnd - tokenStart);
  }

  /** Returns the next code point, or {@link #END}. */
  int nextChar() throws BadInput {
    Interrupts.checkAt(++steps);
    int b = byteAt(position);
    if (b >= 0x80) {
      return decodeSequence(b);
    }
    if (b == '\r' && byteAt(position + 1) == '\n') {
      b = '\n';
      position++;
    }
    position += b == END ? 0 : 1;
    lineEnds += b == '\n' ? 1 : 0;
    return b;
  }

  /** Moves to the next word, line or number, and returns whether there is one. */
  boolean nextToken(Alphabet alphabet) throws BadInput {
    if (alphabet == Alphabet.LINES) {
      return nextLine();
    }
    boolean found;
    do {
      found = nextWord(alphabet);
    } while (found && foldsToNothing);
    return found;
  }

  private boolean nextWord(Alphabet alphabet) throws BadInput {
    int c;
    do {
      tokenStart = position;
      c = nextChar();
    } while (isSpace(c, alphabet));
    lineEndsBeforeToken = lineEnds;
    foldsToNothing = alphabet == Alphabet.FOLDED_WORDS;
    for (tokenEnd = tokenStart; c != END && !isSpace(c, alphabet); c = nextChar()) {
      foldsToNothing = foldsToNothing && Folding.isPunctuation(c);
      tokenEnd = position;
    }
    return tokenEnd > tokenStart;
  }

  private boolean nextLine() throws BadInput {
    tokenStart = position;
    tokenEnd = position;
    lineEndsBeforeToken = lineEnds;
    for (int c = nextChar(); c != END && !endsLine(c); c = nextChar()) {
      tokenEnd = position;
    }
    return position > tokenStart;
  }

  private boolean endsLine(int c) {
    if (c != '\r') {
      return c == '\n';
    }
    long last = text.byteSize() - 1;
    while (firstLineFeed < last && byteAt(firstLineFeed) != '\n') {
      Interrupts.checkAt(firstLineFeed++);
    }
    lineEnds += firstLineFeed == last ? 1 : 0;
    return firstLineFeed == last;
  }

  private int decodeSequence(int lead) throws BadInput {
    int window = lead;
    for (int i = 1; i < Utf8.MAX_BYTES; i++) {
      window = window << 8 | Math.max(0, byteAt(position + i));
    }
    int codePoint = Utf8.decode(window);
    if (codePoint == Utf8.MALFORMED) {
      lineEndsBeforeToken = lineEnds;
      throw new BadInput(
          "the byte 0x%02x starts no UTF-8 character".formatted(lead),
          "convert the text to UTF-8, or read its bytes with %s",
          Setting.SYMBOLS.to("u8"));
    }
    position += Utf8.length(codePoint);
    return codePoint;
  }

  private int byteAt(long offset) {
    return offset < text.byteSize() ? Byte.toUnsignedInt(text.get(JAVA_BYTE, offset)) : END;
  }

  /** A no-break space separates words, but not numbers, where it groups digits. */
  private static boolean isSpace(int c, Alphabet alphabet) {
    return Character.isWhitespace(c)
        || c == NEXT_LINE
        || (alphabet.isWords() && Character.isSpaceChar(c));
  }
}
