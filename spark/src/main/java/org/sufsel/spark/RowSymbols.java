package org.sufsel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.apache.spark.sql.Row;
import org.sufsel.Settings;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.Cuts;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.SymbolType;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.ContentsBuilder;
import org.sufsel.formats.words.Symbolizer;
import org.sufsel.formats.words.Translator;
import org.sufsel.memory.Workspace;
import org.sufsel.spark.duplicates.ShareStream;
import org.sufsel.spark.job.Tasks;

/** What counts as one symbol of a {@link TextColumn}, and how rows are read as such. */
enum RowSymbols {
  BYTES(Alphabet.BYTES, SymbolType.U8, 100),
  TOKENS(Alphabet.TOKENS, SymbolType.U32, 50),
  WORDS(Alphabet.WORDS, SymbolType.WORDS, 50),
  FOLDED_WORDS(Alphabet.FOLDED_WORDS, SymbolType.WORDS, 50);

  private final Alphabet alphabet;
  private final SymbolType type;

  private final int usualLength;

  RowSymbols(Alphabet alphabet, SymbolType type, int usualLength) {
    this.alphabet = alphabet;
    this.type = type;
    this.usualLength = usualLength;
  }

  /** The column's own symbols. */
  static RowSymbols of(TextColumn column) {
    return column.hasTokens() ? TOKENS : BYTES;
  }

  /** Checks a length that the user chose. */
  static OptionalInt chosenLength(int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a window must have 1 or more symbols, not " + length);
    }
    return OptionalInt.of(length);
  }

  /** The symbols in a window. */
  int length(OptionalInt chosen) {
    return chosen.orElse(usualLength);
  }

  private boolean areWords() {
    return alphabet.isWords();
  }

  /** Returns these symbols, having checked that the column can be read as such. */
  RowSymbols checkedFor(TextColumn column) {
    if (column.hasTokens() != (this == TOKENS)) {
      throw new IllegalArgumentException(
          "the column '%s' holds %s, which cannot be compared as %s"
              .formatted(column.name(), column.hasTokens() ? "tokens" : "text", this));
    }
    return this;
  }

  Cuts cuts(byte[] text, long[] spans) {
    return this == FOLDED_WORDS ? Cuts.ofFoldedWords(text, spans) : Cuts.of(text, type, spans);
  }

  /** On the driver, reads the rows of a query. They last as long as the arena. */
  Contents query(List<Row> rows, TextColumn column, Arena arena) throws IOException {
    Settings settings = Settings.defaults();
    SymbolWidth stored = this == TOKENS ? SymbolWidth.U32 : SymbolWidth.U8;
    try (Workspace workspace = new Workspace(settings.memory(), settings.tempDirectory());
        ContentsBuilder documents = new ContentsBuilder(workspace, stored, null);
        ContentsBuilder words = new ContentsBuilder(workspace, SymbolWidth.U32, null)) {
      documents.startFile(column.name());
      for (Row row : rows) {
        documents.symbols().write(MemorySegment.ofArray(column.bytes(row.get(column.index()))));
        documents.endDocument(1);
      }
      Contents contents = documents.finish(areWords() ? Alphabet.BYTES : alphabet, arena);
      return areWords()
          ? new Symbolizer(contents, alphabet, workspace, settings.monitor()).read(words, arena)
          : contents;
    }
  }

  /**
   * In a task, gathers a share's rows in the symbols of a query.
   *
   * @param nameIndex the field that names a row, or −1 for none
   */
  static ShareStream share(Iterator<Object[]> rows, TextColumn column, int nameIndex, Corpus query)
      throws IOException {
    Contents symbols = FormatsInternals.contents(query);
    Workspace workspace = Tasks.newJob().workspace();
    Arena arena = Arena.ofShared();
    Tasks.atEnd(arena::close);
    try (ContentsBuilder builder = new ContentsBuilder(workspace, symbols.width(), null)) {
      Translator words =
          symbols.alphabet().isWords()
              ? new Translator(symbols, builder.symbols(), workspace)
              : null;
      ByteSink text = words == null ? builder.symbols() : words;
      builder.startFile(column.name());
      while (rows.hasNext()) {
        Object[] row = rows.next();
        text.write(MemorySegment.ofArray(column.bytes(row[column.index()])));
        if (words != null) {
          words.flush();
        }
        if (nameIndex >= 0 && row[nameIndex] != null) {
          builder.name().write(MemorySegment.ofArray(row[nameIndex].toString().getBytes(UTF_8)));
        }
        builder.endDocument(1);
      }
      Contents share = builder.finish(symbols.alphabet(), arena);
      return sink -> {
        for (long document = 0; document < share.documentCount(); document++) {
          sink.append(share.document(document));
          sink.endDocument(document, share.origins().names().get(document));
        }
      };
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
