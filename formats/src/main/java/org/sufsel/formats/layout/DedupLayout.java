package org.sufsel.formats.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.store.LoadedCorpus;

/** The files of deduplicate-text-datasets, whose suffix array has a row per byte. */
public final class DedupLayout extends CorpusToolLayout {
  private static final long SEPARATOR = 0xffff;
  private static final long MAX_DOCUMENTS = 0xffff_ffffL;

  @Override
  public String name() {
    return "dedup";
  }

  @Override
  public Text text(LoadedCorpus corpus) {
    return Text.of(corpus.contents().symbols(), SymbolWidth.U8);
  }

  /** Each document follows {@code ff ff} and its number from 1. The offsets end with the length. */
  @Override
  void write(LoadedCorpus corpus, Path output, OptionalLong terminator) throws IOException {
    refuseTerminator(terminator);
    long documents = corpus.contents().documentCount();
    if (documents > MAX_DOCUMENTS) {
      throw new SettingException(
          "dedup numbers its documents in 32 bits, and there are more: pack the input in parts");
    }
    try (DataFileWriter data = new DataFileWriter(corpus, output);
        OutputFile offsets =
            OutputFile.beside(
                output,
                output.resolveSibling(output.getFileName() + ".size"),
                corpus.inputFiles(),
                corpus.monitor())) {
      for (long document = 0; document < documents; document++) {
        data.writeOffsetTo(offsets);
        data.writeNumber(SEPARATOR, Short.BYTES);
        data.writeNumber(document + 1, Integer.BYTES);
        data.writeDocument(document, false);
      }
      data.writeOffsetTo(offsets);
      data.commitWith(offsets);
    }
  }
}
