package org.sufsel.formats.store;

import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.io.BadInput;

/**
 * A decoded input: all that a packed file keeps.
 *
 * @param symbols little-endian, with a zero for each terminator
 * @param ends the 64-bit positions of the terminators, or null for a plain text
 * @param dictionary empty, unless the alphabet {@linkplain Alphabet#hasDictionary has one}
 * @param symbolCheck what to run before the symbols are copied or indexed for good
 */
public record Contents(
    MemorySegment symbols,
    SymbolWidth width,
    Alphabet alphabet,
    @Nullable MemorySegment ends,
    Origins origins,
    StringTable dictionary,
    SymbolCheck symbolCheck) {
  /** Reads stored symbols that opening left unread, and throws if they are damaged. */
  @FunctionalInterface
  public interface SymbolCheck {
    void run() throws BadInput;
  }

  /** Contents whose symbols need no further check. */
  public Contents(
      MemorySegment symbols,
      SymbolWidth width,
      Alphabet alphabet,
      @Nullable MemorySegment ends,
      Origins origins,
      StringTable dictionary) {
    this(symbols, width, alphabet, ends, origins, dictionary, () -> {});
  }

  /** A plain text of bytes or tokens. */
  public static Contents plain(
      MemorySegment symbols, SymbolWidth width, Alphabet alphabet, String file) {
    return new Contents(
        symbols, width, alphabet, null, Origins.ofPlainText(file), StringTable.EMPTY);
  }

  public SymbolKind kind() {
    return new SymbolKind(width, alphabet);
  }

  public Text toText() {
    return ends == null ? Text.of(symbols, width) : Text.ofDocuments(symbols, width, ends);
  }

  /** The number of documents, which is 1 for a plain text. */
  public long documentCount() {
    return ends == null ? 1 : ends.byteSize() / Long.BYTES;
  }

  /** The bytes of a document, without its terminator. */
  public MemorySegment document(long document) {
    if (ends == null) {
      return symbols;
    }
    long start = document == 0 ? 0 : ends.getAtIndex(LONG, document - 1) + 1;
    long length = ends.getAtIndex(LONG, document) - start;
    return symbols.asSlice(start * width.bytes(), length * width.bytes());
  }

  public Contents withDictionary(StringTable entries) {
    return new Contents(symbols, width, alphabet, ends, origins, entries, symbolCheck);
  }

  Contents withSymbolCheck(SymbolCheck check) {
    return new Contents(symbols, width, alphabet, ends, origins, dictionary, check);
  }
}
