package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.Format;
import org.sufsel.formats.SymbolType;

/** What it costs to decode a file, and to scan documents or tokens in place of plain bytes. */
final class FormatsSuite {
  private static final int RUNS = 5;
  private static final CorpusReader READER = CorpusReader.create();

  private FormatsSuite() {}

  static void run(Lab lab) throws IOException {
    decoding(lab);
    windows(lab);
  }

  /** The sides take turns, after a round that fills the page cache and is not counted. */
  private static void decoding(Lab lab) throws IOException {
    Table table =
        new Table(
            "Decoding gzipped FASTA, in seconds",
            "File",
            "zcat",
            "CorpusReader, warm",
            "Of zcat's time",
            "sufsel pack -o /dev/null",
            "Of zcat's time");
    for (String name : lab.texts("chrX.fa.gz")) {
      Path file = lab.file(name);
      double[][] rounds = new double[1 + RUNS][];
      for (int i = 0; i < rounds.length; i++) {
        rounds[i] =
            new double[] {
              Run.of("sh", "-c", "zcat \"$0\" >/dev/null", file).seconds(),
              timeOpening(file),
              Run.sufsel("pack", "-o", "/dev/null", file).seconds()
            };
      }
      double zcat = medianOfSide(rounds, 0);
      double library = medianOfSide(rounds, 1);
      double command = medianOfSide(rounds, 2);
      table.row(
          name, zcat, library, Table.times(library / zcat), command, Table.times(command / zcat));
    }
  }

  private static void windows(Lab lab) throws IOException {
    Table table =
        new Table(
            "A window of 1,000 rows, warm, on one thread, in ns per byte",
            "Text",
            "Documents",
            "As it is",
            "As plain bytes",
            "Cost");
    Path english = lab.file("english");
    compareDocuments(table, "contigs, packed", READER, lab.file("contigs.fa.gz"));
    compareDocuments(
        table, "english by line, packed", READER.withFormat(Format.DOC_PER_LINE), english);
    Path tokens = Files.createTempFile("sufsel-bench", ".bin");
    try {
      Files.write(tokens, wordTokens(Files.readAllBytes(english)));
      try (Corpus wide = READER.withFormat(Format.RAW).withSymbols(SymbolType.U16).open(tokens);
          Text bytes = Text.map(tokens)) {
        compare(table, "english as u16 word tokens", wide.text(), bytes);
      }
    } finally {
      Files.delete(tokens);
    }
  }

  private static void compareDocuments(Table table, String label, CorpusReader reader, Path file)
      throws IOException {
    try (Corpus documents = packed(reader, file);
        Corpus joined = packed(reader.withJoin(), file)) {
      compare(table, label, documents.text(), joined.text());
    }
  }

  private static void compare(Table table, String label, Text text, Text plain) {
    double[][] rounds = new double[1 + RUNS][];
    Arrays.setAll(rounds, _ -> new double[] {perByte(text), perByte(plain)});
    double cost = medianOfSide(rounds, 0);
    double plainCost = medianOfSide(rounds, 1);
    table.row(label, text.documentCount(), cost, plainCost, Table.times(cost / plainCost));
  }

  /** The mean of one run of each window. */
  private static double perByte(Text text) {
    Suffixes suffixes = Suffixes.of(text).withThreads(1);
    Ranks[] windows = SelectionSuite.windows(text);
    double seconds = Stopwatch.time(() -> Arrays.stream(windows).forEach(suffixes::select));
    return seconds * 1e9 / (windows.length * text.length() * text.width().bytes());
  }

  /** The mapping outlives the file's name. */
  private static Corpus packed(CorpusReader reader, Path file) throws IOException {
    Path packed = Files.createTempFile("sufsel-bench", ".sufsel");
    try (Corpus decoded = reader.open(file)) {
      decoded.pack(packed);
      return READER.open(packed);
    } finally {
      Files.delete(packed);
    }
  }

  /** Hashes each word, and each other visible character, to a token: as skewed as a tokeniser's. */
  static byte[] wordTokens(byte[] text) {
    byte[] tokens = new byte[2 * text.length];
    int size = 0;
    int hash = 0;
    for (int i = 0; i < text.length; i++) {
      hash = 31 * hash + text[i];
      boolean goesOn =
          i + 1 < text.length && Character.isLetter(text[i]) && Character.isLetter(text[i + 1]);
      if (text[i] != ' ' && !goesOn) {
        tokens[size++] = (byte) hash;
        tokens[size++] = (byte) (hash >> 8);
        hash = 0;
      }
    }
    return Arrays.copyOf(tokens, size);
  }

  private static double timeOpening(Path file) throws IOException {
    long start = System.nanoTime();
    READER.open(file).close();
    return Stopwatch.since(start);
  }

  private static double medianOfSide(double[][] rounds, int side) {
    return Stopwatch.median(
        Arrays.stream(rounds).skip(1).mapToDouble(round -> round[side]).toArray());
  }
}
