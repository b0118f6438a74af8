package org.sufsel.formats.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;

/** The files of tokengrams, whose suffix array holds 64-bit token indices. */
public final class TokengramsLayout extends CorpusToolLayout {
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

  /** Bytes become 16-bit tokens. In a collection, the terminator follows each document. */
  @Override
  void write(LoadedCorpus corpus, Path output, OptionalLong terminator) throws IOException {
    Contents contents = corpus.contents();
    boolean widen = contents.width() == SymbolWidth.U8;
    SymbolWidth width = widen ? SymbolWidth.U16 : contents.width();
    long ending = terminator.orElse(width.maxSymbol());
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
