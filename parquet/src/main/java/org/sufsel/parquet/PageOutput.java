package org.sufsel.parquet;

import static org.apache.parquet.format.Encoding.RLE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;

/**
 * Compresses the pages of one chunk and writes them, each with a checksum. A dictionary comes first
 * in its chunk but is known last, so the pages before it wait in a scratch file.
 */
final class PageOutput implements AutoCloseable {
  private final Column column;
  private final CompressionCodec codec;
  private final ParquetOutput output;
  private final PageBuffer plain;
  private final PageBuffer compressed;
  private final Set<Encoding> encodings = EnumSet.of(RLE);
  private final long start;
  private @Nullable Spool waiting;
  private long dataStart;
  private long entries;
  private long uncompressedBytes;

  PageOutput(
      Column column,
      CompressionCodec codec,
      boolean awaitsDictionary,
      Workspace workspace,
      ParquetOutput output) {
    this.column = column;
    this.codec = codec;
    this.output = output;
    plain = new PageBuffer(workspace);
    compressed = new PageBuffer(workspace);
    waiting = awaitsDictionary ? new Spool(workspace) : null;
    start = output.position();
    dataStart = start;
  }

  boolean awaitsDictionary() {
    return waiting != null;
  }

  /** Returns a page that starts with {@code bytes}, and has room for {@code more}. */
  MemorySegment start(BytesInput bytes, long more) throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream((int) bytes.size());
    bytes.writeAllTo(joined);
    return plain.take(joined.size() + more).copyFrom(MemorySegment.ofArray(joined.toByteArray()));
  }

  void writeData(MemorySegment page, int count, org.apache.parquet.column.Encoding encoding)
      throws IOException {
    entries += count;
    DataPageHeader header = new DataPageHeader(count, noted(encoding), RLE, RLE);
    write(new PageHeader().setType(PageType.DATA_PAGE).setData_page_header(header), page);
  }

  /** Writes the dictionary, if the chunk has one after all, and then the pages that waited. */
  void writeDictionary(@Nullable DictionaryPage dictionary) throws IOException {
    try (Spool pages = waiting;
        Arena arena = Arena.ofConfined()) {
      waiting = null;
      if (dictionary != null) {
        var header =
            new DictionaryPageHeader(
                dictionary.getDictionarySize(), noted(dictionary.getEncoding()));
        write(
            new PageHeader().setType(PageType.DICTIONARY_PAGE).setDictionary_page_header(header),
            start(dictionary.getBytes(), 0));
        dataStart = output.position();
      }
      if (pages != null) {
        output.write(pages.finish(arena));
      }
    }
  }

  /** Describes the chunk, once all of it is written. */
  ColumnMetaData metadata() {
    ColumnMetaData chunk =
        new ColumnMetaData(
            column.leaf().type,
            List.copyOf(encodings),
            column.pathInSchema(),
            codec,
            entries,
            uncompressedBytes,
            output.position() - start,
            dataStart);
    return dataStart > start ? chunk.setDictionary_page_offset(start) : chunk;
  }

  private Encoding noted(org.apache.parquet.column.Encoding encoding) {
    Encoding stored = Encoding.valueOf(encoding.name());
    encodings.add(stored);
    return stored;
  }

  private void write(PageHeader header, MemorySegment page) throws IOException {
    MemorySegment body = Codecs.compress(codec, page, compressed);
    header.setUncompressed_page_size(Math.toIntExact(page.byteSize()));
    header.setCompressed_page_size(Math.toIntExact(body.byteSize()));
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    Util.writePageHeader(header.setCrc(ChunkPages.checksum(body)), head);
    uncompressedBytes += head.size() + page.byteSize();
    for (MemorySegment part : List.of(MemorySegment.ofArray(head.toByteArray()), body)) {
      if (waiting == null) {
        output.write(part);
      } else {
        waiting.write(part);
      }
    }
  }

  @Override
  public void close() {
    plain.close();
    compressed.close();
    if (waiting != null) {
      waiting.close();
    }
  }
}
