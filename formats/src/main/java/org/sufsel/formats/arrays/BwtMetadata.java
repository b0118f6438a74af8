package org.sufsel.formats.arrays;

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
import java.util.function.Function;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;

/**
 * The contents of the {@code .primary} file beside a stored BWT. docs/building.md gives its format.
 *
 * @param index the primary index, as the layout defines it
 * @param terminator the stored value of the sentinel, or of a collection's terminators
 */
public record BwtMetadata(
    long index, ArrayLayout layout, SymbolWidth width, boolean sentinel, OptionalLong terminator) {
  private static final String VERSION = "sufsel-primary 1";
  private static final int MAX_BYTES = 4 << 10;
  private static final String FIX = "build the BWT again, or remove this file";

  public static Path nameFor(Path bwt) {
    return bwt.resolveSibling(bwt.getFileName() + ".primary");
  }

  /** Reads a file that names one of {@code layouts}. */
  public static BwtMetadata read(Path file, List<ArrayLayout> layouts) throws BadInput {
    try (InputStream bytes = Files.newInputStream(file)) {
      String text = new String(bytes.readNBytes(MAX_BYTES), UTF_8).replace("\uFEFF", "");
      BwtMetadata metadata = parse(text.strip().lines().map(String::strip).toList(), layouts);
      if (metadata.terminator.isPresent() && !metadata.layout.bwtHoldsTerminators()) {
        throw new BadInput(
            "the BWT of " + metadata.layout.name() + " holds no sentinel or terminator", FIX);
      }
      return metadata;
    } catch (IOException e) {
      throw BadInput.in(file.toString(), e);
    }
  }

  byte[] toBytes() {
    String ending = sentinel ? "sentinel: " : "terminator: ";
    return String.join(
            "\n",
            Long.toString(index),
            "format: " + VERSION,
            "layout: " + layout.name(),
            "symbols: " + width.name().toLowerCase(Locale.ROOT),
            terminator.isPresent() ? ending + terminator.getAsLong() + "\n" : "")
        .getBytes(UTF_8);
  }

  private static BwtMetadata parse(List<String> lines, List<ArrayLayout> layouts) throws BadInput {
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
    return new BwtMetadata(
        index,
        choice(
            fields.getOrDefault("layout", "plain"),
            layouts.stream()
                .filter(layout -> !layout.isCorpusTool() && !layout.isGenomeTool())
                .toList(),
            ArrayLayout::name),
        choice(
            fields.getOrDefault("symbols", "u8"),
            List.of(SymbolWidth.values()),
            SymbolWidth::toString),
        fields.containsKey("sentinel"),
        ending == null ? OptionalLong.empty() : OptionalLong.of(number("the terminator", ending)));
  }

  private static long number(String what, String text) throws BadInput {
    if (!text.matches("[0-9]{1,18}")) {
      throw new BadInput(what + ", " + Escapes.excerpt(text) + ", is not a number", FIX);
    }
    return Long.parseLong(text);
  }

  private static <T> T choice(String text, List<T> choices, Function<T, String> name)
      throws BadInput {
    return choices.stream()
        .filter(choice -> text.equalsIgnoreCase(name.apply(choice)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    Escapes.excerpt(text) + " is none of " + choices.stream().map(name).toList(),
                    FIX));
  }
}
