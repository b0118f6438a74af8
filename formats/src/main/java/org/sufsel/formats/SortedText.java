package org.sufsel.formats;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.OptionalLong;
import java.util.function.ObjIntConsumer;
import org.sufsel.Fault;
import org.sufsel.Settings;
import org.sufsel.Suffixes;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.Terminators;
import org.sufsel.memory.Workspace;

/**
 * A corpus as a layout sees it. Every layout's order is the plain order of some text: the corpus
 * itself, its bytes, or a copy with the bytes of each token reversed.
 */
final class SortedText {
  private static final int BLOCK = 64 << 10;

  private final ArrayOptions options;
  private final Contents contents;
  private final Text text;

  SortedText(ArrayOptions options, Corpus corpus) {
    this.options = options;
    this.contents = corpus.contents();
    this.text =
        options.layout == Layout.DEDUP
            ? Text.of(contents.symbols(), SymbolWidth.U8)
            : corpus.text();
    check(corpus.text().isCollection());
    if (options.layout == Layout.INFINI_GRAM
        && text.length() > 0
        && text.symbol(0) != text.width().maxSymbol()) {
      options
          .settings
          .monitor()
          .notice(
              "the input does not start with infini-gram's separator, a token of all ones:"
                  + " check --symbols");
    }
  }

  /** The text, though not yet reversed. */
  Text text() {
    return text;
  }

  long rows() {
    return text.length() + (options.sentinel ? 1 : 0);
  }

  boolean hasTerminators() {
    return options.sentinel || text.isCollection();
  }

  /** The value that the BWT holds for a terminator, if it has any. This reads the text. */
  OptionalLong storedTerminator() {
    return options.has(Fault.Array.BWT) && hasTerminators()
        ? OptionalLong.of(
            Terminators.stored(contents, options.terminator, options.settings.monitor()))
        : OptionalLong.empty();
  }

  /** What the stored positions are multiplied by. */
  int scale() {
    return options.layout == Layout.INFINI_GRAM ? text.width().bytes() : 1;
  }

  /** The fewest bytes that hold any stored position. */
  int narrowestWidth() {
    long largest = Math.max(0, rows() * scale() - 1);
    return Math.ceilDiv(Long.SIZE - Long.numberOfLeadingZeros(largest), Byte.SIZE);
  }

  int usualWidth() {
    return switch (options.layout) {
      case PLAIN, LIBSAIS -> rows() <= Integer.MAX_VALUE ? Integer.BYTES : Long.BYTES;
      case DEDUP, INFINI_GRAM -> narrowestWidth();
      case TOKENGRAMS -> Long.BYTES;
    };
  }

  /** The size of the scratch copy that {@link #suffixes} makes. */
  long copyBytes() {
    return scale() > 1 ? contents.symbols().byteSize() : 0;
  }

  /** The suffixes in the layout's order. Any copy lasts as long as the arena. */
  Suffixes suffixes(Arena arena) {
    return limited(copyBytes() == 0 ? text : contents(arena).toText());
  }

  /** The text of {@link #suffixes}, as it can be stored. */
  Contents contents(Arena arena) {
    if (copyBytes() == 0 && text.width() == contents.width()) {
      return contents;
    }
    MemorySegment symbols = copyBytes() == 0 ? contents.symbols() : reversed(arena);
    return Contents.plain(symbols, text.width(), Alphabet.TOKENS, contents.origins().file(0));
  }

  /** Suffixes that cost what those of {@link #suffixes} do, and report to nobody. */
  Suffixes likeSuffixes() {
    return limited(text).withMonitor(Settings.defaults().monitor());
  }

  /** A digest of the symbols and where documents end, and nothing else: not names, nor dates. */
  String digest() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has it", e);
    }
    ObjIntConsumer<byte[]> update = (block, count) -> digest.update(block, 0, count);
    read("identifying the input", contents.symbols(), update);
    MemorySegment ends = contents.ends();
    if (ends != null) {
      read("identifying the documents", ends, update);
    }
    return contents.symbols().byteSize() + "-" + HexFormat.of().formatHex(digest.digest());
  }

  /** Names the options that decide what the rows are. */
  String order() {
    return options.layout + " " + text.width() + (options.sentinel ? " sentinel" : "");
  }

  private void check(boolean collection) {
    Layout layout = options.layout;
    refuseIf(
        collection && options.sentinel,
        "a collection takes no sentinel, as each document has a terminator: leave out --sentinel");
    if (layout.isCorpusTool()) {
      refuseIf(
          options.has(Fault.Array.LCP) || options.has(Fault.Array.BWT) || options.sentinel,
          "%s has only a table: give --sa, without --lcp, --bwt or --sentinel".formatted(layout));
      refuseIf(
          collection || contents.alphabet().hasDictionary(),
          "the table of %s is made from that tool's data file: write one with pack --layout %s"
              .formatted(layout, layout));
    }
    refuseIf(
        options.has(Fault.Array.BWT) && contents.alphabet().hasDictionary(),
        "a stored BWT has no place for a dictionary of words, lines or numbers:"
            + " use the bwt command, which spells them out");
    refuseIf(
        layout == Layout.LIBSAIS && options.has(Fault.Array.BWT) && hasTerminators(),
        "libsais has no BWT for a collection or a text with a sentinel: leave out --layout");
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new IllegalArgumentException(message);
    }
  }

  private Suffixes limited(Text sorted) {
    Suffixes suffixes =
        Suffixes.of(sorted).withEngine(options.engine).withSettings(options.settings);
    return options.sentinel ? suffixes.withSentinel() : suffixes;
  }

  private MemorySegment reversed(Arena arena) {
    int lastByte = text.width().bytes() - 1;
    byte[] reversed = new byte[BLOCK];
    try (Workspace workspace = new Workspace(0, options.settings.tempDirectory());
        Spool copy = new Spool(workspace)) {
      read(
          "reordering bytes",
          contents.symbols(),
          (block, count) -> {
            for (int i = 0; i < count; i++) {
              reversed[i] = block[i ^ lastByte];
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
      options.settings.monitor().progress(phase, from, bytes.byteSize());
      int count = (int) Math.min(BLOCK, bytes.byteSize() - from);
      MemorySegment.copy(bytes, ValueLayout.JAVA_BYTE, from, block, 0, count);
      reader.accept(block, count);
    }
  }
}
