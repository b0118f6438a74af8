package org.sufsel.formats;

import java.io.InputStream;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sufsel.Settings;

/** A reader's options. They change only in a fresh copy, before a reader is made from it. */
final class ReaderOptions {
  @Nullable Format format;
  @Nullable SymbolType symbols;
  @Nullable String field;
  boolean keepCase;
  OptionalLong separator = OptionalLong.empty();
  List<String> includes = List.of();
  boolean join;
  Settings settings = Settings.defaults();
  InputStream standardInput = System.in;

  /** The field of JSON Lines to read. */
  String textField() {
    return field == null ? "text" : field;
  }

  ReaderOptions copy() {
    ReaderOptions copy = new ReaderOptions();
    copy.format = format;
    copy.symbols = symbols;
    copy.field = field;
    copy.keepCase = keepCase;
    copy.separator = separator;
    copy.includes = includes;
    copy.join = join;
    copy.settings = settings;
    copy.standardInput = standardInput;
    return copy;
  }
}
