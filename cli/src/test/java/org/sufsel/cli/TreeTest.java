package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class TreeTest {
  private static final String MARKUP = "<script>\"\\&lt;\u001b\ufffe";

  @ParameterizedTest
  @ValueSource(strings = {"scan", "comparison"})
  void indentsThePapersSampledTree(String engine) {
    assertThat(Run.of("mississippi", "tree --sentinel -p ::3 - --engine", engine).text())
        .isEqualTo(
            """
            root
            ├─ "mississippi$"  position 0
            ├─ "pi$"  position 9
            └─ "si"
               ├─ "ppi$"  position 6
               └─ "ssippi$"  position 3
            """);
  }

  @Test
  void writesANodeToALine() {
    assertThat(Run.of("banana", "tree -r 0,2 --context 3 --output-format jsonl -").text())
        .isEqualTo(
            """
            {"id":0,"parent":null,"depth":0,"label":""}
            {"id":1,"parent":0,"depth":1,"label":"a"}
            {"id":2,"parent":1,"depth":1,"label":"","position":5,"rank":0}
            {"id":3,"parent":1,"depth":5,"label":"nan","truncated":true,"position":1,"rank":2}
            """);
  }

  @ParameterizedTest
  @CsvSource({"text, root", "jsonl, \"id\":0", "dot, n0", "svg, <circle"})
  void theRootIsAlwaysThere(String format, String root) {
    assertThat(Run.of("", "tree -r : - --output-format", format).text()).contains(root);
  }

  @Test
  void aMillionNodesDeep() {
    List<String> lines = Run.of(new byte[1_000_001], "tree -r : --output-format jsonl -").lines();
    assertThat(lines).hasSize(2_000_002);
    assertThat(lines.getLast()).startsWith("{\"id\":2000001,\"parent\":1999999,\"depth\":1000001,");
  }

  @Test
  void theMemoryThatAnErrorAsksForIsEnough() {
    byte[] text = new byte[150_000];
    String command = "tree -r : --output-format jsonl - --memory";
    Run refused = Run.of(text, command, "72M");
    refused.failsWith("a tree of 150000 leaves", "use --memory");
    String advised = refused.err.substring(refused.err.lastIndexOf(' ')).strip();
    assertThat(Run.of(text, command, advised).lines()).hasSize(300_000);
  }

  @Test
  void deepTextStopsIndenting() {
    assertThat(Run.of("a".repeat(500), "tree -r : -").lines())
        .allMatch(line -> line.length() < 160)
        .last()
        .asString()
        .contains("(level 500)");
  }

  @Test
  void labelsAreSpeltAsTheInputIs() {
    assertThat(Run.of("to be or to be", "tree -p 0,3 --symbols words -").outText())
        .contains("\"to be\"", "\"or to be\"");
    assertThat(Run.of("\1\0\2\1", "tree -p 0 --symbols u16 -").outText()).contains("\"1 258\"");
    assertThat(Run.of("ab\nab\n", "tree -p 0,3 --format doc-per-line -").outText())
        .contains("\"ab\"", "\"$\"  position 0", "\"$\"  position 3");
    assertThat(Run.of("aéb", "tree -p 0 --context 2 -").text()).contains("\"aé\"…");
  }

  @Test
  void markupStaysTextInSvg() throws Exception {
    byte[] svg = Run.of(MARKUP, "tree -p 0 --context 99 --output-format svg -").bytes();
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    NodeList texts = picture.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .containsExactly("<script>\\\"\\\\&lt;\\x1b\\ufffe", "0");
  }

  @Test
  void markupStaysTextInDot() {
    assertThat(Run.of(MARKUP, "tree -p 0 --context 99 --output-format dot -").text())
        .contains("[label=\"<script>\\\\\\\"\\\\\\\\&amp;lt;\\\\x1b\\\\ufffe\"]");
  }

  @ParameterizedTest
  @CsvSource({"full, -r, :", "positions, -p, ::3", "ranks, -r, ::3"})
  void theManualsPicturesAreCurrent(String name, String option, String items) throws IOException {
    assertThat(Run.of("mississippi", "tree --sentinel --output-format svg -", option, items).text())
        .isEqualTo(Files.readString(Path.of("../docs/img/tree-" + name + ".svg")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -r : --output-format svg  | a picture of 300 leaves could not be read: narrow it to 256
          -p : --output-format dot  | as in -r 50%+20
          -r 0 -p 0                 | both ranks and positions given
          --sentinel                | no leaves given
          -p 300                    | position 300 is out of range
          -r 0 --output-format tsv  | choose from text, jsonl, dot, svg
          -r 0 --context 0          | --context must be from 1
          """)
  void refuses(String options, String message) {
    Run.of("abc".repeat(100), "tree " + options + " -").failsWith(message);
  }
}
