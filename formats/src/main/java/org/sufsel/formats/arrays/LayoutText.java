package org.sufsel.formats.arrays;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ObjIntConsumer;
import org.sufsel.Fault;
import org.sufsel.Settings;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.formats.store.Terminators;
import org.sufsel.memory.Workspace;

/**
 * The text that is sorted for a layout. Every layout's order is the plain order of some text: the
 * corpus itself, its bytes, or a copy with the bytes of each token reversed.
 */
final class LayoutText {
  private static final int BLOCK = 64 << 10;

  private final ArrayRequest request;
  private final Contents contents;
  private final Contents source;
  private final Text text;

  /** For arrays of the corpus itself, which those of a genome tool are not. */
  LayoutText(ArrayRequest request, LoadedCorpus corpus) {
    if (request.layout.isGenomeTool()) {
      throw new SettingException(
          "the index of %s can only be built, on one machine, for that tool to read: leave out %s",
          request.layout.name(), Setting.LAYOUT);
    }
    this(new BuildTask(request, corpus, corpus.contents(), List.of()));
  }

  LayoutText(BuildTask task) {
    ArrayRequest request = task.request();
    LoadedCorpus corpus = task.corpus();
    this.request = request;
    this.contents = corpus.contents();
    this.source = task.source();
    this.text = request.layout.text(corpus);
    if (corpus.text().isCollection() && request.sentinel) {
      throw new SettingException(
          "a collection takes no sentinel, as each document has a terminator: leave out %s",
          Setting.SENTINEL);
    }
    if (!request.layout.isCorpusTool()
        && request.has(Fault.Array.BWT)
        && contents.alphabet().hasDictionary()) {
      throw new SettingException(
          "a stored BWT has no place for a dictionary of words, lines or numbers: use %s, which spells them out",
          Setting.SPELLING);
    }
    request.layout.check(request, corpus);
  }

  /** The text, before the bytes of any token are reversed. */
  Text text() {
    return text;
  }

  long rows() {
    return text.length() + (request.sentinel ? 1 : 0);
  }

  /** The value that the BWT holds for a terminator, if it has any. This reads the text. */
  OptionalLong storedTerminator() {
    if (request.layout.isGenomeTool()) {
      return OptionalLong.empty(); // Its encoder has the tool's own.
    }
    return request.has(Fault.Array.BWT) && (request.sentinel || text.isCollection())
        ? OptionalLong.of(
            Terminators.stored(
                contents, request.terminator, Setting.TERMINATOR, request.settings.monitor()))
        : OptionalLong.empty();
  }

  /** What the stored positions are multiplied by. */
  int positionScale() {
    return request.layout.comparesStoredBytes() ? text.width().bytes() : 1;
  }

  /** The fewest bytes that hold any stored position. */
  int narrowestWidth() {
    long largest = Math.max(0, rows() * positionScale() - 1);
    return Math.ceilDiv(Long.SIZE - Long.numberOfLeadingZeros(largest), Byte.SIZE);
  }

  int defaultWidth() {
    return request.layout.defaultWidth(rows(), narrowestWidth());
  }

  /** The size of the scratch copy that {@link #suffixes} makes. */
  long copyBytes() {
    return positionScale() > 1 ? contents.symbols().byteSize() : 0;
  }

  /** The suffixes in the layout's order. Any copy lasts as long as the arena. */
  Suffixes suffixes(Arena arena) {
    return configured(copyBytes() == 0 ? text : contents(arena).toText());
  }

  /** The text of {@link #suffixes}, as it can be stored. */
  Contents contents(Arena arena) {
    if (copyBytes() == 0 && text.width() == contents.width()) {
      return contents;
    }
    MemorySegment symbols = copyBytes() == 0 ? contents.symbols() : reversed(arena);
    return Contents.plain(symbols, text.width(), Alphabet.TOKENS, contents.origins().file(0));
  }

  /** Returns a stand-in for planning, which copies no text and reports no progress. */
  Suffixes planningSuffixes() {
    return configured(text).withMonitor(Settings.defaults().monitor());
  }

  /** Identifies the text by its size and the SHA-256 of its symbols and document ends. */
  String digest() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has it", e);
    }
    ObjIntConsumer<byte[]> update = (block, count) -> digest.update(block, 0, count);
    read("identifying the input", source.symbols(), update);
    MemorySegment ends = source.ends();
    if (ends != null) {
      read("identifying the documents", ends, update);
    }
    return source.symbols().byteSize() + "-" + HexFormat.of().formatHex(digest.digest());
  }

  /** Names the options that decide what the rows are. */
  String order() {
    return request.layout.name() + " " + text.width() + (request.sentinel ? " sentinel" : "");
  }

  private Suffixes configured(Text sorted) {
    Suffixes suffixes =
        Suffixes.of(sorted).withEngine(request.engine).withSettings(request.settings);
    return request.sentinel ? suffixes.withSentinel() : suffixes;
  }

  private MemorySegment reversed(Arena arena) {
    int lastByte = text.width().bytes() - 1;
    byte[] reversed = new byte[BLOCK];
    try (Workspace workspace = new Workspace(0, request.settings.tempDirectory());
        Spool copy = new Spool(workspace)) {
      read(
          "reordering bytes",
          contents.symbols(),
          (block, count) -> {
            for (int i = 0; i < count; i++) {
              reversed[i] = block[i ^ lastByte]; // Byte j of a token swaps with byte lastByte - j.
            }
            copy.write(reversed, 0, count);
          });
      return copy.finish(arena);
    }
  }

  private void read(String phase, MemorySegment bytes, ObjIntConsumer<byte[]> reader) {
    byte[] block = new byte[BLOCK];
    for (long from = 0; from < bytes.byteSize(); from += BLOCK) {
      Interrupts.check();
      request.settings.monitor().progress(phase, from, bytes.byteSize());
      int count = (int) Math.min(BLOCK, bytes.byteSize() - from);
      MemorySegment.copy(bytes, ValueLayout.JAVA_BYTE, from, block, 0, count);
      reader.accept(block, count);
    }
  }
}
