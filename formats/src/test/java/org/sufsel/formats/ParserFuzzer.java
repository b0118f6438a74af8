package org.sufsel.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Settings;
import org.sufsel.Text;

/**
 * Jazzer's target. The first byte picks a reader for the rest, which must be refused in the proper
 * way, or else give a corpus that can be walked.
 */
public final class ParserFuzzer {
  private static final CorpusReader DETECTING =
      CorpusReader.create().withSettings(Settings.defaults().withMemory(16 << 20));

  static final CorpusReader MEGATRON = DETECTING.withFormat(Format.MEGATRON);
  static final List<CorpusReader> READERS =
      List.of(
          DETECTING,
          MEGATRON,
          DETECTING.withSeparator(2),
          DETECTING.withFormat(Format.FASTA),
          DETECTING.withFormat(Format.FASTQ),
          DETECTING.withFormat(Format.JSONL),
          DETECTING.withFormat(Format.DOC_PER_LINE),
          DETECTING.withSymbols(SymbolType.CHARS),
          DETECTING.withSymbols(SymbolType.WORDS),
          DETECTING.withSymbols(SymbolType.LINES),
          DETECTING.withSymbols(SymbolType.NUMBERS));

  private ParserFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length == 0) {
      return;
    }
    CorpusReader reader = READERS.get(Byte.toUnsignedInt(data[0]) % READERS.size());
    var rest = new ByteArrayInputStream(data, 1, data.length - 1);
    Path input = Path.of("-");
    if (reader.equals(MEGATRON)) {
      Files.write(Path.of("fuzz.idx"), rest.readAllBytes());
      input = Files.write(Path.of("fuzz.bin"), new byte[10]);
    }
    try (Corpus corpus = reader.withStandardInput(rest).open(input)) {
      walk(corpus);
    } catch (InputException | InsufficientMemoryException e) {
      if (e.getMessage().chars().anyMatch(Character::isISOControl)) {
        throw new AssertionError("the message is not one printable line", e);
      }
    }
  }

  private static void walk(Corpus corpus) {
    Text text = corpus.text();
    for (long document = 0; text.isCollection() && document < text.documentCount(); document++) {
      if (corpus.name(document).isEmpty()
          || text.symbol(text.documentEnd(document)) != Text.TERMINATOR) {
        throw new AssertionError("document " + document + " has no name or no terminator");
      }
    }
  }
}
