package org.sufsel.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.ScratchFiles;

/**
 * A NumPy array of records, with a 64-bit field for each column. Its header holds the number of
 * rows, so it is written again at the end.
 */
final class NpyWriter implements TableWriter {
  private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;

  private final List<String> names;
  private final Output out;
  private final boolean whole;
  private long rows;

  private NpyWriter(List<String> names, Output out, boolean whole) {
    this.names = names;
    this.out = out;
    this.whole = whole;
  }

  NpyWriter(List<String> names, Output out, ScratchFiles scratch) {
    this(names, out, true);
    if (out.isTerminal()) {
      throw new CommandException("--output-format npy is binary: name a file for it with -o");
    }
    out.allowOverwriting(scratch);
    out.put(header(0));
  }

  /** Writes some of an array's records. The first part has the header, with the rows of all. */
  static NpyWriter ofPart(List<String> names, Output out, boolean first, LongSupplier rows) {
    NpyWriter part = new NpyWriter(names, out, false);
    if (first) {
      out.put(part.header(rows.getAsLong()));
    }
    return part;
  }

  @Override
  public void number(long value) {
    out.putLittleEndian(value, Long.BYTES);
  }

  @Override
  public void text(byte[] bytes, int length) {
    throw new IllegalStateException("an array of numbers has no text cells");
  }

  @Override
  public void singleByte(int value) {
    number(value);
  }

  @Override
  public void endRow() {
    rows++;
  }

  @Override
  public void finish() {
    if (whole) {
      out.overwriteStart(header(rows));
    }
  }

  /** Padded to the same length for any number of rows. */
  private byte[] header(long rowCount) {
    int prefix = MAGIC_AND_VERSION.length + Short.BYTES;
    int longest = prefix + description(Long.MAX_VALUE).length() + 1;
    int length = Math.ceilDiv(longest, ALIGNMENT) * ALIGNMENT - prefix;
    String description = description(rowCount);
    String padded = description + " ".repeat(length - description.length() - 1) + "\n";
    return ByteBuffer.allocate(prefix + length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC_AND_VERSION)
        .putShort((short) length)
        .put(padded.getBytes(ISO_8859_1))
        .array();
  }

  private String description(long rowCount) {
    String fields =
        names.stream().map(name -> "('" + name + "', '<i8')").collect(Collectors.joining(", "));
    return "{'descr': [" + fields + "], 'fortran_order': False, 'shape': (" + rowCount + ",), }";
  }
}
