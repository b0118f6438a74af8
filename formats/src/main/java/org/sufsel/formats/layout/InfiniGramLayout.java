package org.sufsel.formats.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import org.sufsel.Monitor;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.formats.store.Terminators;

/** The files of infini-gram, whose suffix array holds the byte offsets of tokens. */
public final class InfiniGramLayout extends CorpusToolLayout {
  private static final String TOKENIZED = "tokenized.";

  @Override
  public String name() {
    return "infini-gram";
  }

  @Override
  public SymbolWidth dataWidth() {
    return SymbolWidth.U16;
  }

  @Override
  public boolean comparesStoredBytes() {
    return true;
  }

  @Override
  public void check(ArrayRequest request, LoadedCorpus corpus) {
    super.check(request, corpus);
    Text text = corpus.text();
    SymbolWidth written = InfiniGramWidth.of(corpus);
    if (written != text.width()) {
      throw new SettingException(
          "the separators of this infini-gram file show that its tokens have %d bits, not %d: add %s",
          Byte.SIZE * written.bytes(),
          Byte.SIZE * text.width().bytes(),
          Setting.SYMBOLS.to(written.name().toLowerCase(Locale.ROOT)));
    }
    if (text.length() > 0 && text.symbol(0) != text.width().maxSymbol()) {
      Monitor monitor = request.settings.monitor();
      String notice =
          "the input does not start with infini-gram's separator, a token of all ones: check %s";
      monitor.notice(Message.of(notice, Setting.SYMBOLS).textFor(monitor));
    }
  }

  /** Each document follows a token of all ones, which is where its offset points. */
  @Override
  void write(LoadedCorpus corpus, Path output, OptionalLong terminator) throws IOException {
    refuseTerminator(terminator);
    Contents contents = corpus.contents();
    long separator = contents.width().maxSymbol();
    if (Terminators.uses(contents, separator)) {
      throw new SettingException(
          "the text uses %d, which infini-gram keeps for its separator: if it separates documents here too, add %s",
          separator, Setting.SEPARATOR.to(separator));
    }
    try (DataFileWriter data = new DataFileWriter(corpus, output);
        OutputFile offsets = open(output, "offset", corpus);
        OutputFile metadata = open(output, "metadata", corpus);
        OutputFile metaoff = open(output, "metaoff", corpus)) {
      for (long document = 0; document < contents.documentCount(); document++) {
        data.writeOffsetTo(offsets);
        data.writeNumber(separator, contents.width().bytes());
        data.writeDocument(document, false);
      }
      InfiniGramMetadata.write(contents.origins(), contents.documentCount(), metadata, metaoff);
      data.commitWith(offsets, metadata, metaoff);
    }
  }

  private static OutputFile open(Path data, String kind, LoadedCorpus corpus) throws IOException {
    return OutputFile.beside(data, companion(data, kind), corpus.inputFiles(), corpus.monitor());
  }

  /** Such as offset.0 for tokenized.0, and data.offset for data. */
  static Path companion(Path data, String kind) {
    String name = String.valueOf(data.getFileName());
    return data.resolveSibling(
        name.startsWith(TOKENIZED)
            ? kind + "." + name.substring(TOKENIZED.length())
            : name + "." + kind);
  }
}
