package org.sufsel.cli.python;

import java.lang.foreign.MemorySegment;
import java.util.stream.LongStream;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.Origins;
import org.sufsel.formats.store.StringTable;

/**
 * A text or a collection in Python's memory, which Python keeps alive.
 *
 * @param width the bytes in a symbol
 * @param ends the address of the terminators' 64-bit positions
 * @param documents their number, or -1 for a plain text
 * @param spelt whether these are strings, to be read as a corpus's text was, and not numbers
 */
public record Buffer(
    long address, long length, int width, long ends, long documents, boolean spelt) {
  private static final String FILE = "memory";

  /** The memory of a NumPy array. */
  @SuppressWarnings("restricted")
  static MemorySegment at(long address, long bytes) {
    return MemorySegment.ofAddress(address).reinterpret(bytes);
  }

  static SymbolWidth symbolWidth(int bytes) {
    return bytes == 1 ? SymbolWidth.U8 : bytes == 2 ? SymbolWidth.U16 : SymbolWidth.U32;
  }

  /** A view of it. Documents are numbered from 1 in their names, as those of a token file are. */
  Contents contents() {
    MemorySegment symbols = at(address, length * width);
    Alphabet alphabet = width == 1 ? Alphabet.BYTES : Alphabet.TOKENS;
    if (documents < 0) {
      return Contents.plain(symbols, symbolWidth(width), alphabet, FILE);
    }
    Origins one = Origins.ofPlainText(FILE);
    MemorySegment noNames = MemorySegment.ofArray(new long[Math.toIntExact(documents)]);
    Origins origins =
        new Origins(
            new StringTable(noNames, MemorySegment.NULL),
            MemorySegment.ofArray(LongStream.rangeClosed(1, documents).toArray()),
            one.files(),
            one.firstDocuments(),
            one.comments(),
            false);
    MemorySegment terminators = at(ends, documents * Long.BYTES);
    return new Contents(
        symbols, symbolWidth(width), alphabet, terminators, origins, StringTable.EMPTY);
  }
}
