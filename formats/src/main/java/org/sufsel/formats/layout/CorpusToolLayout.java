package org.sufsel.formats.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.Fault;
import org.sufsel.formats.arrays.ArrayLayout;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.LoadedCorpus;

/** What the corpus tools share: a data file of their own, and one suffix array built from it. */
abstract class CorpusToolLayout implements ArrayLayout {
  /** Writes the data file, and the offsets file if the tool has one. */
  abstract void write(LoadedCorpus corpus, Path output, OptionalLong terminator) throws IOException;

  @Override
  public boolean isCorpusTool() {
    return true;
  }

  @Override
  public int defaultWidth(long rows, int narrowest) {
    return narrowest;
  }

  @Override
  public void check(ArrayRequest request, LoadedCorpus corpus) {
    if (request.has(Fault.Array.LCP) || request.has(Fault.Array.BWT) || request.sentinel) {
      throw new SettingException(
          "%s has only a table: give %s, without %s, %s or %s",
          name(), Setting.SUFFIX_ARRAY, Setting.LCP, Setting.BWT, Setting.SENTINEL);
    }
    if (corpus.text().isCollection() || corpus.contents().alphabet().hasDictionary()) {
      throw new SettingException(
          "the table of %s is made from that tool's data file: write one with %s",
          name(), Setting.PACK_FOR.to(name()));
    }
  }

  @Override
  public void pack(LoadedCorpus corpus, Path output, OptionalLong terminator) throws IOException {
    if (corpus.contents().alphabet().hasDictionary()) {
      throw new SettingException(
          "%s has no place for a dictionary: leave out %s", name(), Setting.SYMBOLS);
    }
    write(corpus, output, terminator);
  }

  final void refuseTerminator(OptionalLong terminator) {
    if (terminator.isPresent()) {
      throw new SettingException(
          "%s has its own separator: leave out %s", name(), Setting.PACK_TERMINATOR);
    }
  }
}
