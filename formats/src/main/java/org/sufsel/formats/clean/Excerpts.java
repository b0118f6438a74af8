package org.sufsel.formats.clean;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.read.Pass;
import org.sufsel.formats.read.ReaderOptions;
import org.sufsel.formats.read.Source;
import org.sufsel.formats.read.Streamer;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.formats.words.CharacterPieces;
import org.sufsel.formats.words.Extents;
import org.sufsel.formats.words.SymbolCodec;
import org.sufsel.memory.Workspace;

/**
 * Quotes a few short ranges of a corpus that was streamed and not kept, by reading again only the
 * files that hold them. Tokens are written in decimal, and they and words are followed by a space.
 */
public final class Excerpts extends CharacterPieces {
  private final Alphabet alphabet;
  private final int width;
  private final Map<Long, List<Range>> wanted;
  private final Map<Range, ByteArrayOutputStream> quotes;
  private long document;
  private long symbols;

  /** Offsets in a document. The end may be past the document's. */
  public record Range(long document, long start, long end) {}

  private Excerpts(
      Alphabet alphabet,
      SymbolKind stored,
      long memory,
      long firstDocument,
      Map<Range, ByteArrayOutputStream> quotes) {
    super(alphabet, memory);
    this.alphabet = alphabet;
    this.width = stored.width().bytes();
    this.document = firstDocument;
    this.quotes = quotes;
    this.wanted = quotes.keySet().stream().collect(Collectors.groupingBy(Range::document));
  }

  /** Returns the text of each range, except for those in a pipe, which cannot be read again. */
  public static Map<Range, byte[]> read(Streamer corpus, Collection<Range> ranges)
      throws IOException {
    Map<Integer, Map<Range, ByteArrayOutputStream>> bySource = new TreeMap<>();
    for (Range range : ranges) {
      bySource
          .computeIfAbsent(corpus.sourceOf(range.document), _ -> new HashMap<>())
          .put(range, new ByteArrayOutputStream());
    }
    ReaderOptions options = corpus.options();
    long memory = options.settings.memory();
    Map<Range, byte[]> texts = new HashMap<>();
    try (Workspace workspace = new Workspace(memory, options.settings.tempDirectory())) {
      for (Map.Entry<Integer, Map<Range, ByteArrayOutputStream>> entry : bySource.entrySet()) {
        Source source = corpus.sources().get(entry.getKey());
        if (!source.isStream() && !options.join) {
          long first = corpus.firstDocument(entry.getKey());
          new Pass(options, workspace)
              .decode(
                  source,
                  kind ->
                      new Excerpts(corpus.alphabet(), kind, memory, first, entry.getValue())
                          .sink());
          entry.getValue().forEach((range, quote) -> texts.put(range, quote.toByteArray()));
        }
      }
    }
    return texts;
  }

  private DocumentSink sink() {
    return new Unnamed() {
      @Override
      public ByteSink symbols() {
        return Excerpts.this;
      }

      @Override
      public void endDocument(long line) {
        flush();
        document++;
        symbols = 0;
      }

      @Override
      public void append(Contents packed) {
        if (packed.alphabet().isUnicode()) {
          quotes.forEach((range, quote) -> spell(packed, range, quote));
        } else {
          super.append(packed);
        }
      }
    };
  }

  private void spell(Contents packed, Range range, ByteArrayOutputStream quote) {
    MemorySegment text = packed.document(range.document - document);
    String after = alphabet == Alphabet.CHARS ? "" : alphabet == Alphabet.LINES ? "\n" : " ";
    for (long i = range.start; i < Math.min(range.end, text.byteSize() / width); i++) {
      long symbol = LittleEndian.unsignedAtIndex(text, i, width);
      quote.writeBytes((SymbolCodec.of(packed, symbol) + after).getBytes(UTF_8));
    }
  }

  @Override
  protected void piece(MemorySegment bytes, long offset) throws BadInput {
    List<Range> ranges = wanted.get(document);
    if (ranges == null) {
      return;
    }
    long first = symbols;
    if (alphabet.isUnicode()) {
      for (Extents symbol = new Extents(bytes, offset, alphabet); symbol.next(); ) {
        symbols++;
      }
    } else {
      symbols += bytes.byteSize() / width;
    }
    for (Range range : ranges) {
      long from = Math.max(range.start, first) - first;
      long to = Math.min(range.end, symbols) - first;
      ByteArrayOutputStream quote = quotes.get(range);
      if (from < to && quote != null) {
        quote(bytes, offset, from, to, quote);
      }
    }
  }

  /** Appends the symbols {@code [from, to)} of a piece. */
  private void quote(
      MemorySegment bytes, long offset, long from, long to, ByteArrayOutputStream quote)
      throws BadInput {
    if (alphabet.isBytes()) {
      quote.writeBytes(bytes.asSlice(from, to - from).toArray(JAVA_BYTE));
    } else if (alphabet == Alphabet.TOKENS) {
      for (long i = from; i < to; i++) {
        quote.writeBytes((LittleEndian.unsignedAtIndex(bytes, i, width) + " ").getBytes(UTF_8));
      }
    } else {
      Extents symbol = new Extents(bytes, offset, alphabet);
      for (long i = 0; i < to && symbol.next(); i++) {
        if (i >= from) {
          quote.writeBytes(
              bytes.asSlice(symbol.start(), symbol.end() - symbol.start()).toArray(JAVA_BYTE));
          if (alphabet != Alphabet.CHARS && alphabet != Alphabet.LINES) {
            quote.write(' ');
          }
        }
      }
    }
  }
}
