package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands {@code dedup} and {@code overlap}. */
class DuplicatesTest {
  @TempDir Path folder;

  @Test
  void theSpansOfAPlainText() {
    Run first = Run.of("abcXabcY", "dedup --length 3 -");
    assertThat(printed(first)).isEqualTo("start\tend\n4\t7\n");
    assertThat(first.messages())
        .isEqualTo("sufsel: 1 span in 1 of 1 document covers 3 of 8 bytes (37.50%)\n");
    assertThat(printed(Run.of("abcXabcY", "dedup --length 3 --keep none --no-header -")))
        .isEqualTo("0\t3\n4\t7\n");
    assertThat(
            printed(
                Run.of(
                    "aaaa",
                    "dedup --length 3 --output-format jsonl --columns length,source_offset,context -")))
        .isEqualTo("{\"length\":3,\"source_offset\":0,\"context\":\"aaa\"}\n");
  }

  @Test
  void noWindowCrossesDocumentsAndFindingNoneSucceeds() {
    String lines = "ab\ncd\nabcd\n";
    assertThat(printed(Run.of(lines, "dedup --length 4 --format doc-per-line -")))
        .isEqualTo("doc\tname\tstart\tend\n");
    assertThat(printed(Run.of(">x\nACG\n>y\nTacg\n", "dedup --length 3 --output-format bed -")))
        .isEqualTo("y\t1\t4\n");
    assertThat(printed(Run.of("", "dedup -"))).isEqualTo("start\tend\n");
  }

  @Test
  void theDefaultLengthDependsOnTheSymbols() {
    assertThat(printed(Run.of("a", "dedup --dry-run --symbols chars -")))
        .startsWith("length: 100\n");
    assertThat(printed(Run.of("a", "dedup --dry-run --symbols words -")))
        .startsWith("length: 50\n");
    assertThat(printed(Run.of("ab", "dedup --dry-run --symbols u16 -"))).startsWith("length: 50\n");
  }

  @Test
  void theLayoutOfGooglesTool() {
    assertThat(printed(Run.of("banana", "dedup --layout dedup --length 2 -")))
        .isEqualTo("Merging.\nout\n1 6\n");
    assertThat(printed(Run.of("banana", "dedup --layout dedup -")))
        .contains("No duplicates")
        .doesNotContain("out\n");
  }

  @Test
  void overlapHasARowForEveryQueryDocument() throws IOException {
    Path query =
        file(
            "q.txt",
            "To be, or NOT to be?\n\nnothing here at all\nbe or — not x that is the question\n");
    Path corpus =
        file(
            "c.jsonl",
            "{\"id\":\"a\",\"text\":\"so: to be or not\"}\n{\"text\":\"That is the question.\"}");
    String command =
        "overlap --symbols words --fold --length 3 --query-format doc-per-line --query";
    assertThat(printed(Run.of("", command, query, corpus)).replace(folder + "/", ""))
        .isEqualTo(
            """
            doc\tname\tlength\tcovered\tshare\tlongest\tsource\tsource_offset
            0\tq.txt:1\t6\t4\t0.666667\t4\ta\t1
            1\tq.txt:2\t0\t0\t0.000000\t0\t\t
            2\tq.txt:3\t4\t0\t0.000000\t0\t\t
            3\tq.txt:4\t8\t7\t0.875000\t4\tc.jsonl:2\t0
            """);
    assertThat(
            printed(
                Run.of(
                    "",
                    command,
                    query,
                    "--spans",
                    "--columns",
                    "doc,start,end,context",
                    "--no-header",
                    corpus)))
        .isEqualTo("0\t0\t4\tto be or not\n3\t0\t3\tbe or not\n3\t4\t8\tthat is the question\n");
    assertThat(printed(Run.of("", command, query, "--output-format", "jsonl", corpus)))
        .contains("\"share\":0.000000,\"longest\":0,\"source\":null,\"source_offset\":null}");
    Path array = folder.resolve("o.npy");
    printed(Run.of("", command, query, "-o", array, corpus));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(array)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(new String(bytes.array(), ISO_8859_1)).contains("('share', '<f8')", "(4,)");
    assertThat(bytes.getDouble(bytes.limit() - 3 * Long.BYTES)).isEqualTo(0.875);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "none", "against"})
  void aCleanedCorpusEqualsBruteForce(String rule) throws IOException {
    var random = new SplittableRandom(rule.length());
    List<String> documents = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      documents.add(
          random
              .ints(random.nextInt(30), 'a', 'd')
              .mapToObj(Character::toString)
              .collect(Collectors.joining()));
    }
    String test = documents.get(7) + documents.get(40) + documents.get(41);
    var expected = new StringBuilder();
    var before = new StringBuilder();
    String all = String.join("\n", documents) + "\n";
    for (String document : documents) {
      char[] left = document.toCharArray();
      for (int i = 0; i + 6 <= left.length; i++) {
        String window = document.substring(i, i + 6);
        int at = before.length() + i;
        boolean chosen =
            rule.equals("against")
                ? test.contains(window)
                : all.indexOf(window) < at || (rule.equals("none") && all.lastIndexOf(window) > at);
        Arrays.fill(left, i, chosen ? i + 6 : i, ' ');
      }
      String kept = new String(left).replace(" ", "");
      expected.append(kept.length() < 3 && !kept.equals(document) ? "" : kept + "\n");
      before.append(document).append('\n');
    }
    Object[] more =
        rule.equals("against")
            ? new Object[] {"--against", file("t", test)}
            : new Object[] {"--keep", rule};
    Run run =
        Run.of(
            "",
            "dedup --length 6 --format doc-per-line --drop-under 3 --write",
            folder.resolve("out"),
            more[0],
            more[1],
            file("a.txt", all));
    assertThat(printed(run)).isEmpty();
    assertThat(run.err).contains("wrote 1 file in", "leaving out");
    assertThat(Files.readString(folder.resolve("out/a.txt"))).isEqualTo(expected.toString());
  }

  @Test
  void aPipeStreamsPastATestSet() throws IOException {
    assertThat(
            printed(
                Run.of(
                    "xxabcdxxxx",
                    "dedup --length 3 --columns start,end,source_offset,context --against",
                    file("t", "-abcd"),
                    "-")))
        .endsWith("\n2\t6\t1\tabc\n");
  }

  @Test
  void thePageShowsTextAsText() throws IOException {
    String attack = "</pre><script>alert(1)</script>\u202eé";
    Path corpus = file("<b>.txt", ("1" + attack + "2" + attack + "3" + attack + "4"));
    Path page = folder.resolve("page.html");
    for (String command :
        List.of(
            "dedup",
            "dedup --against " + file("t", attack),
            "overlap --query " + file("q", attack))) {
      printed(Run.of("", command + " --length 20 --html", page, corpus));
      assertThat(Files.readString(page))
          .contains("&lt;/script&gt;\\u202eé", "&lt;b&gt;.txt", "<b>Source</b>")
          .doesNotContain("<script", "<b>.txt", "\\x");
    }
    printed(Run.of("", "dedup --keep none --length 20 --html", page, corpus));
    assertThat(Files.readString(page)).contains("3 copies, of up to 36 bytes");
  }

  @Test
  void aDryRunWritesNothing() throws IOException {
    Path input = file("a.txt", "aaaa");
    assertThat(
            printed(
                Run.of(
                    "",
                    "dedup --dry-run --write",
                    folder.resolve("out"),
                    "--html",
                    folder.resolve("p"),
                    input)))
        .contains("strategy: ", "temporary disk: ", "output: " + folder.resolve("out/a.txt"));
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void profileSaysWhatDedupWouldRemove() {
    assertThat(Run.of("a".repeat(80), "profile -").text())
        .containsPattern("sufsel dedup --length 50 --write DIR +98.8%")
        .containsPattern("sufsel dedup --length 100 --write DIR +0.0%");
  }

  @Test
  void optionsThatClashAreRefused() throws IOException {
    Path input = file("a.txt", "aaaa");
    Path out = folder.resolve("out");
    Run.of("", "dedup --length 0", input).failsWith("--length");
    Run.of("", "dedup --fold", input).failsWith("--symbols words");
    Run.of("", "dedup --mode annotate", input).failsWith("--write");
    Run.of("", "dedup --mode annotate --write", out, input).failsWith("a.txt", "no field");
    Run.of("", "dedup --write", out, "-").failsWith("standard input", "only once");
    Run.of("", "dedup --join --write", out, input).failsWith("--join");
    Run.of("", "dedup --write", folder, input).failsWith("also an input");
    Run.of("", "dedup --keep none --against", input, input).failsWith("--keep");
    Run.of("", "dedup --layout dedup --keep first", input).failsWith("--keep");
    Run.of("", "dedup --query-field a", input).failsWith("--against");
    Run.of("", "overlap --columns start --query", input, input).failsWith("'start'", "covered");
    Run.of("", "overlap --query", input, "-o", input, "-").failsWith("also an input");
    Run.of("", "overlap --query - -").failsWith("only once");
    Run.of("", "overlap --query", file("q.jsonl", "{\"q\":\"a\"}"), input)
        .failsWith("--query-field");
    assertThat(out).doesNotExist();
  }

  /** The output of a run that must have succeeded. */
  private static String printed(Run run) {
    assertThat(run.status).as(run.err).isZero();
    return run.outText();
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
