package org.sufsel.formats.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.io.Utf8;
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
        OutputFile table =
            OutputFile.beside(output, tableName, corpus.inputFiles(), corpus.monitor())) {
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
        long length = data.size() / width - start;
        table.write((document + "\t" + start + "\t" + length + "\t").getBytes(UTF_8));
        writeName(contents.origins().nameBytes(document), table);
        String file = Escapes.cell(contents.origins().file(document));
        table.write(("\t" + file + "\t" + (collection ? terminator : "") + "\n").getBytes(UTF_8));
        data.writeNumber(terminator, collection ? width : 0);
      }
      data.commitWith(table);
    }
  }

  /** A name may be too long for the heap, so it is escaped piece by piece. */
  private static void writeName(MemorySegment name, OutputFile table) throws IOException {
    for (long from = 0; from < name.byteSize(); ) {
      byte[] piece = Utf8.pieceAt(name, from);
      String text = new String(piece, UTF_8);
      table.write((from == 0 ? Escapes.cell(text) : Escapes.reversible(text)).getBytes(UTF_8));
      from += piece.length;
    }
  }
}
