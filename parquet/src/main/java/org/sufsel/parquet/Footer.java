package org.sufsel.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.StringJoiner;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.LittleEndian;

/** A file's schema and row groups. The file ends with them, their length in 4 bytes, and PAR1. */
record Footer(FileMetaData metadata, List<Column> columns) {
  static final MemorySegment MAGIC = MemorySegment.ofArray("PAR1".getBytes(US_ASCII));
  static final String COPY_AGAIN = "copy or write the file again";

  private static final MemorySegment ENCRYPTED = MemorySegment.ofArray("PARE".getBytes(US_ASCII));
  private static final int MAGIC_BYTES = 4;
  private static final int TAIL_BYTES = Integer.BYTES + MAGIC_BYTES;
  private static final int MOST_COLUMNS_LISTED = 50;

  static Footer read(MemorySegment file) throws BadInput {
    if (hasAt(file, 0, ENCRYPTED)) {
      throw encrypted();
    }
    if (!hasAt(file, 0, MAGIC)) {
      throw new BadInput(
          file.byteSize() == 0
              ? "it is empty, so not Parquet"
              : "it does not start as Parquet does",
          COPY_AGAIN + ", or name its format with %s",
          Setting.FORMAT);
    }
    long end = file.byteSize() - TAIL_BYTES;
    if (end < MAGIC_BYTES || !hasAt(file, end + Integer.BYTES, MAGIC)) {
      throw new BadInput("the Parquet file is cut short, or its end is damaged", COPY_AGAIN);
    }
    long length = LittleEndian.unsignedAtIndex(file.asSlice(end), 0, Integer.BYTES);
    try {
      var bytes = ByteBufferInputStream.wrap(file.asSlice(end - length, length).asByteBuffer());
      FileMetaData metadata = Util.readFileMetaData(bytes);
      Footer footer = new Footer(metadata, Column.allOf(metadata.schema));
      if (metadata.isSetEncryption_algorithm()) {
        throw encrypted();
      }
      if (bytes.available() > 0 || !footer.isConsistent()) {
        throw damaged();
      }
      return footer;
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError _) {
      throw damaged();
    } catch (OutOfMemoryError _) { // Thrift allocates whatever length it reads.
      throw new BadInput(
          "the Parquet footer is damaged, or too large for the memory cap",
          COPY_AGAIN + ", or raise the cap");
    }
  }

  /** A footer has no checksum, but it says much twice. */
  private boolean isConsistent() {
    long rows = 0;
    for (RowGroup group : metadata.row_groups) {
      rows += group.num_rows;
      if (group.num_rows < 0 || group.columns.size() != columns.size()) {
        return false;
      }
      for (Column column : columns) {
        ColumnChunk chunk = group.columns.get(column.index());
        if (!chunk.isSetMeta_data()
            || chunk.meta_data.type != column.leaf().type
            || !chunk.meta_data.path_in_schema.equals(column.pathInSchema())) {
          return false;
        }
      }
    }
    return rows == metadata.num_rows;
  }

  /** Returns the column of strings or token lists that {@code field} names. */
  Column documents(String field) throws BadInput {
    List<Column> named = columns.stream().filter(column -> column.name().equals(field)).toList();
    if (named.size() > 1) { // A column at the top wins over a path.
      named = named.stream().filter(column -> column.path().getFirst().name.equals(field)).toList();
    }
    String name = Escapes.excerpt(field);
    String fault;
    if (named.size() > 1) {
      fault = "there are several columns named " + name;
    } else if (named.isEmpty()) {
      boolean isGroup = columns.stream().anyMatch(column -> column.name().startsWith(field + "."));
      fault = isGroup ? name + " is a group of columns" : "there is no column " + name;
    } else if (named.getFirst().isText() || named.getFirst().isTokens()) {
      return named.getFirst();
    } else {
      fault = "the column " + name + " has the type " + named.getFirst().typeName();
    }
    throw new BadInput(
        fault,
        "name a column of strings or of integer lists with %s. The columns are %s",
        Setting.FIELD,
        listColumns());
  }

  /** Returns the column at the top that has one value for each row and this name, if any. */
  @Nullable Column flat(String name) {
    for (Column column : columns) {
      if (column.pathInSchema().equals(List.of(name)) && column.maxRepetition() == 0) {
        return column;
      }
    }
    return null;
  }

  private String listColumns() {
    StringJoiner list = new StringJoiner(", ").setEmptyValue("none");
    for (Column column : columns.subList(0, Math.min(columns.size(), MOST_COLUMNS_LISTED))) {
      list.add(column.name() + " (" + column.typeName() + ")");
    }
    int more = columns.size() - MOST_COLUMNS_LISTED;
    return Escapes.oneLine(list + (more > 0 ? " and " + more + " more" : ""));
  }

  private static boolean hasAt(MemorySegment file, long offset, MemorySegment magic) {
    return offset + MAGIC_BYTES <= file.byteSize()
        && file.asSlice(offset, MAGIC_BYTES).mismatch(magic) < 0;
  }

  static BadInput damaged() {
    return new BadInput("the Parquet footer is damaged", COPY_AGAIN);
  }

  private static BadInput encrypted() {
    return new BadInput("the Parquet file is encrypted", "write a decrypted copy, and read that");
  }
}
