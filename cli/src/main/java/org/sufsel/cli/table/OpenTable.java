package org.sufsel.cli.table;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.TempFile;
import org.sufsel.formats.tokens.NpyHeader;

/**
 * A table whose number of rows is not known until it ends. NumPy's header states that number, so in
 * that format the rows wait in a temporary file.
 */
public final class OpenTable implements AutoCloseable {
  private static final int BLOCK = 64 << 10;

  private final List<String> names;
  private final List<String> fractions;
  private final Output out;
  private final @Nullable TempFile waiting;
  private final TableWriter table;
  private long rows;

  /** Starts a table with these column names. Those among {@code fractions} hold no integers. */
  public OpenTable(
      TableFormat format,
      List<String> names,
      List<String> fractions,
      boolean header,
      Output out,
      Path tempDirectory) {
    this.names = names;
    this.fractions = fractions;
    this.out = out;
    if (format == TableFormat.NPY) {
      NpyWriter.refuseTerminal(out);
      waiting = new TempFile(tempDirectory);
      table = format.open(names, header, false, () -> 0, waiting.output());
    } else {
      waiting = null;
      table = format.open(names, header, true, () -> 0, out);
    }
  }

  public void number(long value) {
    table.number(value);
  }

  public void fraction(double value) {
    table.fraction(value);
  }

  public void missing() {
    table.missing();
  }

  public void text(String text) {
    table.text(text);
  }

  public void text(byte[] bytes) {
    table.text(bytes, bytes.length);
  }

  public void endRow() {
    table.endRow();
    rows++;
  }

  /** Follows the last row. */
  public void finish() {
    if (waiting != null) {
      out.put(NpyHeader.ofRecords(names, fractions, rows));
      MemorySegment cells = waiting.map();
      for (long done = 0; done < cells.byteSize(); done += BLOCK) {
        out.put(cells.asSlice(done, Math.min(BLOCK, cells.byteSize() - done)).toArray(JAVA_BYTE));
      }
    }
  }

  @Override
  public void close() {
    if (waiting != null) {
      waiting.close();
    }
  }
}
