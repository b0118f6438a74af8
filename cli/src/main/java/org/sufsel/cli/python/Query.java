package org.sufsel.cli.python;

import java.io.ByteArrayOutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sufsel.DocumentStream;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;

/** Patterns or documents to look for, in the symbols of a session's text. */
public final class Query {
  /** The width that stands for a string, as opposed to symbols of some bytes each. */
  static final int SPELT = 0;

  final Text text;
  private final List<String> names;

  private Query(Text text, List<String> names) {
    this.text = text;
    this.names = names;
  }

  /** Takes documents from Python. Its symbols then have the width of the session's. */
  public static Call<Query> of(Session session, Buffer documents) {
    SymbolWidth width = session.input.text().width();
    return new Call<>(_ -> new Query(translate(session.input, documents, width), List.of()));
  }

  /** Reads a file or a folder as the session's own input was read, but for its format and field. */
  public static Call<Query> read(
      Session session, String path, @Nullable String format, @Nullable String field) {
    return session.call(
        resources -> {
          InputOptions options = session.inputOptions.forQuery(Path.of(path), format, field);
          Collector collector = new Collector(session.input.text().width());
          options.stream(session.input, resources.settings(), resources).feed(collector);
          return new Query(collector.text(), collector.names);
        });
  }

  /** The names of documents that were read, as {@link Session#joined} strings. */
  public byte[] names() {
    return Session.joined(names.stream());
  }

  /** One pattern: a string, or little-endian symbols of {@code width} bytes. */
  static Text pattern(Input input, byte[] pattern, int width) {
    if (width == SPELT) {
      return isVerbatim(input, true) ? Text.of(pattern) : input.corpus().pattern(pattern);
    }
    checkNumbers(input);
    return Text.of(MemorySegment.ofArray(pattern), Buffer.symbolWidth(width));
  }

  /** Many patterns, whose width need not be that of the text. */
  static Text patterns(Input input, Buffer patterns) {
    return isVerbatim(input, patterns.spelt())
        ? patterns.contents().toText()
        : translate(input, patterns, input.text().width());
  }

  /** Whether Python's symbols already have the values of the text's. */
  private static boolean isVerbatim(Input input, boolean spelt) {
    return spelt ? alphabet(input) == Alphabet.BYTES : !alphabet(input).hasDictionary();
  }

  private static Text translate(Input input, Buffer buffer, SymbolWidth width) {
    Contents documents = buffer.contents();
    if (isVerbatim(input, buffer.spelt()) && documents.width() == width) {
      return documents.toText();
    }
    Collector collector = new Collector(width);
    int given = buffer.spelt() ? SPELT : buffer.width();
    for (long document = 0; document < documents.documentCount(); document++) {
      Interrupts.check();
      byte[] bytes = documents.document(document).toArray(ValueLayout.JAVA_BYTE);
      collector.append(pattern(input, bytes, given));
      collector.endDocument("");
    }
    return collector.text();
  }

  private static void checkNumbers(Input input) {
    if (alphabet(input).hasDictionary()) {
      throw new IllegalArgumentException(
          "the symbols are " + input.corpus().symbolType() + ": give a str, not integers");
    }
  }

  private static Alphabet alphabet(Input input) {
    return FormatsInternals.contents(input.corpus()).alphabet();
  }

  /** Builds a collection on the heap. */
  private static final class Collector implements DocumentStream.Sink {
    private final SymbolWidth width;
    private final ByteArrayOutputStream symbols = new ByteArrayOutputStream();
    private final LongStream.Builder ends = LongStream.builder();
    private final List<String> names = new ArrayList<>();

    Collector(SymbolWidth width) {
      this.width = width;
    }

    @Override
    public void append(MemorySegment more) {
      symbols.writeBytes(more.toArray(ValueLayout.JAVA_BYTE));
    }

    void append(Text more) {
      for (long i = 0; i < more.length(); i++) {
        write(more.symbol(i));
      }
    }

    @Override
    public void endDocument(String name) {
      ends.add(symbols.size() / width.bytes());
      write(0);
      names.add(name);
    }

    Text text() {
      return Text.ofDocuments(
          MemorySegment.ofArray(symbols.toByteArray()),
          width,
          MemorySegment.ofArray(ends.build().toArray()));
    }

    private void write(long symbol) {
      if (symbol > width.maxSymbol()) {
        throw new IllegalArgumentException(
            "the query has the symbol %d, but the text's go up to %d: give both the same type"
                .formatted(symbol, width.maxSymbol()));
      }
      for (int i = 0; i < width.bytes(); i++) {
        symbols.write((int) (symbol >>> (Byte.SIZE * i)));
      }
    }
  }
}
