package org.sufsel.formats.layout;

import java.lang.foreign.Arena;
import java.util.function.LongConsumer;
import org.sufsel.Monitor;
import org.sufsel.Text;
import org.sufsel.formats.arrays.ArrayLayout;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.arrays.RowEncoder;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * The layout of a tool that indexes both strands of a genome, in an alphabet of its own. What is
 * sorted is a scratch copy of the records in that form, with the letters A, C, G, T and X.
 */
abstract class GenomeLayout implements ArrayLayout {
  @Override
  public final boolean isGenomeTool() {
    return true;
  }

  @Override
  public final RowEncoder bwtEncoder(Text text, long terminator) {
    return new RowEncoder(RowEncoder.Kind.DNA_BWT, 1, '$');
  }

  @Override
  public void checkRequest(ArrayRequest request) {
    refuse(request.sentinel, Setting.SENTINEL);
    refuse(request.terminator.isPresent(), Setting.TERMINATOR);
    refuse(request.width.isPresent(), Setting.WIDTH);
  }

  final void refuse(boolean given, Setting setting) {
    if (given) {
      throw new SettingException("the layout %s has no use for %s: leave it out", name(), setting);
    }
  }

  /** Returns the contents, if they are records of sequence. */
  final Contents records(LoadedCorpus corpus) {
    Contents contents = corpus.contents();
    if (!contents.alphabet().isSequence()) {
      throw new SettingException(
          "%s indexes the bases of FASTA or FASTQ, and the input was not read as those: use %s, and no %s",
          name(), Setting.FORMAT.to("fasta"), Setting.SYMBOLS);
    }
    refuse(contents.ends() == null, Setting.JOIN);
    if (contents.symbols().byteSize() == contents.documentCount()) {
      throw new SettingException("the input has no bases for %s to index: check the file", name());
    }
    return contents;
  }

  /** Passes on the document of each record's forward strand. */
  static void forEachRecord(Contents contents, LongConsumer action) {
    int step = contents.origins().bothStrands() ? 2 : 1;
    for (long document = 0; document < contents.documentCount(); document += step) {
      Interrupts.checkAt(document);
      action.accept(document);
    }
  }

  /** Reports how far the copy has come, which is to the start of {@code document}. */
  static void reportCopying(Monitor monitor, Text text, long document) {
    if (document % 1024 == 0 || text.documentEnd(document) - text.documentStart(document) > 1024) {
      monitor.progress("adding the reverse strand", text.documentStart(document), text.length());
    }
  }

  /** Where a record starts, for a message. */
  static String place(Contents contents, long document) {
    return Escapes.oneLine(
        contents.origins().file(document) + ", line " + contents.origins().line(document));
  }

  /** The corpus with a copy of its records in place of them. */
  static LoadedCorpus withCopy(LoadedCorpus corpus, Contents copy, Arena arena) {
    return new LoadedCorpus(
        copy,
        copy.toText(),
        corpus.inputFiles(),
        corpus.separator(),
        corpus.description(),
        corpus.monitor(),
        arena);
  }
}
