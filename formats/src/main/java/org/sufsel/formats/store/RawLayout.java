package org.sufsel.formats.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.BitSet;
import java.util.OptionalLong;
import org.sufsel.Monitor;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.io.OutputFile;

/** Writes the bare symbols for other tools, and a table of the documents among them. */
public final class RawLayout {
  /** The values that one pass can tell used from unused, in 2 MiB. */
  private static final int VALUES_PER_PASS = 1 << 24;

  private static final int WRITE_STEP = 4 << 20;

  private RawLayout() {}

  /** What a terminator is written as, if the text does not use that value. */
  public static long usualTerminator(Contents contents) {
    return contents.alphabet() == Alphabet.TOKENS ? contents.width().maxSymbol() : '$';
  }

  /**
   * A value that no document uses: the {@code chosen} one, or else the usual one, or else the
   * smallest.
   *
   * @throws IllegalArgumentException if there is none, or the chosen one will not do
   */
  public static long terminator(Contents contents, OptionalLong chosen) {
    long max = contents.width().maxSymbol();
    long wanted = chosen.orElse(usualTerminator(contents));
    if (wanted < 0 || wanted > max) {
      throw new IllegalArgumentException(
          "the terminator %d is no symbol. Give --terminator a value from 0 to %d."
              .formatted(wanted, max));
    }
    if (usedValues(contents, wanted, 1).isEmpty()) {
      return wanted;
    }
    if (chosen.isPresent()) {
      throw new IllegalArgumentException(
          "the text uses the terminator, %d, as a symbol. Leave out --terminator to get an unused one."
              .formatted(wanted));
    }
    for (long from = 0; from <= max; from += VALUES_PER_PASS) {
      int count = (int) Math.min(VALUES_PER_PASS, max - from + 1);
      int unused = usedValues(contents, from, count).nextClearBit(0);
      if (unused < count) {
        return from + unused;
      }
    }
    throw new IllegalArgumentException(
        "the text uses every value, which leaves none for a terminator."
            + " Use --join, or leave out --layout raw.");
  }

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

  /** Which of the {@code count} values that start at {@code from} occur in a document. */
  private static BitSet usedValues(Contents contents, long from, int count) {
    BitSet used = new BitSet(count);
    int width = contents.width().bytes();
    for (long document = 0; document < contents.documentCount(); document++) {
      MemorySegment symbols = contents.document(document);
      for (long i = 0, length = symbols.byteSize() / width; i < length; i++) {
        Interrupts.checkAt(i);
        long bit = LittleEndian.unsignedAtIndex(symbols, i, width) - from;
        if (bit >= 0 && bit < count) {
          used.set((int) bit);
        }
      }
    }
    return used;
  }
}
