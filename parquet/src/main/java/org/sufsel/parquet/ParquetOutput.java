package org.sufsel.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.sufsel.formats.io.Interrupts;

/** A Parquet file being written, from its magic number to its footer. */
final class ParquetOutput {
  private static final int BLOCK = 64 << 10;

  private final OutputStream stream;
  private final byte[] block = new byte[BLOCK];
  private long position;

  ParquetOutput(OutputStream stream) throws IOException {
    this.stream = stream;
    write(Footer.MAGIC);
  }

  long position() {
    return position;
  }

  void write(MemorySegment bytes) throws IOException {
    for (long done = 0; done < bytes.byteSize(); done += BLOCK) {
      Interrupts.check();
      int count = (int) Math.min(BLOCK, bytes.byteSize() - done);
      MemorySegment.copy(bytes, ValueLayout.JAVA_BYTE, done, block, 0, count);
      stream.write(block, 0, count);
    }
    position += bytes.byteSize();
  }

  void finish(FileMetaData metadata) throws IOException {
    ByteArrayOutputStream footer = new ByteArrayOutputStream();
    Util.writeFileMetaData(metadata, footer);
    BytesUtils.writeIntLittleEndian(footer, footer.size());
    footer.writeTo(stream);
    write(Footer.MAGIC);
  }
}
