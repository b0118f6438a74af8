package org.sufsel.formats.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sufsel.CoreInternals;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Monitor;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.ContentsBuilder;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.formats.words.Symbolizer;
import org.sufsel.memory.Segments;
import org.sufsel.memory.Workspace;

/**
 * Opens one corpus. It lists the sources, maps the only one or decodes them all, and then, if
 * asked, cuts the bytes into characters, words, lines or numbers.
 */
public final class Loader {
  private final List<Path> inputs;
  private final SourceTable sources;
  private final ReaderOptions options;
  private final Workspace workspace;
  private final Arena arena;
  private final ReadProgress progress;
  private final InputSummary summary = new InputSummary();
  private final Remarks remarks = new Remarks();
  private final boolean wantsUnicode;

  /** The source being read, which an error message names. */
  private Source current;

  /** Whether every decoder so far {@linkplain Decoder#keepsLineEnds keeps line ends}. */
  private boolean keepsLineEnds = true;

  private Loader(List<Path> inputs, ReaderOptions options, Workspace workspace, Arena arena)
      throws BadInput {
    this.inputs = inputs;
    this.options = options;
    this.workspace = workspace;
    this.arena = arena;
    sources = Listing.of(inputs, options);
    current = sources.getFirst();
    progress = new ReadProgress(sources, options);
    wantsUnicode = options.symbols != null && options.symbols.alphabet().isUnicode();
  }

  public static LoadedCorpus load(List<Path> inputs, ReaderOptions options) throws BadInput {
    Arena arena = Arena.ofShared();
    try (Workspace workspace =
        new Workspace(options.settings.memory(), options.settings.tempDirectory())) {
      return new Loader(inputs, options, workspace, arena).load();
    } catch (BadInput | RuntimeException | Error e) {
      arena.close();
      throw e;
    }
  }

  private LoadedCorpus load() throws BadInput {
    try {
      new FolderKinds(sources, this::preview).refuseMixed();
      Contents contents = read();
      progress.finish();
      if (wantsUnicode && contents.alphabet().isBytes()) {
        contents.symbolCheck().run();
        contents = symbolize(contents, Objects.requireNonNull(options.symbols).alphabet());
      } else if (options.join && contents.ends() != null) {
        contents.symbolCheck().run();
        contents = join(contents);
      }
      Monitor monitor = options.settings.monitor();
      remarks.report(monitor);
      String description = summary.describe(contents, remarks, sources.skipped());
      return new LoadedCorpus(
          contents,
          contents.toText(),
          sources.files(),
          options.separator,
          description,
          monitor,
          arena);
    } catch (IOException e) {
      throw BadInput.in(current.label(), e);
    } catch (UncheckedIOException e) {
      String fix = "name a folder with room for the decoded text with %s";
      throw new BadInput(String.valueOf(e.getMessage()), fix, Setting.TEMP_DIRECTORY)
          .in(current.label());
    } catch (InsufficientMemoryException e) {
      String subject = Escapes.oneLine(e.subject() + " of " + current.label());
      throw new InsufficientMemoryException(subject, e.required());
    } catch (OutOfMemoryError e) {
      throw CoreInternals.outOfHeap(Escapes.oneLine("reading " + current.label()), e);
    } catch (InternalError e) {
      if (!Segments.isMappingFault(e)) {
        throw e;
      }
      throw new BadInput("it shrank while it was read", "run again once it is complete")
          .in(current.label());
    }
  }

  /** Opens a source without counting its progress or keeping its warnings. */
  private OpenSource preview(Source source) throws IOException {
    current = source;
    return OpenSource.of(
        source, ReadProgress.openFile(source), options, workspace, arena, new Remarks());
  }

  private Contents read() throws IOException {
    boolean alone = sources.size() == 1 && sources.getFirst().folder() == null;
    try (OpenSource input = open(sources.getFirst())) {
      Decoder first = Detection.decoder(input);
      summary.addUnlessObvious(input, first, alone);
      // A plain file in a folder is a collection of one document, so it needs a terminator.
      if (sources.size() == 1 && first.isMappable() && (alone || !first.isPlain())) {
        return first.map();
      }
      // Words are cut before joining, so that the last of a document stays apart from the next.
      boolean joined = (alone && first.isPlain()) || (options.join && !wantsUnicode);
      return decodeAll(input, first, joined ? joinedName() : null);
    }
  }

  private Contents decodeAll(OpenSource firstInput, Decoder first, @Nullable String joinedName)
      throws IOException {
    SymbolKind kind = first.kind;
    if (kind.alphabet().hasDictionary()) {
      throw new BadInput(
          "it is packed with a dictionary of its own, and cannot be read with other inputs",
          "pack the original inputs together");
    }
    try (ContentsBuilder output = new ContentsBuilder(workspace, kind.width(), joinedName)) {
      if (options.bothStrands) {
        output.markBothStrands();
      }
      decode(first, output);
      firstInput.close(); // Frees the decompressor's window before the next one is allocated.
      for (Source source : sources.subList(1, sources.size())) {
        try (OpenSource input = open(source)) {
          Decoder decoder = Detection.decoder(input);
          kind = commonKind(kind, decoder.kind);
          summary.add(input, decoder);
          decode(decoder, output);
        }
      }
      return output.finish(kind.alphabet(), arena);
    }
  }

  private OpenSource open(Source source) throws IOException {
    current = source;
    return OpenSource.of(source, progress.open(source), options, workspace, arena, remarks);
  }

  private void decode(Decoder decoder, DocumentSink sink) throws IOException {
    keepsLineEnds &= decoder.keepsLineEnds();
    sink.startFile(current.name());
    decoder.decode(sink);
  }

  private static SymbolKind commonKind(SymbolKind before, SymbolKind next) throws BadInput {
    if (before.alphabet() == next.alphabet() && before.width() == next.width()) {
      return before;
    }
    if (before.alphabet().isBytes() && next.alphabet().isBytes()) {
      return SymbolKind.BYTES;
    }
    throw new BadInput(
        "it holds %s, but the inputs before it hold %s".formatted(describe(next), describe(before)),
        "read inputs of one kind at a time");
  }

  private static String describe(SymbolKind kind) {
    return kind.alphabet().isBytes()
        ? "bytes"
        : kind + (kind.alphabet() == Alphabet.TOKENS ? " tokens" : "");
  }

  private Contents symbolize(Contents bytes, Alphabet alphabet) throws BadInput {
    String joinedName =
        bytes.ends() == null ? bytes.origins().file(0) : options.join ? joinedName() : null;
    Symbolizer symbolizer = new Symbolizer(bytes, alphabet, workspace, options.settings.monitor());
    try (ContentsBuilder output = new ContentsBuilder(workspace, SymbolWidth.U32, joinedName)) {
      return symbolizer.read(output, arena);
    } catch (BadInput e) {
      long document = symbolizer.document();
      long line = bytes.origins().line(document) + (keepsLineEnds ? symbolizer.linesBefore() : 0);
      String file = Source.label(bytes.origins().file(document));
      throw e.in(file + ", line " + line);
    }
  }

  private Contents join(Contents packed) {
    try (ContentsBuilder output = new ContentsBuilder(workspace, packed.width(), joinedName())) {
      output.append(packed);
      return output.finish(packed.alphabet(), arena).withDictionary(packed.dictionary());
    }
  }

  private String joinedName() {
    StringJoiner name = new StringJoiner(",");
    for (Path input : inputs) {
      name.add(input.toString());
    }
    return name.toString();
  }
}
