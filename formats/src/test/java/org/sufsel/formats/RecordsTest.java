package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.documents;
import static org.sufsel.formats.Samples.names;
import static org.sufsel.formats.Samples.symbols;
import static org.sufsel.formats.Samples.utf8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.Settings;

class RecordsTest extends FolderFixture {
  private static final String MARK = Character.toString(0xfeff);
  private static final CorpusReader BY_LINE = READER.withFormat(Format.DOC_PER_LINE);

  @ParameterizedTest
  @ValueSource(strings = {"", "gz", "zst", "xz", "bz2"})
  void everyFormatAndHabitGivesTheSameDocuments(String compression) throws IOException {
    Map<String, String> files =
        Map.of(
            "my genome.FA", ";note\n>a first\nACg\nt\n\n>b\n\n> c\ngG\n",
            "reads.fastq", "@a x\nac\nGT\n+a x\n@I\n>I\n\n@b\n\n+\n\n@c\nGG\n+\n@@\n",
            "docs.JSONL",
                """
                {"meta":{"text":"no","id":[1]},"text":"AC\\u0047T","id":"a"}

                {"id":"b","score":NaN,"text":""}
                {"id":"c","text":"GG"}
                """,
            "lines", "ACGT\n\nGG\n");
    for (var entry : files.entrySet()) {
      String clean = entry.getValue();
      boolean byLine = entry.getKey().equals("lines");
      CorpusReader reader = byLine ? BY_LINE : READER;
      for (String saved :
          List.of(clean, clean.replace("\n", "\r\n"), MARK + clean, clean.strip())) {
        byte[] bytes = compress(compression, utf8(saved));
        String name = entry.getKey() + (compression.isEmpty() ? "" : "." + compression);
        Corpus corpus = open(reader, file(name, bytes));
        assertThat(documents(corpus)).as(saved).containsExactly("ACGT", "", "GG");
        assertThat(corpus.name(2)).isEqualTo(byLine ? folder.resolve(name) + ":3" : "c");
        byte[] piped = compress(compression, utf8(saved.replaceFirst(";note\r?\n", "")));
        assertThat(documents(pipe(reader, piped))).as(saved).containsExactly("ACGT", "", "GG");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 60, 65_535, 300_000})
  void linesMayHaveAnyWidth(int width) throws IOException {
    String sequence = "GATTACAN".repeat(37_500);
    String wrapped = sequence.replaceAll("(.{1," + width + "})", "$1\r\n");
    assertThat(documents(open(file("a.fa", ">x\n" + wrapped)))).containsExactly(sequence);
    String record = "@x\n" + wrapped + "+\n" + wrapped.replace('G', '@');
    assertThat(documents(open(file("a.fq", record + record)))).containsExactly(sequence, sequence);
  }

  @Test
  void aSequenceMayBeWrittenInDigitsButNotNumbered() throws IOException {
    assertThat(documents(open(file("a.fq", "@r\nT01.23\n+\n!!!!!!\n")))).containsExactly("T01.23");
    assertThat(documents(open(file("b.fa", ">a\r\n--01?\r\n10\r\n>b\r\nMK:MV\r\n>c\n>d\n01"))))
        .containsExactly("--01?10", "MK:MV", "", "01");
    for (String body : new String[] {"1 ACGT", "ACGT 4", "AC1GT", "ACGT\n12", "40 40 38"}) {
      assertRefused(READER, file("c.fa", ">a\n01\n>b\n" + body), "cannot be part of a sequence");
    }
  }

  @Test
  void anEmptyRecordIsADocument() throws IOException {
    Corpus corpus = open(file("a.fa", ">a\n\n\n>b\nAC"));
    assertThat(documents(corpus)).containsExactly("", "AC");
    assertThat(corpus.description().orElseThrow())
        .endsWith("a.fa as FASTA in upper case: 2 documents, 2 bytes");
  }

  @Test
  void patternsFollowTheCaseOfTheText() throws IOException {
    Path fasta = file("a.fa", ">a\nacGT");
    assertThat(symbols(open(fasta).pattern("aC"))).containsExactly('A', 'C');
    Corpus kept = open(READER.withKeepCase(), fasta);
    assertThat(documents(kept)).containsExactly("acGT");
    assertThat(symbols(kept.pattern("aC"))).containsExactly('a', 'C');
  }

  @Test
  void jsonKeepsUnicodeAndNamesByIdOrLine() throws IOException {
    String text = "é€😀".repeat(9_000);
    Path file =
        file(
            "a.jsonl",
            "{\"id\":17,\"body\":\"%s\"}\n\n{\"id\":null,\"body\":\"\\ud83d\\ude00\\u0000\\n\"}\n"
                .formatted(text));
    Corpus corpus = open(READER.withField("body"), file);
    assertThat(documents(corpus)).containsExactly(text, "😀\0\n");
    assertThat(names(corpus)).containsExactly("17", file + ":3");
  }

  @Test
  void halfASurrogatePairBecomesTheReplacementCharacter() throws IOException {
    Corpus corpus = open(file("a.jsonl", "{\"text\":\"\\ud83dx\\ude00\\ud83d\"}"));
    assertThat(documents(corpus)).containsExactly("\ufffdx\ufffd\ufffd");
  }

  @Test
  void aHundredMillionCharactersAreStreamed() throws IOException {
    Path file = folder.resolve("book.jsonl");
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(utf8("{\"text\":\""));
      byte[] million = utf8("0123456789".repeat(100_000));
      for (int i = 0; i < 100; i++) {
        out.write(million);
      }
      out.write(utf8("\"}\n"));
    }
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Corpus corpus = open(READER.withSettings(Settings.defaults().withMemory(4 << 20)), file);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20 << 20);
    assertThat(corpus.text().length()).isEqualTo(100_000_001);
    assertThat(corpus.text().symbol(99_999_999)).isEqualTo('9');
  }

  @Test
  void badRecordsNameTheirLine() throws IOException {
    String good = "{\"text\":\"a\"}\r\n\r\n";
    assertRefused(READER, file("a.jsonl", good + "{\"text\":\"b"), "line 3", "bad JSON");
    assertRefused(READER, file("b.jsonl", good + "{\"text\":\"b\"\n" + good), "line 3", "bad JSON");
    assertRefused(READER, file("c.jsonl", good + "oops"), "line 3", "bad JSON");
    assertRefused(READER, file("note.jsonl", "// note"), "('/' (code 47))): correct or remove");
    assertRefused(READER, file("d.jsonl", good + "{\"body\":\"b\"}"), "line 3", "withField");
    assertRefused(READER, file("e.jsonl", good + "{\"text\":null}"), "line 3", "not a string");
    assertRefused(READER, file("f.jsonl", "[" + good + "]"), "line 1", "not a JSON object");
    assertRefused(READER, file("a.fq", "@a\nACGT\n+\nII\n"), "line 4", "has 2", "has 4");
    assertRefused(READER, file("b.fq", "@a\nACGT\n+\nII\n@b\nAC\n+\nII\n"), "line 4", "has 2");
    assertRefused(READER, file("c.fq", "@a\nA\n+\nI\n@b\nAC\n"), "line 5", "no quality");
    assertRefused(READER, file("a.fa", "\nACGT\n"), "line 2", "'>'");
    assertRefused(READER, file("b.fa", ">a\rACGT\r"), "line 1", "CR alone");
  }

  @Test
  void oneRecordNeverSwallowsTheNext() throws IOException {
    String next = "@b\nAC\n+\nII\n";
    assertRefused(READER, file("a.fq", "@a\nACGTACGTAC\n+\nIII\n" + next), "line 4", "has 3");
    assertRefused(READER, file("b.fq", "@a\nACGTACG\n+\n" + next + next), "line 4", "has 0");
    assertRefused(READER, file("a.fa", ">a\nAC\nGT>b\nAC\n"), "line 3", "'>' is inside");
    assertThat(documents(open(file("c.fq", "@a\nACGTACG\n+\nII\n@>\n+I\n+\n" + next))))
        .containsExactly("ACGTACG", "AC");
  }

  @Test
  void aLoneCarriageReturnStaysInItsLine() throws IOException {
    assertThat(documents(open(BY_LINE, file("a", "a\rb\r\r\n\n")))).containsExactly("a\rb\r", "");
  }

  @Test
  void linesThatAllEndInCarriageReturnsAreNeverOne() throws IOException {
    for (String text : List.of("a\rb\rc\r", "a\rb\rc", "a\rb\rc\n")) {
      Path file = file("a", text);
      assertRefused(BY_LINE, file, "CR alone");
      assertThat(Samples.spellings(open(READER.withSymbols(SymbolType.LINES), file)))
          .containsExactly("a", "b", "c");
    }
    assertThat(Samples.spellings(open(READER.withSymbols(SymbolType.LINES), file("a", "a\rb\nc"))))
        .containsExactly("a\rb", "c");
    assertRefused(READER, file("a.fa", ";note\r>a\rAC\r"), "CR alone");
  }

  @Test
  void onlySequenceIsSequence() throws IOException {
    assertThat(documents(open(file("a.fa", "#top\n>a\nAC\n#note\n ;more\nG-t*\n"))))
        .containsExactly("ACG-T*");
    assertRefused(READER, file("b.fa", ">a\nAC\n61 GT\n"), "line 3", "'6' cannot");
    assertRefused(READER, file("c.fa", ">a\nAC # note\n"), "line 2", "'#' cannot");
    assertRefused(READER, file("d.fa", ">a\nAC\n\0\0"), "line 3", "0x00 cannot");
    assertRefused(READER, file("e.fa", ">a\nAC\n@r\nAC\n+\nII\n"), "line 3", "'@' cannot");
    assertRefused(READER, file("a.fq", "@a\nA,C\n+\nIII\n"), "line 2", "',' cannot");
  }

  @Test
  void whiteSpaceIsNoPartOfAPatternOfSequence() throws IOException {
    Corpus kept = open(READER.withKeepCase(), file("a.fa", ">a\nACGT"));
    kept.pack(folder.resolve("packed"));
    for (Corpus corpus :
        List.of(open(folder.resolve("a.fa")), kept, open(folder.resolve("packed")))) {
      assertThat(symbols(corpus.pattern(" A\tC \r"))).containsExactly('A', 'C');
    }
    assertThat(symbols(open(file("a", "A C")).pattern("A "))).containsExactly('A', ' ');
  }
}
