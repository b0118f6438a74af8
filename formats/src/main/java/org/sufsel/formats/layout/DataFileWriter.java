package org.sufsel.formats.layout;

import java.io.Closeable;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import org.sufsel.Monitor;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;

/** Writes a corpus's documents, and the numbers between them, to another tool's data file. */
final class DataFileWriter implements Closeable {
  private static final int STEP = 64 << 10;

  private final Contents contents;
  private final Monitor monitor;
  private final OutputFile data;
  private final byte[] number = new byte[Long.BYTES];
  private final byte[] widened = new byte[2 * STEP];
  private long read;
  private long reported = -STEP;
  private long written;

  DataFileWriter(LoadedCorpus corpus, Path name) throws IOException {
    contents = corpus.contents();
    monitor = corpus.monitor();
    data = new OutputFile(name, corpus.inputFiles());
  }

  /** The bytes written so far. */
  long size() {
    return written;
  }

  /** Writes a document without its terminator. With {@code widen}, each byte becomes 16 bits. */
  void writeDocument(long document, boolean widen) throws IOException {
    Interrupts.checkAt(document);
    MemorySegment symbols = contents.document(document);
    for (long offset = 0; offset < symbols.byteSize(); offset += STEP) {
      MemorySegment part = symbols.asSlice(offset, Math.min(STEP, symbols.byteSize() - offset));
      if (read - reported >= STEP) {
        Interrupts.check();
        monitor.progress("writing", read, contents.symbols().byteSize());
        reported = read;
      }
      data.write(widen ? widened(part) : part);
      read += part.byteSize();
    }
    written += symbols.byteSize() * (widen ? 2 : 1);
  }

  /** Writes a little-endian number of {@code width} bytes. */
  void writeNumber(long value, int width) throws IOException {
    LittleEndian.put(number, 0, width, value);
    data.write(number, 0, width);
    written += width;
  }

  /** Appends the current {@link #size} to {@code offsets}, in 64 bits. */
  void writeOffsetTo(OutputFile offsets) throws IOException {
    LittleEndian.put(number, 0, Long.BYTES, written);
    offsets.write(number, 0, Long.BYTES);
  }

  void commit() throws IOException {
    monitor.progress("writing", contents.symbols().byteSize(), contents.symbols().byteSize());
    data.commit();
  }

  /** Commits the data file and its companions. */
  void commitWith(OutputFile... companions) throws IOException {
    data.flush(); // A full disk must show before any file appears.
    for (OutputFile companion : companions) {
      companion.flush();
    }
    for (OutputFile companion : companions) {
      companion.commit();
    }
    commit();
  }

  @Override
  public void close() throws IOException {
    data.close();
  }

  private MemorySegment widened(MemorySegment bytes) {
    int count = (int) bytes.byteSize();
    for (int i = 0; i < count; i++) {
      widened[2 * i] = bytes.get(ValueLayout.JAVA_BYTE, i);
    }
    return MemorySegment.ofArray(widened).asSlice(0, 2L * count);
  }
}
