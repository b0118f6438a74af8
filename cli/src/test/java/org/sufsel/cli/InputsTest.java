package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Collections, tokens and words, from the options to the printed rows. */
class InputsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"scan", "comparison"})
  void equalDocumentsGiveTheSameRowsFromEveryFormat(String engine) throws IOException {
    Path fasta = write("with space.FA", "\uFEFF>a\r\na\r\nB\r\n\r\n>b\r\nab");
    Path packed = folder.resolve("packed");
    assertThat(Run.of("", "pack -o", packed, fasta).bytes()).isEmpty();
    Path plain = write("plain", "AB");
    for (List<?> input :
        List.of(
            List.of(fasta),
            List.of(packed),
            List.of(plain, plain),
            List.of(write("a.fq", "@a\nA\nB\n+\n@\nI\n@b\nAB\n+\n@I")),
            List.of(Files.write(folder.resolve("a.fa.gz"), gzip(">a\nAB\n>b\nAB\n"))),
            List.of("--field=t", write("a.jsonl", "{\"t\":\"AB\"}\n\n{\"t\":\"\\u0041B\"}")),
            List.of("--format=doc-per-line", write("lines", "AB\r\nAB")),
            List.of("--separator=|", write("bars", "AB|AB|")))) {
      String select = "select -r : --no-header --columns position,lcp,bwt --engine " + engine;
      assertThat(Run.of("", select, input.toArray()).lines())
          .as("%s", input)
          .containsExactly("2\t0\tB", "5\t0\tB", "0\t0\t$", "3\t2\t$", "1\t0\tA", "4\t1\tA");
    }
  }

  @Test
  void aCollectionIsAnnouncedAndNamesItsRecords() {
    Run run = Run.of(">a\n\n\n>b\nAC", "select -r : -");
    assertThat(run.err)
        .isEqualTo("sufsel: read standard input as FASTA in upper case: 2 documents, 2 bytes\n");
    assertThat(run.lines())
        .containsExactly(
            "rank\tposition\tshared\tbwt\tname\toffset\tcontext",
            "0\t0\t0\t$\ta\t0\t$",
            "1\t3\t0\tC\tb\t2\t$",
            "2\t1\t0\t$\tb\t0\tAC$",
            "3\t2\t0\tA\tb\t1\tC$");
  }

  @Test
  void plainBytesAreNotAnnouncedAndAreOneDocument() {
    Run run = Run.of("ab", "select -r : --sentinel --no-header --columns file,doc,name,offset -");
    assertThat(run.err).isEmpty();
    assertThat(run.lines()).containsExactly("-\t0\t-:1\t2", "-\t0\t-:1\t0", "-\t0\t-:1\t1");
  }

  @Test
  void caseIsKeptAndDocumentsAreJoinedOnRequest() {
    assertThat(Run.of(">a\nbaNa\n>b\nna", "bwt --join -").text()).isEqualTo("NNBAAA");
    assertThat(Run.of(">a\nbana\n>b\nna", "bwt --join --keep-case --sentinel -").text())
        .isEqualTo("annb$aa");
  }

  @Test
  void aFolderIsReadInOrderWithoutTheOutputThatGoesIntoIt() throws IOException {
    Path second = write("b.txt", "x");
    Path first = write("a.txt", "y");
    Path out = folder.resolve("out");
    Run.of("", "select -r 2: --no-header --columns doc,file", folder, "-o", out).bytes();
    assertThat(out).hasContent("1\t" + second + "\n0\t" + first);
    Run.of("", "bwt", folder, "-o", first).failsWith("also an input");
    Run.of("", "pack", folder, "-o", first).failsWith("also an input");
    assertThat(first).hasContent("y");
    write("c.fa", ">c\nA");
    Run.of("", "bwt", folder).failsWith("mixes kinds", "--include");
    assertThat(Run.of("", "bwt --include *.txt", folder).text()).isEqualTo("yx$$");
  }

  @Test
  void bareTokensNeedTheirWidth() throws IOException {
    Path file = Files.write(folder.resolve("part.npy"), ints(65536, 0, 65537, 1));
    String select = "select -r : --no-header --columns position";
    Run.of("", select, file).failsWith("part.npy", "--symbols");
    assertThat(Run.of("", select, file, "--symbols=u32").lines())
        .containsExactly("1", "3", "0", "2");
    assertThat(Run.of("", "select -r 2 --symbols u32 --separator 0 --no-header", file).lines())
        .containsExactly("2\t3\t0\t65537\t" + file + ":2\t1\t1 4294967295");
  }

  @Test
  void badInputNamesItsFileAndLine() throws IOException {
    Run.of("", "bwt", write("A.jsonl", "{\"text\":\"a\"}\n{\"text\":}"))
        .failsWith("A.jsonl, line 2");
    Run.of("", "bwt", write("b.jsonl", "{\"body\":\"a\"}")).failsWith("b.jsonl, line 1", "--field");
    Run.of("", "bwt", write("c.fq", "@a\nACG\n+\nII\n")).failsWith("c.fq, line");
    Run.of("1\n2\nx", "bwt --symbols numbers -").failsWith("standard input, line 3", "'x'");
    Run.of(new byte[] {'\n', -1}, "bwt --symbols chars -").failsWith("line 2", "UTF-8");
    byte[] member = gzip(">a\nACGT\n");
    Path cut = Files.write(folder.resolve("d.fa.gz"), member);
    Files.write(
        cut,
        ByteBuffer.allocate(2 * member.length - 3)
            .put(member)
            .put(member, 0, member.length - 3)
            .array());
    Run.of("", "bwt", cut).failsWith("d.fa.gz", "cut short");
    String header = "\u0093NUMPY\1\0\70\0{'descr': '<i4', 'fortran_order': False, 'shape': (1,)}\n";
    byte[] npy = Arrays.copyOf(header.getBytes(ISO_8859_1), header.length() + 4);
    npy[npy.length - 1] = -1;
    Run.of("", "bwt", Files.write(folder.resolve("e.npy"), npy)).failsWith("e.npy", "negative");
  }

  @Test
  void aFieldIsNotIgnoredInSilence() throws IOException {
    Path file = write("a.txt", "{\"body\":\"ab\"}");
    Run.of("", "bwt --field body", file).failsWith("a.txt", "--format jsonl");
    assertThat(Run.of("", "bwt --field body --format jsonl", file).text()).isEqualTo("b$a");
  }

  @Test
  void aNameCannotBreakItsRow() {
    String record = "{\"id\":\"a\\t\\\"\\u001b[2J\\n\\u009b\",\"text\":\"\\u0007\"}";
    String select = "select -r 1 --no-header --columns name,context - --output-format";
    assertThat(Run.of(record, select, "tsv").lines())
        .containsExactly("a\\t\\\"\\x1b[2J\\n\\u009b\t\\x07$");
    assertThat(Run.of(record, select, "jsonl").lines())
        .containsExactly("{\"name\":\"a\\t\\\"\\u001b[2J\\n\\u009b\",\"context\":\"\\u0007$\"}");
  }

  @ParameterizedTest
  @CsvSource({
    "chars, é😀a, 2|😀|a$;0|$|é😀a$;1|é|😀a$, a😀$é",
    "words, to be;to, 1|to|be to $;2|be|to $;0|$|to be to $, to;to;be;$;",
    "lines, b b;a, 1|b b|a\\n$;0|$|b b\\na, a;b b;$;",
    "numbers, 10 9;1e1, 1|10|9 10 $;2|9|10 $;0|$|10 9 10 $, 10;10;9;$;"
  })
  void spelledSymbolsPrintAsTheyWereWritten(String kind, String text, String rows, String bwt) {
    for (String engine : List.of("auto", "comparison")) {
      String input = "\uFEFF" + text.replace(";", "\r\n");
      String options = " --sentinel --engine " + engine + " - --symbols";
      String select = "select -r 1: --no-header --columns position,bwt,context" + options;
      assertThat(Run.of(input, select, kind).lines())
          .containsExactly(rows.replace('|', '\t').split(";", -1));
      assertThat(Run.of(input, "bwt" + options, kind).text()).isEqualTo(bwt.replace(';', '\n'));
    }
  }

  @Test
  void aNoBreakSpacePartsWordsButNotANumber() {
    assertThat(Run.of("b\u00a0a", "bwt --symbols words -").lines()).containsExactly("b", "a");
    Run.of("1\u00a0200", "bwt --symbols numbers -").failsWith("line 1", "not a decimal number");
  }

  @Test
  void aStoredTerminatorIsNoWordOfTheText() {
    Path out = folder.resolve("out");
    Run run = Run.of("$ a", "bwt --sentinel --symbols words - -o", out);
    assertThat(run.err).contains("the terminator is stored as 0");
    assertThat(out).hasBinaryContent("a\n\0\n$\n".getBytes(UTF_8));
  }

  @Test
  void anArrayHoldsDocumentsByNumber() {
    byte[] npy = Run.of(">a\nAC", "select -r 0 --output-format npy -").bytes();
    assertThat(new String(npy, ISO_8859_1)).contains("('doc', '<i8'), ('offset', '<i8')]");
    Run.of("a b", "select -r 0 --symbols words --columns bwt --output-format npy -")
        .failsWith("take 'bwt' out");
  }

  @Test
  void theComparisonEngineCountsItsWorkAndKnowsItsSize() {
    Run run = Run.of("mississippi", "select -r 5 --engine comparison --stats -");
    assertThat(run.err)
        .containsPattern("(?m)^comparisons: \\d+$")
        .containsPattern("(?m)^bound: \\d+$");
    Run.of(new byte[1 << 20], "select -r 0 --engine comparison --memory 72M -")
        .failsWith("the comparison engine", "use --memory 1");
  }

  @Test
  void theRawLayoutAnnouncesAnotherTerminator() {
    Path out = folder.resolve("out");
    Run run = Run.of("a$\nb", "pack --layout raw --format doc-per-line - -o", out);
    assertThat(run.messages()).contains("stored as 0");
    assertThat(out).hasBinaryContent("a$\0b\0".getBytes(UTF_8));
    assertThat(folder.resolve("out.tsv")).content().contains("1\t3\t1\t");
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static byte[] ints(int... tokens) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * tokens.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(tokens);
    return bytes.array();
  }

  private static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
