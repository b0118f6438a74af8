package org.sufsel.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.edit.Rewriter;

/**
 * Writes a file again, row group for row group. A chunk that does not change is copied without
 * being decoded. The new footer is the old one with new offsets, so that the schema and the
 * metadata stay as they were, whatever types they hold.
 */
final class ParquetRewriter implements Rewriter {
  /** What a mode does to a file. */
  interface Change {
    /** Writes the chunks of a row group that has rows, and returns it, or null if none is left. */
    @Nullable RowGroup write(EditedGroup group, ParquetOutput output) throws IOException;

    /** Adjusts all but the row groups of the new footer. */
    default void describe(FileMetaData metadata) {}
  }

  private final ParquetInput input;
  private final Change change;

  ParquetRewriter(ParquetInput input, Change change) {
    this.input = input;
    this.change = change;
  }

  @Override
  public void write(Edits edits, OutputStream stream, @Nullable OutputStream index)
      throws IOException {
    FileMetaData old = input.footer.metadata();
    edits.checkSize(old.num_rows);
    ParquetOutput output = new ParquetOutput(stream);
    List<RowGroup> groups = new ArrayList<>();
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment file = input.map(arena);
      long firstRow = 0;
      for (RowGroup group : old.row_groups) {
        long start = output.position();
        RowGroup written =
            group.num_rows == 0
                ? null
                : change.write(new EditedGroup(file, group, edits, firstRow), output);
        if (written != null) {
          groups.add(measured(written, start, output.position()));
        }
        firstRow += group.num_rows;
      }
    }
    FileMetaData metadata = old.deepCopy().setRow_groups(groups);
    metadata.setNum_rows(groups.stream().mapToLong(RowGroup::getNum_rows).sum());
    change.describe(metadata);
    output.finish(metadata);
  }

  private static RowGroup measured(RowGroup group, long start, long end) {
    long uncompressed = 0;
    for (ColumnChunk chunk : group.columns) {
      uncompressed += chunk.meta_data.total_uncompressed_size;
    }
    return group
        .setTotal_byte_size(uncompressed)
        .setFile_offset(start)
        .setTotal_compressed_size(end - start);
  }
}
