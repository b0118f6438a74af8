package org.sufsel.formats.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.Monitor;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;

/** The files of tokengrams, whose suffix array holds 64-bit token indices. */
public final class TokengramsLayout extends CorpusToolLayout {
  private static final int SAMPLE = 4096;
  private static final long MAX_VOCABULARY = 1 << 19;

  @Override
  public String name() {
    return "tokengrams";
  }

  @Override
  public SymbolWidth dataWidth() {
    return SymbolWidth.U16;
  }

  @Override
  public int defaultWidth(long rows, int narrowest) {
    return Long.BYTES;
  }

  @Override
  public boolean hasFixedWidth() {
    return true;
  }

  /**
   * The data file does not record its width. Read as halves, wide tokens have a tiny second one.
   */
  @Override
  public void check(ArrayRequest request, LoadedCorpus corpus) {
    super.check(request, corpus);
    Text text = corpus.text();
    if (text.width() != SymbolWidth.U16 || text.length() % 2 != 0) {
      return;
    }
    boolean lowHalvesVary = false;
    for (long at = 0; at < Math.min(text.length(), SAMPLE); at += 2) {
      long token = text.symbol(at + 1) << Short.SIZE | text.symbol(at);
      if (token >= MAX_VOCABULARY && token != SymbolWidth.U32.maxSymbol()) {
        return;
      }
      lowHalvesVary |= text.symbol(at) >= MAX_VOCABULARY >> Short.SIZE;
    }
    if (lowHalvesVary) {
      Monitor monitor = request.settings.monitor();
      String notice = "warning: the tokens are read with 16 bits, but look like 32: check %s";
      monitor.notice(Message.of(notice, Setting.SYMBOLS).textFor(monitor));
    }
  }

  /**
   * Bytes become 16-bit tokens. In a collection, the terminator follows each document. The tool
   * looks it up in its vocabulary, so the input's own separator is the best default.
   */
  @Override
  void write(LoadedCorpus corpus, Path output, OptionalLong terminator) throws IOException {
    Contents contents = corpus.contents();
    boolean widen = contents.width() == SymbolWidth.U8;
    SymbolWidth width = widen ? SymbolWidth.U16 : contents.width();
    long ending = terminator.orElse(corpus.separator().orElse(width.maxSymbol()));
    if (ending < 0 || ending > width.maxSymbol()) {
      throw new SettingException(
          "the terminator is no token: give %s a value from 0 to %d",
          Setting.PACK_TERMINATOR, width.maxSymbol());
    }
    try (DataFileWriter data = new DataFileWriter(corpus, output)) {
      for (long document = 0; document < contents.documentCount(); document++) {
        data.writeDocument(document, widen);
        data.writeNumber(ending, contents.ends() == null ? 0 : width.bytes());
      }
      data.commit();
    }
  }
}
