package org.sufsel.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.ContentsBuilder;
import org.sufsel.formats.words.Symbolizer;
import org.sufsel.memory.Workspace;

/**
 * One opening of a corpus. It lists the sources, maps the only one or decodes them all, and then,
 * if asked, cuts the bytes into characters, words, lines or numbers.
 */
final class Loader {
  private final List<Path> inputs;
  private final List<Source> sources;
  private final ReaderOptions options;
  private final Workspace workspace;
  private final Arena arena;
  private final Meter meter;
  private final Announcement announcement = new Announcement();
  private final boolean wantsUnicode;

  /** The source that any failure is about. */
  private Source current;

  /** Whether a line end within a document is one of its file, as it is not in a JSON string. */
  private boolean keepsLineEnds = true;

  private Loader(List<Path> inputs, ReaderOptions options, Workspace workspace, Arena arena)
      throws InputException {
    this.inputs = inputs;
    this.options = options;
    this.workspace = workspace;
    this.arena = arena;
    sources = Listing.of(inputs, options);
    current = sources.getFirst();
    meter = new Meter(sources, options);
    wantsUnicode = options.symbols != null && options.symbols.isUnicode();
  }

  static Corpus load(List<Path> inputs, ReaderOptions options) throws InputException {
    Arena arena = Arena.ofShared();
    try (Workspace workspace =
        new Workspace(options.settings.memory(), options.settings.tempDirectory())) {
      return new Loader(inputs, options, workspace, arena).load();
    } catch (InputException | RuntimeException | Error e) {
      arena.close();
      throw e;
    }
  }

  private Corpus load() throws InputException {
    try {
      refuseMixedFolders();
      Contents contents = read();
      meter.finish();
      if (wantsUnicode && contents.alphabet().isBytes()) {
        contents = symbolize(contents, Objects.requireNonNull(options.symbols).alphabet);
      } else if (options.join && contents.ends() != null) {
        contents = join(contents);
      }
      return new Corpus(
          contents,
          Listing.files(sources),
          announcement.describe(contents),
          options.settings.monitor(),
          arena);
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw new InputException(current.label(), e);
    } catch (UncheckedIOException e) {
      String fix = "name a folder with room for the decoded text with --tmp";
      throw new InputException(current.label(), String.valueOf(e.getMessage()), fix);
    } catch (InsufficientMemoryException e) {
      String subject = Escapes.oneLine(e.subject() + " of " + current.label());
      throw new InsufficientMemoryException(subject, e.required());
    } catch (InternalError e) {
      if (!String.valueOf(e.getMessage()).contains("unsafe memory access")) {
        throw e;
      }
      throw new InputException(
          current.label(), "it shrank while it was read", "run again once it is complete");
    }
  }

  /** Looks at the start of every file first, so that a stray one is refused before any work. */
  private void refuseMixedFolders() throws IOException {
    Source first = current;
    String firstKind = "";
    for (Source source : sources) {
      Path folder = source.folder();
      if (folder == null) {
        continue;
      }
      current = source;
      try (Input input = Input.open(source, Meter.openFile(source), options, arena)) {
        if (firstKind.isEmpty() || !folder.equals(first.folder())) {
          first = source;
          firstKind = kindInFolder(source, input);
        } else if (!kindInFolder(source, input).equals(firstKind)) {
          throw new InputException(
              folder.toString(),
              "the folder mixes kinds of file: %s is %s, but %s is %s"
                  .formatted(first.name(), firstKind, source.name(), kindInFolder(source, input)),
              "choose among them with --include GLOB, such as --include '*.jsonl.gz'");
        }
      }
    }
  }

  /** With --symbols any file passes for bare tokens, so a README differs only by its name. */
  private static String kindInFolder(Source source, Input input) {
    boolean bareTokens = input.format() == Format.TEXT && !input.alphabet().isBytes();
    boolean namedSo = source.extension().equals("npy") || source.extension().equals("bin");
    return bareTokens && namedSo ? input.kind() + " in ." + source.extension() : input.kind();
  }

  private Contents read() throws IOException {
    boolean alone = sources.size() == 1 && sources.getFirst().folder() == null;
    try (Input first = open(sources.getFirst())) {
      boolean plainBytes =
          first.isPlain() && first.alphabet().isBytes() && first.compression() == Compression.NONE;
      if (!alone || !plainBytes || wantsUnicode) {
        announcement.add(current, first);
      }
      if (sources.size() == 1 && first.isFlat() && (alone || first.format() == Format.PACKED)) {
        return first.map(workspace, arena);
      }
      // Words are cut before joining, so that the last of a document stays apart from the next.
      boolean joined = (alone && first.isPlain()) || (options.join && !wantsUnicode);
      return decode(first, joined ? joinedName() : null);
    }
  }

  private Contents decode(Input first, @Nullable String joinedName) throws IOException {
    try (ContentsBuilder output = new ContentsBuilder(workspace, first.width(), joinedName)) {
      Alphabet alphabet = first.alphabet();
      if (alphabet.hasDictionary()) {
        throw new BadInput(
            "it is packed with a dictionary of its own, and cannot be read with other inputs",
            "pack the original inputs together");
      }
      first.decode(output, workspace, arena);
      first.close(); // Its window must not be held beside the next one's.
      for (Source source : sources.subList(1, sources.size())) {
        try (Input input = open(source)) {
          alphabet = common(alphabet, output.width(), input);
          announcement.add(source, input);
          input.decode(output, workspace, arena);
        }
      }
      return output.finish(alphabet, arena);
    }
  }

  private Input open(Source source) throws IOException {
    current = source;
    Input input = Input.open(source, meter.open(source), options, arena);
    keepsLineEnds &= input.format() != Format.JSONL;
    return input;
  }

  private static Alphabet common(Alphabet alphabet, SymbolWidth width, Input next) throws BadInput {
    if (alphabet.isBytes() && next.alphabet().isBytes()) {
      return alphabet == next.alphabet() ? alphabet : Alphabet.BYTES;
    }
    if (alphabet != next.alphabet() || width != next.width()) {
      throw new BadInput(
          "it holds %s, but the inputs before it hold %s"
              .formatted(describe(next.width(), next.alphabet()), describe(width, alphabet)),
          "read inputs of one kind at a time");
    }
    return alphabet;
  }

  private static String describe(SymbolWidth width, Alphabet alphabet) {
    String type = SymbolType.of(width, alphabet).toString();
    return alphabet.isBytes() ? "bytes" : alphabet == Alphabet.TOKENS ? type + " tokens" : type;
  }

  private Contents symbolize(Contents bytes, Alphabet alphabet) throws InputException {
    String joinedName =
        bytes.ends() == null ? bytes.origins().file(0) : options.join ? joinedName() : null;
    Symbolizer symbolizer = new Symbolizer(bytes, alphabet, workspace, options.settings.monitor());
    try (ContentsBuilder output = new ContentsBuilder(workspace, SymbolWidth.U32, joinedName)) {
      return symbolizer.read(output, arena);
    } catch (BadInput e) {
      long document = symbolizer.document();
      long line = bytes.origins().line(document) + (keepsLineEnds ? symbolizer.linesBefore() : 0);
      String file = Source.label(bytes.origins().file(document));
      throw new InputException(file + ", line " + line, e);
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
