package org.sufsel.formats.tokens;

import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edit;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.edit.SpanCutter;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;

/**
 * Copies the tokens that stay, as the file stores them. It divides them into documents as {@link
 * TokenParser} does, and a separator goes or stays with the document that it ends.
 */
final class TokenFilter {
  private final ByteInput input;
  private final TokenArray array;
  private final OptionalLong separator;
  private final Edits edits;
  private final OutputStream output;
  private long documents;
  private long keptDocuments;

  /** Follows the open document, or is null between documents. */
  private @Nullable SpanCutter cutter;

  /** Reads from an input that is at its first token. */
  TokenFilter(
      ByteInput input, TokenArray array, OptionalLong separator, Edits edits, OutputStream output) {
    this.input = input;
    this.array = array;
    this.separator = separator;
    this.edits = edits;
    this.output = output;
  }

  /** The number of tokens that {@link #copyAll} will write, of an array that has a count. */
  long countKept() throws BadInput {
    int width = array.width().bytes();
    long kept = 0;
    long unexplained = array.count();
    for (long document = 0; document < edits.size(); document++) {
      Edit edit = edits.get(document);
      unexplained -= edit.length() / width;
      int separators = unexplained > 0 ? 1 : 0; // The last document may have none.
      unexplained -= separators;
      kept += edit.isDropped() ? 0 : (edit.length() - edit.cutBytes()) / width + separators;
    }
    return kept;
  }

  /** Copies the whole file: one document, or else as many as the separator makes. */
  void copyAll() throws IOException {
    copy(Long.MAX_VALUE);
    endDocument(separator.isEmpty());
    finish();
  }

  /** Consumes up to {@code count} tokens, and returns how many of them stay. */
  long copy(long count) throws IOException {
    int size = array.bytes();
    long kept = 0;
    for (long left = count; left > 0 && input.request(size); ) {
      int batch = (int) Math.min(left, input.remaining() / size);
      int run = beforeSeparator(batch);
      SpanCutter open = open();
      kept += open.copy(input.buffer(), input.position(), run, size, output);
      if (run < batch) {
        if (!open.isDropped()) {
          output.write(input.buffer(), input.position() + run * size, size);
          kept++;
        }
        endDocument(false);
        run++;
      }
      input.advance(run * size);
      left -= run;
    }
    return kept;
  }

  /** Ends the open document. If there is none, {@code evenIfEmpty} passes an empty one. */
  void endDocument(boolean evenIfEmpty) throws BadInput {
    if (cutter != null || evenIfEmpty) {
      SpanCutter ended = open();
      ended.finish();
      keptDocuments += ended.isDropped() ? 0 : 1;
      cutter = null;
    }
  }

  /** The documents that have ended and were not dropped. */
  long keptDocuments() {
    return keptDocuments;
  }

  void finish() throws BadInput {
    edits.checkSize(documents);
  }

  private SpanCutter open() throws BadInput {
    if (cutter == null) {
      cutter = new SpanCutter(edits.get(documents++), array.width().bytes());
    }
    return cutter;
  }

  private int beforeSeparator(int batch) throws BadInput {
    for (int i = 0; separator.isPresent() && i < batch; i++) {
      int offset = input.position() + i * array.bytes();
      if (array.decode(input.buffer(), offset, i) == separator.getAsLong()) {
        return i;
      }
    }
    return batch;
  }
}
