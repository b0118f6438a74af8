package org.sufsel.parquet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.ParquetDecodingException;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.Interrupts;

/**
 * The pages of one column chunk, decompressed in turn. A data page lasts until the next is read.
 */
final class ChunkPages implements PageReader {
  private record Page(PageHeader header, MemorySegment body, long end) {}

  private final ColumnMetaData chunk;
  private final CompressionCodec codec;
  private final MemorySegment bytes;
  private final PageBuffer dictionary;
  private final PageBuffer data;
  private long position;
  private long entries;

  ChunkPages(MemorySegment file, ColumnMetaData chunk, PageBuffer dictionary, PageBuffer data) {
    this.chunk = chunk;
    this.codec = requireNonNull(chunk.codec);
    this.bytes = file.asSlice(start(chunk), chunk.total_compressed_size);
    this.dictionary = dictionary;
    this.data = data;
  }

  /** Where a chunk starts in its file. Writers give 0 as the offset of a page that is not there. */
  static long start(ColumnMetaData chunk) {
    long dictionary = chunk.dictionary_page_offset;
    long data = chunk.data_page_offset;
    return dictionary > 0 && (data == 0 || dictionary < data) ? dictionary : data;
  }

  /** Where the next page starts in the file. */
  long offsetInFile() {
    return start(chunk) + position;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.num_values;
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    try {
      Page page = peek();
      if (page.header.type != PageType.DICTIONARY_PAGE) {
        return null;
      }
      int size = page.header.uncompressed_page_size;
      int values = page.header.dictionary_page_header.num_values;
      require(values <= size, "a dictionary has more values than bytes");
      accept(page);
      return new DictionaryPage(
          decompress(codec, page.body, size, dictionary),
          values,
          encoding(page.header.dictionary_page_header.encoding));
    } catch (IOException e) {
      throw new ParquetDecodingException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        Page page = peek();
        accept(page);
        require(page.header.type != PageType.DICTIONARY_PAGE, "a dictionary is out of place");
        if (page.header.type != PageType.INDEX_PAGE) {
          DataPage decoded =
              page.header.type == PageType.DATA_PAGE ? version1(page) : version2(page);
          entries += decoded.getValueCount();
          require(decoded.getValueCount() >= 0 && entries <= chunk.num_values, "too many values");
          if (decoded.getValueCount() > 0) {
            return decoded;
          }
        }
      }
    } catch (IOException e) {
      throw new ParquetDecodingException(e);
    }
  }

  /** The levels and the values are compressed together. */
  private DataPage version1(Page page) throws IOException {
    DataPageHeader header = requireNonNull(page.header.data_page_header);
    int size = page.header.uncompressed_page_size;
    return new DataPageV1(
        decompress(codec, page.body, size, data),
        header.num_values,
        size,
        null,
        encoding(header.repetition_level_encoding),
        encoding(header.definition_level_encoding),
        encoding(header.encoding));
  }

  /** The levels come first, and are never compressed. */
  private DataPage version2(Page page) throws IOException {
    DataPageHeaderV2 header = requireNonNull(page.header.data_page_header_v2);
    int repetitions = header.repetition_levels_byte_length;
    int levels = repetitions + header.definition_levels_byte_length;
    CompressionCodec ofValues = header.is_compressed ? codec : CompressionCodec.UNCOMPRESSED;
    int size = page.header.uncompressed_page_size - levels;
    return DataPageV2.uncompressed(
        header.num_rows,
        header.num_nulls,
        header.num_values,
        input(page.body.asSlice(0, repetitions)),
        input(page.body.asSlice(repetitions, levels - repetitions)),
        encoding(header.encoding),
        decompress(ofValues, page.body.asSlice(levels), size, data),
        null);
  }

  private Page peek() throws IOException {
    long window = Math.min(bytes.byteSize() - position, Integer.MAX_VALUE - Long.BYTES);
    var stream = ByteBufferInputStream.wrap(bytes.asSlice(position, window).asByteBuffer());
    PageHeader header = Util.readPageHeader(stream);
    long start = position + stream.position();
    MemorySegment body = bytes.asSlice(start, header.compressed_page_size);
    return new Page(header, body, start + body.byteSize());
  }

  private void accept(Page page) throws IOException {
    Interrupts.check();
    if (page.header.isSetCrc()) {
      require(page.header.crc == checksum(page.body), "a checksum does not match");
    }
    position = page.end;
  }

  static int checksum(MemorySegment body) {
    CRC32 crc = new CRC32();
    crc.update(body.asByteBuffer());
    return (int) crc.getValue();
  }

  private static BytesInput decompress(
      CompressionCodec codec, MemorySegment body, int size, PageBuffer buffer) throws IOException {
    if (codec == CompressionCodec.UNCOMPRESSED) {
      require(body.byteSize() == size, "the two sizes of a page differ");
      return input(body);
    }
    require(size >= 0, "a page has a negative size");
    MemorySegment page = buffer.take(size);
    if (size > 0) {
      Codecs.decompress(codec, body, page);
    }
    return input(page);
  }

  private static BytesInput input(MemorySegment bytes) {
    return BytesInput.from(bytes.asByteBuffer());
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }

  private static void require(boolean holds, String fault) throws IOException {
    if (!holds) {
      throw new IOException(fault);
    }
  }
}
