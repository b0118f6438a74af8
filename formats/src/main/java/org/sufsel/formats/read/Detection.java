package org.sufsel.formats.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.store.SymbolKind;

/** Chooses the reader of an open source, and checks that the options suit its format. */
final class Detection {
  private Detection() {}

  static Decoder decoder(OpenSource input) throws IOException {
    FormatReader chosen = input.source().reader();
    Decoder decoder = (chosen == null ? detect(input) : chosen).open(input);
    checkOptions(decoder, input.options());
    return decoder;
  }

  /** A magic number decides first. Then a file goes by its name, and standard input by its look. */
  private static FormatReader detect(OpenSource input) throws IOException {
    ReaderOptions options = input.options();
    for (FormatReader reader : options.readers) {
      if (reader.hasMagic(input.bytes())) {
        return reader;
      }
    }
    if (Source.isStandardInput(input.source().path())) {
      return options.symbols == null ? byLook(input.bytes(), options) : options.fallback;
    }
    for (FormatReader reader : options.readers) {
      if (reader.extensions().contains(input.source().extension())) {
        return reader;
      }
    }
    return options.fallback;
  }

  private static FormatReader byLook(ByteInput input, ReaderOptions options) throws IOException {
    byte[] head = input.peek(ByteInput.WINDOW);
    String start =
        new String(head, ISO_8859_1).replaceFirst("^\\xef\\xbb\\xbf", ""); // UTF-8's BOM.
    List<String> lines = start.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    boolean truncated = head.length == ByteInput.WINDOW;
    for (FormatReader reader : options.readers) {
      if (!lines.isEmpty()
          && reader.looksLike(lines.getFirst(), lines.subList(1, lines.size()), truncated)) {
        return reader;
      }
    }
    return options.fallback;
  }

  private static void checkOptions(Decoder decoder, ReaderOptions options) throws BadInput {
    String readAs = "it is read as " + decoder.description;
    SymbolKind asked = options.symbols;
    if (asked != null
        && !asked.isSameType(decoder.kind)
        && !(asked.alphabet().isUnicode() && decoder.kind.alphabet().isBytes())) {
      throw new BadInput(
          "%s, whose symbols are %s and not %s".formatted(readAs, decoder.kind, asked),
          "leave out %s, or add %s to take the file's bytes as they are",
          Setting.SYMBOLS,
          Setting.FORMAT.to("raw"));
    }
    if (options.field != null && decoder.refusesField()) {
      throw new BadInput(
          readAs + ", which has no fields",
          "add %s, or leave out %s",
          Setting.FORMAT.to("jsonl"),
          Setting.FIELD);
    }
    if (options.separator.isPresent() && !decoder.acceptsSeparator()) {
      throw new BadInput(
          readAs + ", which has documents of its own",
          "leave out %s, which is for tokens and plain text",
          Setting.SEPARATOR);
    }
  }
}
