package org.sufsel.formats.store;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.sufsel.Monitor;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.io.OutputFile;

/** Writes the data files of corpus tools, from which their tables are built. */
public final class ToolData {
  private static final int STEP = 64 << 10;
  private static final long DEDUP_SEPARATOR = 0xffff;
  private static final long MAX_SERIAL = 0xffff_ffffL;

  private final Contents contents;
  private final OutputFile data;
  private final Monitor monitor;
  private final byte[] number = new byte[Long.BYTES];
  private final byte[] widened = new byte[2 * STEP];
  private long read;
  private long reported = -STEP;
  private long written;

  public ToolData(Contents contents, OutputFile data, Monitor monitor) {
    this.contents = contents;
    this.data = data;
    this.monitor = monitor;
  }

  /** Each document follows {@code ff ff} and its number from 1. The offsets end with the length. */
  public void writeDedup(OutputFile offsets) throws IOException {
    if (contents.documentCount() > MAX_SERIAL) {
      throw new IllegalArgumentException(
          "dedup numbers its documents in 32 bits, and there are more: pack the input in parts");
    }
    for (long document = 0; document < contents.documentCount(); document++) {
      put(offsets, written, Long.BYTES);
      written += put(data, (document + 1) << Short.SIZE | DEDUP_SEPARATOR, 6);
      copy(document, false);
    }
    put(offsets, written, Long.BYTES);
  }

  /** Each document follows a token of all ones, which is where its offset points. */
  public void writeInfiniGram(OutputFile offsets) throws IOException {
    for (long document = 0; document < contents.documentCount(); document++) {
      put(offsets, written, Long.BYTES);
      written += put(data, -1, contents.width().bytes());
      copy(document, false);
    }
  }

  /** Tokens have at least 16 bits. In a collection, {@code terminator} follows each document. */
  public void writeTokengrams(long terminator) throws IOException {
    int width = Math.max(Short.BYTES, contents.width().bytes());
    for (long document = 0; document < contents.documentCount(); document++) {
      copy(document, width > contents.width().bytes());
      put(data, terminator, contents.ends() == null ? 0 : width);
    }
  }

  private void copy(long document, boolean widening) throws IOException {
    Interrupts.checkAt(document);
    MemorySegment symbols = contents.document(document);
    for (long offset = 0; offset < symbols.byteSize(); offset += STEP) {
      MemorySegment part = symbols.asSlice(offset, Math.min(STEP, symbols.byteSize() - offset));
      if (read - reported >= STEP) {
        Interrupts.check();
        monitor.progress("writing", read, contents.symbols().byteSize());
        reported = read;
      }
      data.write(widening ? widen(part) : part);
      read += part.byteSize();
    }
    written += symbols.byteSize();
  }

  private MemorySegment widen(MemorySegment bytes) {
    int count = (int) bytes.byteSize();
    for (int i = 0; i < count; i++) {
      widened[2 * i] = bytes.get(ValueLayout.JAVA_BYTE, i);
    }
    return MemorySegment.ofArray(widened).asSlice(0, 2L * count);
  }

  private int put(OutputFile file, long value, int width) throws IOException {
    LittleEndian.put(number, 0, width, value);
    file.write(number, 0, width);
    return width;
  }
}
