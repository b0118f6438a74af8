package org.sufsel.parquet;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.read.TextField;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.SymbolKind;

/**
 * A Parquet file whose footer has been read, and the column that holds its documents. It needs no
 * closing, since a regular file is mapped only for as long as each use lasts.
 */
final class ParquetInput {
  final OpenSource source;
  final TextField field;
  final Footer footer;
  final Column documents;

  /** The footer comes last, so a pipe or a compressed file is copied to a scratch file first. */
  private final @Nullable MemorySegment copy;

  ParquetInput(OpenSource source) throws IOException {
    this.source = source;
    boolean inPlace = source.source().size() > 0 && source.compression() == Compression.NONE;
    copy = inPlace ? null : source.mapRest();
    field = new TextField(source);
    try (Arena arena = Arena.ofConfined()) {
      footer = Footer.read(map(arena));
    }
    documents = footer.documents(field.name());
  }

  MemorySegment map(Arena arena) throws IOException {
    return copy == null ? Mapping.of(source.source().path(), arena) : copy;
  }

  /** Tokens have the width of their column, up to 32 bits, unless the user chose another. */
  SymbolKind kind() {
    if (documents.isText()) {
      return SymbolKind.BYTES;
    }
    SymbolKind asked = source.options().symbols;
    SymbolWidth stored =
        switch (documents.bits()) {
          case Byte.SIZE -> SymbolWidth.U8;
          case Short.SIZE -> SymbolWidth.U16;
          default -> SymbolWidth.U32;
        };
    return new SymbolKind(
        asked == null || asked.alphabet().isUnicode() ? stored : asked.width(), Alphabet.TOKENS);
  }

  /** Counts the file as read up to {@code offset}, for the progress bar. */
  void reach(long offset) throws IOException {
    if (copy == null && offset > source.bytes().offset()) {
      source.bytes().seekPast(offset - source.bytes().offset());
    }
  }
}
