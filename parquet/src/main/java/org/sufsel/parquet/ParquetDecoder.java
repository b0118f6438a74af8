package org.sufsel.parquet;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.memory.Workspace;

/** Reads a document from each row. It touches only the documents' column and {@code id}. */
final class ParquetDecoder extends Decoder {
  private final ParquetInput input;
  private final @Nullable RowNames names;
  private final boolean isText;
  private final boolean mustBeUtf8;
  private final int presentLevel;
  private final int tokenBytes;
  private final Utf8Check utf8 = new Utf8Check();

  ParquetDecoder(ParquetInput input) {
    super(describe(input), input.kind());
    this.input = input;
    names = RowNames.of(input.footer, input.documents, input.source.options().nameField);
    isText = input.documents.isText();
    mustBeUtf8 = input.documents.holdsStrings();
    presentLevel = input.documents.presentLevel();
    tokenBytes = input.kind().width().bytes();
  }

  private static String describe(ParquetInput input) {
    SymbolKind kind = input.kind();
    String tokens = kind.alphabet().isBytes() ? "" : " " + kind + " tokens";
    return "Parquet" + tokens + ", column '" + input.field.name() + "'";
  }

  @Override
  protected boolean keepsLineEnds() {
    return false;
  }

  @Override
  protected void decode(DocumentSink sink) throws IOException {
    Workspace workspace = input.source.workspace();
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment file = input.map(arena);
      try (ColumnCursor documents = new ColumnCursor(file, input.documents, workspace);
          ColumnCursor ids =
              names == null ? null : new ColumnCursor(file, names.column(), workspace)) {
        for (RowGroup group : input.footer.metadata().row_groups) {
          if (group.num_rows > 0) {
            readGroup(group, documents, ids, sink);
          }
        }
      }
      input.reach(file.byteSize());
    }
  }

  private void readGroup(
      RowGroup group, ColumnCursor documents, @Nullable ColumnCursor ids, DocumentSink sink)
      throws IOException {
    documents.start(group, documents.row());
    if (ids != null) {
      ids.start(group, ids.row());
    }
    for (long row = 0; row < group.num_rows; row++) {
      readDocument(documents, sink.symbols());
      if (ids != null && names != null) {
        names.read(ids, sink.name());
      }
      sink.endDocument(documents.row());
      input.reach(documents.offsetInFile());
    }
    documents.finish();
    if (ids != null) {
      ids.finish();
    }
  }

  private void readDocument(ColumnCursor cursor, ByteSink symbols) throws BadInput {
    cursor.startRow();
    if (cursor.definition() < presentLevel) {
      input.field.skip(0, "is null in row " + cursor.row());
      cursor.skipRow();
    } else if (isText) {
      MemorySegment text = cursor.bytes();
      if (mustBeUtf8 && !utf8.accepts(text)) {
        throw cursor.fault(
            "is damaged or not UTF-8", Footer.COPY_AGAIN + ", as binary if it is not UTF-8");
      }
      symbols.write(text);
      cursor.next();
    } else if (cursor.definition() == presentLevel) { // An empty list.
      cursor.skipRow();
    } else {
      do {
        symbols.writeNumber(token(cursor), tokenBytes);
      } while (cursor.next());
    }
  }

  private long token(ColumnCursor cursor) throws BadInput {
    if (!cursor.hasValue()) {
      throw cursor.fault("has a null token", "remove padding and masks");
    }
    long token = cursor.integer();
    if (token >>> (Byte.SIZE * tokenBytes) == 0) {
      return token;
    }
    String value = cursor.column().isUnsigned() ? Long.toUnsignedString(token) : "" + token;
    if (token >>> Integer.SIZE == 0) {
      throw cursor.fault(
          "has the token " + value,
          "it does not fit %s, so choose %s",
          input.kind(),
          Setting.SYMBOLS.to("u32"));
    }
    throw cursor.fault(
        "has the token " + value,
        "remove padding and masks, so that all tokens are from 0 to 4294967295");
  }
}
