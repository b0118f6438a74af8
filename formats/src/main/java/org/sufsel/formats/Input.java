package org.sufsel.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.records.DocumentPerLine;
import org.sufsel.formats.records.JsonLines;
import org.sufsel.formats.records.Sequences;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.ContentsBuilder;
import org.sufsel.formats.store.PackedFormat;
import org.sufsel.formats.tokens.LlmcHeader;
import org.sufsel.formats.tokens.MegatronIndex;
import org.sufsel.formats.tokens.NpyHeader;
import org.sufsel.formats.tokens.TokenArray;
import org.sufsel.formats.tokens.TokenReader;
import org.sufsel.memory.Workspace;

/** An open source whose format is known and whose header is read. It can be mapped or decoded. */
final class Input implements Closeable {
  private final Source source;
  private final ReaderOptions options;
  private final Compression compression;
  private final ByteInput bytes;
  private final Format format;
  private final SymbolWidth width;
  private final Alphabet alphabet;

  /** Set where the rest of the bytes are an array of symbols, plain bytes included. */
  private final @Nullable TokenArray array;

  private final @Nullable MegatronIndex index;

  /** Takes over a source's stream, and closes it on failure. An index is mapped into the arena. */
  static Input open(Source source, InputStream stream, ReaderOptions options, Arena arena)
      throws IOException {
    ByteInput bytes = new ByteInput(stream);
    try {
      boolean verbatim = options.format == Format.RAW || source.index() != null;
      Compression compression =
          verbatim ? Compression.NONE : Compression.of(bytes, source.namedCompression());
      bytes = compression.open(bytes, options.settings.memory());
      return new Input(source, options, compression, bytes, arena);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private Input(
      Source source, ReaderOptions options, Compression compression, ByteInput bytes, Arena arena)
      throws IOException {
    this.source = source;
    this.options = options;
    this.compression = compression;
    this.bytes = bytes;
    format = Detection.formatOf(source, bytes, options);
    index = format == Format.MEGATRON ? readIndex(source.index(), arena) : null;
    SymbolType asked = options.symbols;
    SymbolType bare = asked == null || asked.isUnicode() ? SymbolType.U8 : asked;
    if (format == Format.RAW || format == Format.TEXT) {
      array = TokenArray.bare(bare.width);
      alphabet =
          source.extension().equals("npy") && asked == bare ? Alphabet.TOKENS : bare.alphabet;
      width = bare.width;
    } else if (format == Format.NPY || format == Format.LLMC || index != null) {
      array = index != null ? index.array() : readHeader(format, bytes);
      alphabet = Alphabet.TOKENS;
      width = array.width();
    } else if (format == Format.PACKED) {
      array = null;
      alphabet = PackedFormat.alphabet(bytes);
      width = PackedFormat.width(bytes);
    } else {
      boolean raised = (format == Format.FASTA || format == Format.FASTQ) && !options.keepCase;
      array = null;
      alphabet = raised ? Alphabet.UPPER_CASE_BYTES : Alphabet.BYTES;
      width = SymbolWidth.U8;
    }
    checkOptions();
  }

  Format format() {
    return format;
  }

  Compression compression() {
    return compression;
  }

  SymbolWidth width() {
    return width;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** Whether it is one run of symbols, with no documents in it. */
  boolean isPlain() {
    return array != null && index == null && options.separator.isEmpty();
  }

  /** Whether {@link #map} can take it as it is. */
  boolean isFlat() {
    return format == Format.PACKED || (isPlain() && Objects.requireNonNull(array).isFlat());
  }

  /** Maps a flat input where it lies, or else a copy of what comes from its pipe or decoder. */
  Contents map(Workspace workspace, Arena arena) throws IOException {
    MemorySegment rest;
    if (source.isMappable() && compression == Compression.NONE) {
      rest = Mapping.of(source.path(), arena).asSlice(bytes.offset());
    } else {
      try (Spool copy = new Spool(workspace)) {
        copy.writeRest(bytes);
        rest = copy.finish(arena);
      }
    }
    if (array == null) {
      return PackedFormat.read(rest);
    }
    array.checkFlat(rest);
    return Contents.plain(rest, width, alphabet, source.name());
  }

  /** Appends its documents to an output of its width. */
  void decode(ContentsBuilder output, Workspace workspace, Arena arena) throws IOException {
    output.startFile(source.name());
    switch (format) {
      case DOC_PER_LINE -> DocumentPerLine.read(bytes, output);
      case FASTA -> new Sequences(bytes, output, options.keepCase).readFasta();
      case FASTQ -> new Sequences(bytes, output, options.keepCase).readFastq();
      case JSONL -> new JsonLines(options.textField(), output).read(bytes);
      case PACKED -> output.append(map(workspace, arena));
      case MEGATRON -> Objects.requireNonNull(index).readDocuments(tokens(output));
      case RAW, TEXT, NPY, LLMC -> tokens(output).readAll();
    }
  }

  /** What it is read as, in words. */
  String kind() {
    String tokens = SymbolType.of(width, alphabet) + " tokens";
    String letters = options.keepCase ? "" : " in upper case";
    return switch (format) {
      case RAW, TEXT -> alphabet.isBytes() ? "plain text" : "bare " + tokens;
      case DOC_PER_LINE -> "a document per line";
      case FASTA -> "FASTA" + letters;
      case FASTQ -> "FASTQ" + letters;
      case JSONL -> "JSON Lines, field '" + options.textField() + "'";
      case NPY -> "NumPy " + tokens;
      case LLMC -> "llm.c " + tokens;
      case MEGATRON -> "Megatron " + tokens;
      case PACKED -> "packed text";
    };
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private TokenReader tokens(ContentsBuilder output) throws BadInput {
    return new TokenReader(bytes, Objects.requireNonNull(array), options.separator, output);
  }

  private void checkOptions() throws BadInput {
    SymbolType asked = options.symbols;
    SymbolType found = SymbolType.of(width, alphabet);
    if (asked != null && asked != found && !(asked.isUnicode() && alphabet.isBytes())) {
      throw new BadInput(
          "it is read as %s, whose symbols are %s and not %s".formatted(kind(), found, asked),
          "leave out --symbols, or add --format raw to take the file's bytes as they are");
    }
    boolean isText = format == Format.RAW || format == Format.TEXT || format == Format.DOC_PER_LINE;
    if (options.field != null && isText) {
      throw new BadInput(
          "it is read as " + kind() + ", which has no fields",
          "add --format jsonl, or leave out --field");
    }
    if (options.separator.isPresent() && array == null) {
      throw new BadInput(
          "it is read as " + kind() + ", which has documents of its own",
          "leave out --separator, which is for tokens and plain text");
    }
  }

  private static TokenArray readHeader(Format format, ByteInput bytes) throws IOException {
    return format == Format.NPY ? NpyHeader.read(bytes) : LlmcHeader.read(bytes);
  }

  private static MegatronIndex readIndex(@Nullable Path index, Arena arena) throws IOException {
    if (index == null) {
      throw new BadInput(
          "there is no Megatron .idx beside it",
          "put the .idx there, or leave out --format and read bare tokens with --symbols");
    }
    return new MegatronIndex(Mapping.of(index, arena));
  }
}
