package org.sufsel.formats.read;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sufsel.Settings;
import org.sufsel.formats.store.SymbolKind;

/** The options of a {@code CorpusReader}, which changes only a fresh {@link #copy}. */
public final class ReaderOptions {
  /** Every format that can be detected. */
  final List<FormatReader> readers;

  /** Reads what no format recognises. */
  final FormatReader fallback;

  /** The format that the user chose, or null to detect it. */
  public @Nullable FormatReader format;

  public @Nullable SymbolKind symbols;
  public @Nullable String field;

  /** The top-level field that names a record. */
  public String nameField = "id";

  public boolean skipMissing;
  public boolean keepCase;
  public boolean bothStrands;
  public OptionalLong separator = OptionalLong.empty();
  public List<String> includes = List.of();
  public List<Path> excluded = List.of();
  public boolean join;
  public Settings settings = Settings.defaults();
  public InputStream standardInput = System.in;

  public ReaderOptions(List<FormatReader> readers, FormatReader fallback) {
    this.readers = readers;
    this.fallback = fallback;
  }

  /** The symbols of the text, for a file whose decoder gives those that are {@code stored}. */
  public SymbolKind asRead(SymbolKind stored) {
    return symbols != null && symbols.alphabet().isUnicode() ? symbols : stored;
  }

  public ReaderOptions copy() {
    ReaderOptions copy = new ReaderOptions(readers, fallback);
    copy.format = format;
    copy.symbols = symbols;
    copy.field = field;
    copy.nameField = nameField;
    copy.skipMissing = skipMissing;
    copy.keepCase = keepCase;
    copy.bothStrands = bothStrands;
    copy.separator = separator;
    copy.includes = includes;
    copy.excluded = excluded;
    copy.join = join;
    copy.settings = settings;
    copy.standardInput = standardInput;
    return copy;
  }
}
