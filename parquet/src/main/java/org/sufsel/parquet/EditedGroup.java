package org.sufsel.parquet;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SortingColumn;
import org.sufsel.formats.edit.Edit;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.io.BadInput;

/**
 * A row group of the input, with the edits of its rows.
 *
 * @param firstRow the rows of the file that come before it
 */
record EditedGroup(MemorySegment file, RowGroup stored, Edits edits, long firstRow) {
  long rows() {
    return stored.num_rows;
  }

  /** The edit of a row, counted from 0 in the group. */
  Edit edit(long row) throws BadInput {
    return edits.get(firstRow + row);
  }

  ColumnMetaData chunk(Column column) {
    return stored.columns.get(column.index()).meta_data;
  }

  /** Copies a chunk byte for byte. Its Bloom filter and page index lie elsewhere, and are lost. */
  ColumnChunk copy(Column column, ParquetOutput output) throws IOException {
    ColumnMetaData chunk = chunk(column).deepCopy();
    long start = ChunkPages.start(chunk);
    long size = chunk.total_compressed_size;
    if (start < 0 || size < 0 || size > file.byteSize() - start) {
      throw Footer.damaged();
    }
    long shift = output.position() - start;
    output.write(file.asSlice(start, size));
    chunk.setData_page_offset(Math.max(start, chunk.data_page_offset) + shift);
    if (chunk.dictionary_page_offset == start) {
      chunk.setDictionary_page_offset(start + shift);
    } else {
      chunk.unsetDictionary_page_offset();
    }
    chunk.unsetIndex_page_offset();
    chunk.unsetBloom_filter_offset();
    chunk.unsetBloom_filter_length();
    return new ColumnChunk(0).setMeta_data(chunk);
  }

  /**
   * Returns the group that takes its place. It is still sorted by the same columns, up to the first
   * whose index is not {@code unchanged}.
   */
  RowGroup replacement(List<ColumnChunk> chunks, long rows, IntPredicate unchanged) {
    RowGroup group = new RowGroup(chunks, 0, rows);
    if (stored.isSetSorting_columns()) {
      for (SortingColumn key : stored.sorting_columns) {
        if (!unchanged.test(key.column_idx)) {
          break;
        }
        group.addToSorting_columns(key);
      }
    }
    return group;
  }
}
