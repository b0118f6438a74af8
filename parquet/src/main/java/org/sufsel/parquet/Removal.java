package org.sufsel.parquet;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edit;
import org.sufsel.formats.edit.Ranges;
import org.sufsel.formats.io.BadInput;
import org.sufsel.memory.Workspace;

/**
 * Cuts the spans out of the documents' column, and dropped rows out of all. Only the columns that
 * change in a row group are decoded, one at a time.
 */
final class Removal implements ParquetRewriter.Change {
  /** Writes what is left of the row at a cursor, and moves past it. */
  private interface RowCopier {
    void copy(ColumnCursor cursor, Edit edit, ChunkWriter writer) throws IOException;
  }

  private final ParquetInput input;
  private final Workspace workspace;
  private final int presentLevel;
  private final int tokenBytes;

  Removal(ParquetInput input) throws BadInput {
    this.input = input;
    workspace = input.source.workspace();
    presentLevel = input.documents.presentLevel();
    tokenBytes = input.kind().width().bytes();
    for (RowGroup group : input.footer.metadata().row_groups) {
      for (ColumnChunk chunk : group.columns) {
        if (!Codecs.canCompress(chunk.meta_data.codec)) {
          throw new BadInput(
              "its pages are compressed with %s, which cannot be written"
                  .formatted(chunk.meta_data.codec),
              "annotate it instead, or write it again with zstd, snappy or gzip");
        }
      }
    }
  }

  @Override
  public @Nullable RowGroup write(EditedGroup group, ParquetOutput output) throws IOException {
    long kept = 0;
    boolean isCut = false;
    for (long row = 0; row < group.rows(); row++) {
      Edit edit = group.edit(row);
      kept += edit.isDropped() ? 0 : 1;
      isCut |= edit.cutBytes() > 0 && !edit.isDropped();
    }
    if (kept == 0) {
      return null;
    }
    int cutColumn = isCut ? input.documents.index() : -1;
    List<ColumnChunk> chunks = new ArrayList<>();
    for (Column column : input.footer.columns()) {
      if (column.index() == cutColumn) {
        chunks.add(
            rewrite(group, column, column.isText() ? this::cutText : this::cutTokens, output));
      } else if (kept < group.rows()) {
        chunks.add(rewrite(group, column, Removal::copyRow, output));
      } else {
        chunks.add(group.copy(column, output));
      }
    }
    return group.replacement(chunks, kept, index -> index != cutColumn);
  }

  private ColumnChunk rewrite(
      EditedGroup group, Column column, RowCopier copier, ParquetOutput output) throws IOException {
    ColumnMetaData chunk = group.chunk(column);
    // Few documents are equal, least of all in a cleaned corpus.
    boolean dictionary = !(column.index() == input.documents.index() && column.isText());
    try (ColumnCursor cursor = new ColumnCursor(group.file(), column, workspace);
        ChunkWriter writer = new ChunkWriter(column, chunk.codec, dictionary, workspace, output)) {
      cursor.start(group.stored(), group.firstRow());
      for (long row = 0; row < group.rows(); row++) {
        Edit edit = group.edit(row);
        cursor.startRow();
        if (edit.isDropped()) {
          cursor.skipRow();
        } else {
          copier.copy(cursor, edit, writer);
        }
      }
      cursor.finish();
      ColumnChunk written = writer.finish();
      written.meta_data.setKey_value_metadata(chunk.key_value_metadata);
      return written;
    }
  }

  private static void copyRow(ColumnCursor cursor, Edit unused, ChunkWriter writer)
      throws IOException {
    do {
      writer.copy(cursor.repetition(), cursor);
    } while (cursor.next());
  }

  private void cutText(ColumnCursor cursor, Edit edit, ChunkWriter writer) throws IOException {
    if (!cursor.hasValue()) {
      edit.checkLength(0);
      copyRow(cursor, edit, writer);
      return;
    }
    MemorySegment text = cursor.bytes();
    edit.checkLength(text.byteSize());
    writer.writeBytes(
        0,
        text.byteSize() - edit.cutBytes(),
        target -> {
          long from = 0;
          long to = 0;
          for (Ranges cuts = edit.cuts(); cuts.next(); from = cuts.end()) {
            MemorySegment.copy(text, from, target, to, cuts.start() - from);
            to += cuts.start() - from;
          }
          MemorySegment.copy(text, from, target, to, text.byteSize() - from);
        });
    cursor.next();
  }

  private void cutTokens(ColumnCursor cursor, Edit edit, ChunkWriter writer) throws IOException {
    if (edit.cutBytes() == 0) {
      copyRow(cursor, edit, writer);
      return;
    }
    Ranges cuts = edit.cuts();
    boolean hasCut = cuts.next();
    long offset = 0;
    int repetition = 0;
    do {
      if (hasCut && offset >= cuts.end()) {
        hasCut = cuts.next();
      }
      if (!hasCut || offset < cuts.start()) {
        writer.copy(repetition, cursor);
        repetition = 1;
      }
      offset += tokenBytes;
    } while (cursor.next());
    edit.checkLength(offset);
    if (repetition == 0) {
      writer.writeAbsent(0, presentLevel); // An empty list.
    }
  }
}
