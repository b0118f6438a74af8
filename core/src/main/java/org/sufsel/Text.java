package org.sufsel;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sufsel.rows.RowBatch;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * A sequence of unsigned symbols of 8, 16 or 32 bits: one plain text, or a collection of documents.
 * No symbol value is reserved.
 *
 * <p>In a collection every document ends with its own terminator, which takes one position and has
 * one row. Terminators sort before all symbols, earlier before later, and match nothing.
 *
 * <p>A text may be shared between threads. What it wraps must not change while it is in use. Only a
 * mapped text needs closing. Its methods take constant time and memory unless they say otherwise,
 * or copy. They throw {@link IndexOutOfBoundsException} for a position or document that it lacks.
 */
public final class Text implements AutoCloseable {
  /** What stands for a terminator or the sentinel where a symbol is returned. */
  public static final long TERMINATOR = RowBatch.TERMINATOR;

  private final Symbols symbols;
  private final SymbolWidth width;
  private final @Nullable Arena mapping;

  private Text(
      MemorySegment bytes,
      SymbolWidth width,
      @Nullable Documents documents,
      @Nullable Arena mapping) {
    if (bytes.byteSize() % width.bytes() != 0) {
      throw new IllegalArgumentException(raggedLength(bytes.byteSize(), width));
    }
    if (bytes.byteSize() / width.bytes() >= 1L << Symbols.POSITION_BITS) {
      throw new IllegalArgumentException(
          "a text must have fewer than 2^" + Symbols.POSITION_BITS + " symbols");
    }
    this.symbols = new Symbols(bytes, width.bytes(), documents);
    this.width = width;
    this.mapping = mapping;
  }

  /** Maps a file of bytes, in constant time and memory. */
  public static Text map(Path file) throws IOException {
    return map(file, SymbolWidth.U8);
  }

  /**
   * Maps a file of little-endian symbols, in constant time and memory.
   *
   * @throws IOException if it is no readable regular file, or its length is no multiple of the
   *     width
   */
  public static Text map(Path file, SymbolWidth width) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new FileSystemException(file.toString(), null, "not a regular file");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      if (size % width.bytes() != 0) {
        throw new FileSystemException(file.toString(), null, raggedLength(size, width));
      }
      Arena arena = Arena.ofShared();
      return new Text(
          channel.map(FileChannel.MapMode.READ_ONLY, 0, size, arena), width, null, arena);
    }
  }

  /** Wraps unsigned bytes without copying them. */
  public static Text of(byte[] symbols) {
    return of(MemorySegment.ofArray(symbols), SymbolWidth.U8);
  }

  /** Wraps unsigned 16-bit symbols without copying them. */
  public static Text of(short[] symbols) {
    return of(MemorySegment.ofArray(symbols), SymbolWidth.U16);
  }

  /** Wraps unsigned 32-bit symbols without copying them. */
  public static Text of(int[] symbols) {
    return of(MemorySegment.ofArray(symbols), SymbolWidth.U32);
  }

  /** Copies the UTF-16 units of a string, so that positions fit {@link String#substring}. */
  public static Text of(CharSequence text) {
    return of(utf16(text), SymbolWidth.U16);
  }

  /**
   * Wraps little-endian symbols without copying them. The caller keeps the memory alive.
   *
   * @throws IllegalArgumentException if the size is no multiple of the width, or the memory is
   *     confined to one thread
   */
  public static Text of(MemorySegment symbols, SymbolWidth width) {
    return new Text(shared(symbols), width, null, null);
  }

  /** Copies strings into a collection, as UTF-16 units. */
  public static Text ofDocuments(List<? extends CharSequence> documents) {
    return joined(documents.stream().map(Text::utf16).toList(), SymbolWidth.U16);
  }

  /** Copies arrays of unsigned bytes into a collection. */
  public static Text ofDocuments(byte[]... documents) {
    return joined(List.of(documents).stream().map(MemorySegment::ofArray).toList(), SymbolWidth.U8);
  }

  /** Copies arrays of unsigned 16-bit symbols into a collection. */
  public static Text ofDocuments(short[]... documents) {
    return joined(
        List.of(documents).stream().map(MemorySegment::ofArray).toList(), SymbolWidth.U16);
  }

  /** Copies arrays of unsigned 32-bit symbols into a collection. */
  public static Text ofDocuments(int[]... documents) {
    return joined(
        List.of(documents).stream().map(MemorySegment::ofArray).toList(), SymbolWidth.U32);
  }

  /**
   * Wraps a collection without copying it, in time linear in the number of documents. The caller
   * keeps the memory alive.
   *
   * @param symbols the documents end to end, each followed by a zero that stands for its terminator
   * @param ends the ascending positions of those zeros, as 64-bit little-endian numbers
   * @throws IllegalArgumentException if the ends do not ascend to the last position, or the memory
   *     is confined to one thread
   */
  public static Text ofDocuments(MemorySegment symbols, SymbolWidth width, MemorySegment ends) {
    Documents documents = Documents.checked(shared(ends), symbols.byteSize() / width.bytes());
    return new Text(shared(symbols), width, documents, null);
  }

  /** Returns the number of positions: the symbols, and in a collection the terminators. */
  public long length() {
    return symbols.length();
  }

  /** Returns the size of a symbol. */
  public SymbolWidth width() {
    return width;
  }

  /** Returns the unsigned symbol at a position, or {@link #TERMINATOR}. */
  public long symbol(long position) {
    return Math.max(TERMINATOR, symbols.symbol(Objects.checkIndex(position, length())));
  }

  /** Returns whether this is a collection of documents, not one plain text. */
  public boolean isCollection() {
    return symbols.documents() != null;
  }

  /** Returns the number of documents. A plain text counts as one, with no terminator. */
  public long documentCount() {
    Documents documents = symbols.documents();
    return documents == null ? 1 : documents.count();
  }

  /** Returns the 0-based number of the document that holds a position, by a binary search. */
  public long documentAt(long position) {
    Objects.checkIndex(position, length());
    Documents documents = symbols.documents();
    return documents == null ? 0 : documents.at(position);
  }

  /** Returns the first position of a document. */
  public long documentStart(long document) {
    Objects.checkIndex(document, documentCount());
    Documents documents = symbols.documents();
    return documents == null ? 0 : documents.start(document);
  }

  /**
   * Returns the position after a document's last symbol, which in a collection is its terminator.
   */
  public long documentEnd(long document) {
    return symbols.end(documentStart(document));
  }

  /** Unmaps a mapped text. Rows that were selected from it stay valid. */
  @Override
  public void close() {
    if (mapping != null && mapping.scope().isAlive()) {
      mapping.close();
    }
  }

  Symbols symbols() {
    return symbols;
  }

  /**
   * Refuses confined memory at once. It would otherwise fail only on a text long enough for a
   * second thread.
   */
  static MemorySegment shared(MemorySegment memory) {
    if (memory.isNative() && !memory.isAccessibleBy(new Thread(() -> {}))) {
      throw new IllegalArgumentException(
          "the memory is confined to one thread: take it from Arena.ofShared()");
    }
    return memory;
  }

  private static MemorySegment utf16(CharSequence text) {
    return MemorySegment.ofArray(text.toString().toCharArray());
  }

  private static Text joined(List<MemorySegment> documents, SymbolWidth width) {
    // An array of longs holds eight times as much as one of bytes.
    Symbols joined =
        Symbols.ofDocuments(
            documents,
            width.bytes(),
            size ->
                MemorySegment.ofArray(new long[Math.toIntExact(Math.ceilDiv(size, Long.BYTES))]));
    return new Text(joined.bytes(), width, joined.documents(), null);
  }

  private static String raggedLength(long size, SymbolWidth width) {
    return "its length, %d bytes, is not a multiple of the symbol width, %d bytes"
        .formatted(size, width.bytes());
  }
}
