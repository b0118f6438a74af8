package org.sufsel.formats.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.store.SymbolKind;

/** Chooses the reader of an open source, and checks that the options suit its format. */
final class Detection {
  private Detection() {}

  static Decoder decoder(OpenSource input) throws IOException {
    Decoder decoder = reader(input).open(input);
    checkOptions(decoder, input.options());
    return input.options().bothStrands && !decoder.hasBothStrands()
        ? new BothStrands(decoder, input.workspace())
        : decoder;
  }

  /** The reader that the user chose, or else the one that the input calls for. */
  static FormatReader reader(OpenSource input) throws IOException {
    FormatReader chosen = input.source().reader();
    if (chosen == null || (chosen.decompresses() && !chosen.equals(input.options().fallback))) {
      Lookalikes.refusePointer(input.bytes());
    }
    if (chosen != null) {
      return chosen;
    }
    FormatReader detected = detect(input);
    Message doubt = doubt(input, detected);
    if (doubt != null) {
      input.warn(doubt);
    }
    return detected;
  }

  /** A magic number decides first, and then the name. A pipe may also go by its look. */
  private static FormatReader detect(OpenSource input) throws IOException {
    ReaderOptions options = input.options();
    for (FormatReader reader : options.readers) {
      if (reader.hasMagic(input.bytes())) {
        return reader;
      }
    }
    for (FormatReader reader : options.readers) {
      if (reader.extensions().contains(input.source().extension())) {
        return reader;
      }
    }
    Head head = Head.of(input.bytes());
    boolean byLook = input.source().isStream() && options.symbols == null;
    for (FormatReader reader : options.readers) {
      if (reader.claims(input, head) || (byLook && reader.looksLike(head))) {
        return reader;
      }
    }
    return options.fallback;
  }

  /** The one warning that a detected reading deserves, or null. */
  private static @Nullable Message doubt(OpenSource input, FormatReader detected)
      throws IOException {
    Message doubt = null;
    if (detected.equals(input.options().fallback)) {
      doubt = Lookalikes.doubt(input);
      Head head = Head.of(input.bytes());
      for (FormatReader reader : input.options().readers) {
        doubt = doubt == null ? reader.doubt(head) : doubt;
      }
    }
    Compression named = input.source().namedCompression();
    if (doubt == null && named != Compression.NONE && input.compression() == Compression.NONE) {
      return Message.of(
          "its name says %s, but it is not compressed: check that it is the right file, or name its %s",
          named, Setting.FORMAT);
    }
    return doubt;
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
    if (options.bothStrands
        && !(asked == null ? decoder.kind : asked).isSameType(SymbolKind.BYTES)) {
      throw new BadInput(
          "its symbols are %s, and only bytes can be bases"
              .formatted(asked == null ? decoder.kind : asked),
          "leave out %s",
          Setting.BOTH_STRANDS);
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
