package org.sufsel.parquet;

import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.memory.Workspace;

/**
 * Walks the entries of one column, a row group at a time. Parquet's decoders trust their input and
 * fail in many ways, so every call to them is made here, and a failure is reported as damage.
 */
final class ColumnCursor implements AutoCloseable {
  /** Values are pulled from the reader, which nevertheless wants somewhere to push them. */
  private static final PrimitiveConverter NO_CONVERTER = new PrimitiveConverter() {};

  private final MemorySegment file;
  private final Column column;
  private final int maxDefinition;
  private final int maxRepetition;
  private final boolean isWide;
  private final long integerMask;
  private final PageBuffer dictionary;
  private final PageBuffer data;

  @SuppressWarnings("NullAway.Init") // Set by start, and used only while entries are left.
  private ColumnReader reader;

  private @Nullable ChunkPages pages;
  private long entriesLeft;

  /** The current row of the file, counted from 1. */
  private long row;

  ColumnCursor(MemorySegment file, Column column, Workspace workspace) {
    this.file = file;
    this.column = column;
    maxDefinition = column.maxDefinition();
    maxRepetition = column.maxRepetition();
    isWide = column.leaf().type == Type.INT64;
    integerMask = column.isUnsigned() ? 0xffff_ffffL : -1;
    dictionary = new PageBuffer(workspace);
    data = new PageBuffer(workspace);
  }

  Column column() {
    return column;
  }

  /** Moves to the first entry of a row group that has rows, and {@code rowsBefore} it. */
  void start(RowGroup group, long rowsBefore) throws BadInput {
    row = rowsBefore;
    ColumnChunk chunk = group.columns.get(column.index());
    if (chunk.isSetFile_path() && !chunk.file_path.isEmpty()) {
      throw new BadInput(
          "it only describes other Parquet files, such as " + Escapes.excerpt(chunk.file_path),
          "read those instead");
    }
    entriesLeft = chunk.meta_data.num_values;
    try {
      pages = new ChunkPages(file, chunk.meta_data, dictionary, data);
      reader = new ColumnReaderImpl(column.descriptor(), pages, NO_CONVERTER, null);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw explain(e);
    }
    checkLevels();
  }

  /** Checks that the current entry starts a row, and counts the row. */
  void startRow() throws BadInput {
    row++;
    if (entriesLeft <= 0 || repetition() != 0) {
      throw damaged();
    }
  }

  /** Checks that the chunk has no more rows than its row group. */
  void finish() throws BadInput {
    if (entriesLeft != 0) {
      throw damaged();
    }
  }

  long row() {
    return row;
  }

  /** Where the current page ends in the file. */
  long offsetInFile() {
    return pages == null ? 0 : pages.offsetInFile();
  }

  int repetition() {
    return reader.getCurrentRepetitionLevel();
  }

  int definition() {
    return reader.getCurrentDefinitionLevel();
  }

  boolean hasValue() {
    return definition() == maxDefinition;
  }

  /** The value as bytes, which last until {@link #next}. */
  MemorySegment bytes() throws BadInput {
    return read(entry -> MemorySegment.ofBuffer(entry.getBinary().toByteBuffer()));
  }

  /** The value of an integer column. An unsigned one of 64 bits may come out negative. */
  long integer() throws BadInput {
    try {
      return isWide ? reader.getLong() : reader.getInteger() & integerMask;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw explain(e);
    }
  }

  double real() throws BadInput {
    return read(ColumnReader::getDouble);
  }

  float single() throws BadInput {
    return read(ColumnReader::getFloat);
  }

  boolean bool() throws BadInput {
    return read(ColumnReader::getBoolean);
  }

  private <T> T read(Function<ColumnReader, T> getter) throws BadInput {
    try {
      return getter.apply(reader);
    } catch (RuntimeException | OutOfMemoryError e) {
      throw explain(e);
    }
  }

  /** Moves to the next entry, and returns whether it belongs to the same row. */
  boolean next() throws BadInput {
    try {
      if (hasValue()) {
        reader.skip(); // Does nothing if the value has been read.
      }
      reader.consume();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw explain(e);
    }
    if (--entriesLeft == 0) {
      return false;
    }
    checkLevels();
    return repetition() > 0;
  }

  private void checkLevels() throws BadInput {
    if (definition() > maxDefinition || repetition() > maxRepetition) {
      throw damaged();
    }
  }

  /** Moves past what is left of the current row. */
  void skipRow() throws BadInput {
    boolean more = true;
    while (more) {
      more = next();
    }
  }

  /** A fault of the current row, such as "is null". */
  BadInput fault(String what, String fix, Object... arguments) {
    return new BadInput(
        "the column %s %s in row %d".formatted(Escapes.excerpt(column.name()), what, row),
        fix,
        arguments);
  }

  private BadInput explain(Throwable failure) {
    if (failure instanceof CancellationException || failure instanceof UncheckedIOException) {
      throw (RuntimeException) failure; // An interrupt, or no room for a scratch file.
    }
    if (failure.getCause() instanceof BadInput explained) {
      return explained;
    }
    BadInput damaged =
        failure instanceof OutOfMemoryError // The decoders allocate whatever length they read.
            ? badPage("damaged, or too large for the memory cap", ", or raise the cap")
            : damaged();
    damaged.initCause(failure);
    return damaged;
  }

  private BadInput damaged() {
    return badPage("damaged", "");
  }

  private BadInput badPage(String fault, String otherFix) {
    return new BadInput(
        "a page of the column %s, near row %d, is %s"
            .formatted(Escapes.excerpt(column.name()), Math.max(row, 1), fault),
        Footer.COPY_AGAIN + otherFix);
  }

  @Override
  public void close() {
    dictionary.close();
    data.close();
  }
}
