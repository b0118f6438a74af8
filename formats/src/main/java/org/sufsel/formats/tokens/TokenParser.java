package org.sufsel.formats.tokens;

import java.io.IOException;
import java.util.OptionalLong;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.store.DocumentSink;

/**
 * Decodes a file's tokens into documents. A separator ends a document and is not kept. A token file
 * has no lines, so a document's number in the file, from 1, stands for its line.
 */
final class TokenParser {
  private static final long NO_SEPARATOR = -1;

  private final ByteInput input;
  private final TokenArray array;
  private final long separator;
  private final DocumentSink output;
  private long tokens;
  private long documents;

  /** Reads from an input that is at its first token. */
  TokenParser(ByteInput input, TokenArray array, OptionalLong separator, DocumentSink output)
      throws BadInput {
    this.input = input;
    this.array = array;
    this.separator = separator.orElse(NO_SEPARATOR);
    this.output = output;
    if (this.separator > array.width().maxSymbol()) {
      throw new BadInput(
          "the separator %d cannot occur, as its symbols go up to %d"
              .formatted(this.separator, array.width().maxSymbol()),
          "check %s and %s",
          Setting.SEPARATOR,
          Setting.SYMBOLS);
    }
  }

  /** Reads the whole file: one document, or else as many as the separator makes. */
  void readAll() throws IOException {
    if (copy(Long.MAX_VALUE) || separator == NO_SEPARATOR) {
      output.endDocument(++documents);
    }
    finish();
  }

  /** Reads a document of known length. A separator at its end does not add an empty one. */
  void readDocument(long length) throws IOException {
    if (copy(length) || length == 0) {
      output.endDocument(++documents);
    }
  }

  /** Checks that the file had just the tokens that it should. */
  void finish() throws IOException {
    long size = tokens * array.bytes();
    while (input.request(1)) {
      size += input.remaining();
      input.advance(input.remaining());
    }
    array.checkSize(size);
  }

  /** Copies up to {@code count} tokens, and returns whether they leave a document unfinished. */
  private boolean copy(long count) throws IOException {
    int size = array.bytes();
    boolean verbatim = array.isMappable() && !array.signed() && separator == NO_SEPARATOR;
    boolean open = false;
    for (long left = count; left > 0 && input.request(size); ) {
      int batch = (int) Math.min(left, input.remaining() / size);
      if (verbatim) {
        output.symbols().write(input.buffer(), input.position(), batch * size);
      }
      open = verbatim || decode(batch);
      input.advance(batch * size);
      tokens += batch;
      left -= batch;
    }
    return open;
  }

  private boolean decode(int batch) throws BadInput {
    int width = array.width().bytes();
    long token = separator;
    for (int i = 0; i < batch; i++) {
      token = array.decode(input.buffer(), input.position() + i * array.bytes(), tokens + i);
      if (token == separator) {
        output.endDocument(++documents);
      } else {
        output.symbols().writeNumber(token, width);
      }
    }
    return token != separator;
  }
}
