package org.sufsel.formats.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.formats.store.Terminators;

/** Writes the bare symbols for other tools, and a TSV table of the documents among them. */
public final class RawText {
  private RawText() {}

  /** In a collection each document is followed by a terminator, the {@code chosen} one if any. */
  public static void write(LoadedCorpus corpus, Path output, OptionalLong chosen)
      throws IOException {
    Contents contents = corpus.contents();
    if (contents.alphabet().hasDictionary()) {
      throw new SettingException(
          "a bare text has no place for the dictionary of its %s: leave out %s",
          contents.kind(), Setting.PACK_RAW);
    }
    Path tableName = output.resolveSibling(output.getFileName() + ".tsv");
    try (DataFileWriter data = new DataFileWriter(corpus, output);
        OutputFile table = new OutputFile(tableName, corpus.inputFiles())) {
      int width = contents.width().bytes();
      boolean collection = contents.ends() != null;
      long terminator =
          collection
              ? Terminators.stored(contents, chosen, Setting.PACK_TERMINATOR, corpus.monitor())
              : 0;
      table.write("doc\tstart\tlength\tname\tfile\tterminator\n".getBytes(UTF_8));
      for (long document = 0; document < contents.documentCount(); document++) {
        long start = data.size() / width;
        data.writeDocument(document, false);
        String row =
            String.join(
                "\t",
                Long.toString(document),
                Long.toString(start),
                Long.toString(data.size() / width - start),
                Escapes.cell(contents.origins().name(document)),
                Escapes.cell(contents.origins().file(document)),
                collection ? Long.toString(terminator) : "");
        table.write((row + "\n").getBytes(UTF_8));
        data.writeNumber(terminator, collection ? width : 0);
      }
      data.commitWith(table);
    }
  }
}
