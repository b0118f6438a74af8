package org.sufsel.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sufsel.Monitor;

/** A reader's settings. They change only in a fresh copy, before a reader is made from it. */
final class Options {
  @Nullable Format format;
  @Nullable SymbolType symbols;
  @Nullable String field;
  boolean keepCase;
  OptionalLong separator = OptionalLong.empty();
  List<String> includes = List.of();
  boolean join;
  Path tempDirectory = Path.of(System.getProperty("java.io.tmpdir"));
  long memory = Runtime.getRuntime().maxMemory() / 4 * 3;
  Monitor monitor = new Silence();
  InputStream standardInput = System.in;

  /** A class, as a lambda would slow start-up. */
  private static final class Silence implements Monitor {
    @Override
    public void progress(String phase, long done, long total) {}
  }

  /** The field of JSON Lines to read. */
  String textField() {
    return field == null ? "text" : field;
  }

  Options copy() {
    Options copy = new Options();
    copy.format = format;
    copy.symbols = symbols;
    copy.field = field;
    copy.keepCase = keepCase;
    copy.separator = separator;
    copy.includes = includes;
    copy.join = join;
    copy.tempDirectory = tempDirectory;
    copy.memory = memory;
    copy.monitor = monitor;
    copy.standardInput = standardInput;
    return copy;
  }
}
