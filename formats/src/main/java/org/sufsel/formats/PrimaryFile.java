package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.sufsel.InverseBwt;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;

/**
 * What it takes to invert a stored BWT, which a build records in a small text file beside it. It is
 * immutable.
 *
 * {@snippet :
 * Path bwt = Path.of("chrX.bwt");
 * PrimaryFile primary = PrimaryFile.read(PrimaryFile.nameFor(bwt));
 * try (Text symbols = Text.map(bwt, primary.width())) {
 *   primary.inverse(symbols).writeTo(System.out);
 * }
 * }
 */
public final class PrimaryFile {
  private static final String VERSION = "sufsel-primary 1";
  private static final int MAX_BYTES = 4 << 10;
  private static final String FIX = "build the BWT again, or remove this file";

  private final long index;
  private final Layout layout;
  private final SymbolWidth width;
  private final boolean sentinel;
  private final OptionalLong terminator;

  PrimaryFile(
      long index, Layout layout, SymbolWidth width, boolean sentinel, OptionalLong terminator) {
    if (layout.isCorpusTool()) {
      throw new IllegalArgumentException("the layout " + layout + " has no BWT");
    }
    if (layout == Layout.LIBSAIS && (sentinel || terminator.isPresent())) {
      throw new IllegalArgumentException("the BWT of libsais holds no sentinel or terminator");
    }
    this.index = index;
    this.layout = layout;
    this.width = width;
    this.sentinel = sentinel;
    this.terminator = terminator;
  }

  /** Returns the name of the file that belongs to a BWT: its own, plus {@code .primary}. */
  public static Path nameFor(Path bwt) {
    return bwt.resolveSibling(bwt.getFileName() + ".primary");
  }

  /** Reads such a file. One that holds only a number describes a plain BWT of bytes. */
  public static PrimaryFile read(Path file) throws InputException {
    try (InputStream bytes = Files.newInputStream(file)) {
      String text = new String(bytes.readNBytes(MAX_BYTES), UTF_8).replace("\uFEFF", "");
      return parse(text.strip().lines().map(String::strip).toList());
    } catch (IOException e) {
      throw new InputException(file.toString(), e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file.toString(), String.valueOf(e.getMessage()), FIX);
    }
  }

  /** Returns the primary index, as the {@link #layout} defines it. */
  public long index() {
    return index;
  }

  /** Returns {@link Layout#PLAIN} or {@link Layout#LIBSAIS}. */
  public Layout layout() {
    return layout;
  }

  /** Returns the size of a symbol. */
  public SymbolWidth width() {
    return width;
  }

  /** Returns whether the text had a sentinel. */
  public boolean hasSentinel() {
    return sentinel;
  }

  /** Returns the stored value of the sentinel, or else of a collection's terminators. */
  public OptionalLong terminator() {
    return terminator;
  }

  /**
   * Returns the inverse of the BWT that this describes.
   *
   * @throws IllegalArgumentException if the index is out of range
   */
  public InverseBwt inverse(Text bwt) {
    if (layout == Layout.LIBSAIS) {
      return InverseBwt.ofLibsais(bwt, index);
    }
    if (sentinel) {
      return InverseBwt.ofSentinel(bwt, index);
    }
    return terminator.isPresent()
        ? InverseBwt.ofCollection(bwt, terminator.getAsLong(), index)
        : InverseBwt.of(bwt, index);
  }

  byte[] toBytes() {
    String ending = sentinel ? "sentinel: " : "terminator: ";
    return String.join(
            "\n",
            Long.toString(index),
            "format: " + VERSION,
            "layout: " + layout,
            "symbols: " + width.name().toLowerCase(Locale.ROOT),
            terminator.isPresent() ? ending + terminator.getAsLong() + "\n" : "")
        .getBytes(UTF_8);
  }

  private static PrimaryFile parse(List<String> lines) throws BadInput {
    long index = number("the primary index", lines.isEmpty() ? "" : lines.getFirst());
    Map<String, String> fields = new HashMap<>();
    for (int line = 1; line < lines.size(); line++) {
      String[] field = lines.get(line).split(":\\s*", 2);
      if (field.length != 2 || fields.put(field[0], field[1]) != null) {
        throw new BadInput(line + 1, "expected a new 'name: value'", FIX);
      }
    }
    if (!fields.getOrDefault("format", VERSION).equals(VERSION)) {
      throw new BadInput("its format is not " + VERSION, "use the sufsel that wrote it");
    }
    String ending = fields.getOrDefault("sentinel", fields.get("terminator"));
    return new PrimaryFile(
        index,
        choice(fields.getOrDefault("layout", "plain"), List.of(Layout.PLAIN, Layout.LIBSAIS)),
        choice(fields.getOrDefault("symbols", "u8"), List.of(SymbolWidth.values())),
        fields.containsKey("sentinel"),
        ending == null ? OptionalLong.empty() : OptionalLong.of(number("the terminator", ending)));
  }

  private static long number(String what, String text) throws BadInput {
    if (!text.matches("[0-9]{1,18}")) {
      throw new BadInput(what + ", " + Escapes.excerpt(text) + ", is not a number", FIX);
    }
    return Long.parseLong(text);
  }

  private static <T> T choice(String text, List<T> choices) throws BadInput {
    return choices.stream()
        .filter(choice -> text.equalsIgnoreCase(String.valueOf(choice)))
        .findFirst()
        .orElseThrow(() -> new BadInput(Escapes.excerpt(text) + " is none of " + choices, FIX));
  }
}
