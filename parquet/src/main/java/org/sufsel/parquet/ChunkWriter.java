package org.sufsel.parquet;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.function.Consumer;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.factory.DefaultV1ValuesWriterFactory;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.io.api.Binary;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.memory.Workspace;

/**
 * Encodes the entries of one column chunk into pages. Parquet's encoders work on the heap, so pages
 * are kept small, and a long string goes past them to a page of its own.
 */
final class ChunkWriter implements AutoCloseable {
  /** A page ends at the first row after this size, or inside a row at twice as much. */
  private static final int PAGE_BYTES = 1 << 20;

  /** Holds a vocabulary of 131,072 tokens, in a hash table that fits the smallest cap. */
  private static final int DICTIONARY_BYTES = 512 << 10;

  private static final int LONGEST_ON_HEAP = 256 << 10;

  private final Column column;
  private final ColumnDescriptor descriptor;
  private final PageOutput pages;
  private final ValuesWriter repetitions;
  private final ValuesWriter definitions;
  private ValuesWriter values;
  private byte[] string = {};
  private int entriesInPage;
  private long absent;

  /**
   * @param dictionary whether to try one. The encoder gives it up if it saves nothing or fills.
   */
  ChunkWriter(
      Column column,
      CompressionCodec codec,
      boolean dictionary,
      Workspace workspace,
      ParquetOutput output) {
    this.column = column;
    descriptor = column.descriptor();
    pages = new PageOutput(column, codec, dictionary, workspace, output);
    ParquetProperties encoders = encoders(dictionary);
    repetitions = encoders.newRepetitionLevelWriter(descriptor);
    definitions = encoders.newDefinitionLevelWriter(descriptor);
    values = encoders.newValuesWriter(descriptor);
  }

  private static ParquetProperties encoders(boolean dictionary) {
    return ParquetProperties.builder()
        .withValuesWriterFactory(new DefaultV1ValuesWriterFactory()) // The default one is shared.
        .withPageSize(PAGE_BYTES)
        .withDictionaryPageSize(DICTIONARY_BYTES)
        .withDictionaryEncoding(dictionary)
        .build();
  }

  /** Writes the entry at a cursor on the same column, at another repetition level if need be. */
  void copy(int repetition, ColumnCursor cursor) throws IOException {
    if (!cursor.hasValue()) {
      writeAbsent(repetition, cursor.definition());
      return;
    }
    switch (column.leaf().type) {
      case BOOLEAN -> startValue(repetition).writeBoolean(cursor.bool());
      case INT32 -> startValue(repetition).writeInteger((int) cursor.integer());
      case INT64 -> startValue(repetition).writeLong(cursor.integer());
      case FLOAT -> startValue(repetition).writeFloat(cursor.single());
      case DOUBLE -> startValue(repetition).writeDouble(cursor.real());
      case INT96, FIXED_LEN_BYTE_ARRAY ->
          startValue(repetition)
              .writeBytes(Binary.fromConstantByteArray(cursor.bytes().toArray(JAVA_BYTE)));
      case BYTE_ARRAY -> {
        MemorySegment bytes = cursor.bytes();
        writeBytes(repetition, bytes.byteSize(), target -> target.copyFrom(bytes));
      }
    }
  }

  /** Writes a null or an empty list. */
  void writeAbsent(int repetition, int definition) throws IOException {
    startEntry(repetition, definition);
    absent++;
  }

  void writeLong(int repetition, long value) throws IOException {
    startValue(repetition).writeLong(value);
  }

  /** Writes a string of {@code length} bytes, which {@code filler} puts in place. */
  void writeBytes(int repetition, long length, Consumer<MemorySegment> filler) throws IOException {
    if (length > LONGEST_ON_HEAP) {
      writeAlone(repetition, (int) length, filler);
      return;
    }
    if (string.length < length) {
      string = new byte[(int) Math.min(2 * length, LONGEST_ON_HEAP)];
    }
    filler.accept(MemorySegment.ofArray(string).asSlice(0, length));
    startValue(repetition).writeBytes(Binary.fromReusedByteArray(string, 0, (int) length));
  }

  /** Writes a page of one plain value: its levels, its length and its bytes. */
  private void writeAlone(int repetition, int length, Consumer<MemorySegment> filler)
      throws IOException {
    endPage();
    endDictionary();
    startValue(repetition);
    BytesInput levels = levels();
    MemorySegment page = pages.start(levels, (long) Integer.BYTES + length);
    page.set(LittleEndian.INT, levels.size(), length);
    filler.accept(page.asSlice(levels.size() + Integer.BYTES));
    emit(page, Encoding.PLAIN);
  }

  /** Writes what is held back, and returns the chunk's metadata. It gives no least or greatest. */
  ColumnChunk finish() throws IOException {
    endPage();
    endDictionary();
    return new ColumnChunk(0)
        .setMeta_data(pages.metadata().setStatistics(new Statistics().setNull_count(absent)));
  }

  private ValuesWriter startValue(int repetition) throws IOException {
    startEntry(repetition, descriptor.getMaxDefinitionLevel());
    return values;
  }

  private void startEntry(int repetition, int definition) throws IOException {
    // Counting a byte for each entry's levels also bounds a page of nulls.
    if (values.getBufferedSize() + entriesInPage >= (repetition == 0 ? 1L : 2L) * PAGE_BYTES) {
      endPage();
    }
    repetitions.writeInteger(repetition);
    definitions.writeInteger(definition);
    entriesInPage++;
  }

  private BytesInput levels() {
    return BytesInput.concat(repetitions.getBytes(), definitions.getBytes());
  }

  private void endPage() throws IOException {
    if (entriesInPage > 0) {
      // The encoding is settled only by asking for the bytes.
      MemorySegment page = pages.start(BytesInput.concat(levels(), values.getBytes()), 0);
      emit(page, values.getEncoding());
    }
  }

  private void emit(MemorySegment page, Encoding encoding) throws IOException {
    pages.writeData(page, entriesInPage, encoding);
    repetitions.reset();
    definitions.reset();
    values.reset();
    entriesInPage = 0;
  }

  /** Writes any dictionary. The values after it are plain. */
  private void endDictionary() throws IOException {
    if (pages.awaitsDictionary()) {
      DictionaryPage dictionary = values.toDictPageAndClose();
      pages.writeDictionary(dictionary);
      values = encoders(false).newValuesWriter(descriptor);
    }
  }

  @Override
  public void close() {
    pages.close();
  }
}
