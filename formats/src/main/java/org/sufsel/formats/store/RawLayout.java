package org.sufsel.formats.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.OptionalLong;
import org.sufsel.Monitor;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.io.OutputFile;

/** Writes the bare symbols for other tools, and a table of the documents among them. */
public final class RawLayout {
  private static final int WRITE_STEP = 4 << 20;

  private RawLayout() {}

  /** Writes the documents, each followed by the terminator if there is one. */
  public static void write(
      Contents contents,
      OptionalLong terminator,
      OutputFile text,
      OutputFile table,
      Monitor monitor)
      throws IOException {
    int width = contents.width().bytes();
    byte[] ending = new byte[terminator.isPresent() ? width : 0];
    LittleEndian.put(ending, 0, ending.length, terminator.orElse(0));
    String endingCell = terminator.isPresent() ? Long.toString(terminator.getAsLong()) : "";
    table.write("doc\tstart\tlength\tname\tfile\tterminator\n".getBytes(UTF_8));
    long total = contents.symbols().byteSize();
    long done = 0;
    for (long document = 0; document < contents.documentCount(); document++) {
      MemorySegment symbols = contents.document(document);
      long size = symbols.byteSize();
      for (long offset = 0; offset < size; offset += WRITE_STEP) {
        monitor.progress("writing", done + offset, total);
        text.write(symbols.asSlice(offset, Math.min(WRITE_STEP, size - offset)));
      }
      text.write(ending);
      String row =
          String.join(
              "\t",
              Long.toString(document),
              Long.toString(done / width),
              Long.toString(size / width),
              Escapes.cell(contents.origins().name(document)),
              Escapes.cell(contents.origins().file(document)),
              endingCell);
      table.write((row + "\n").getBytes(UTF_8));
      done += size + ending.length;
    }
    monitor.progress("writing", total, total);
  }
}
