package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

class ProfileTest {
  private static final String NOTICE = "A \"notice\" in café style,\tlong enough to be a repeat.";

  @TempDir Path folder;

  @Test
  void jsonHasTheFiguresOfMississippi() {
    assertThat(json(Run.of("mississippi", "profile --sentinel --length 4 --output-format json -")))
        .containsEntry("/version", "1")
        .containsEntry("/exact", "true")
        .containsEntry("/runs_per_symbol/value", "0.75")
        .containsEntry("/runs_per_symbol/high", "0.75")
        .containsEntry("/repeat_share/4/low", Double.toString(2.0 / 12))
        .containsEntry("/distinct_substrings/4/value", "7")
        .containsEntry("/dedup/50/high", "0.0")
        .containsEntry("/dedup/100/command", "sufsel dedup --length 100 --write DIR")
        .containsEntry("/delta/value", "4.0")
        .containsEntry("/entropy/8/value", "0.0")
        .containsEntry("/bits_per_symbol/model", "true")
        .containsEntry("/index_bytes/suffix_array/value", "48");
  }

  @Test
  void ranksGiveOnlyTheFiguresOfTheirSymbols() {
    assertThat(json(Run.of("mississippi", "profile --sentinel -r 2:6 --output-format json -")))
        .containsEntry("/rows", "4")
        .containsEntry("/runs_per_symbol/value", "0.75")
        .containsEntry("/entropy/0/value", "1.5")
        .doesNotContainKey("/delta/value");
    assertThat(Run.of("mississippi", "profile -r 2:6 -").text()).contains("4 chosen rows of 11");
  }

  @Test
  void repeatsAndSharesNameTheirFiles() throws IOException {
    Path copied = Files.writeString(folder.resolve("copied"), "1" + NOTICE + "\nx\n22" + NOTICE);
    Path fresh = Files.writeString(folder.resolve("fresh"), "nothing that was said\nbefore\n");
    String command = "profile --format doc-per-line --length 20";
    assertThat(json(Run.of("", command + " --output-format json", fresh, copied)))
        .containsEntry("/top_repeats/0/text", NOTICE)
        .containsEntry("/top_repeats/0/count", "2")
        .containsEntry("/top_repeats/0/examples/1/name", copied + ":3")
        .containsEntry("/top_repeats/0/examples/1/offset", "2")
        .containsEntry("/files/0/repeat_share/20/value", "0.0")
        .containsEntry("/files/1/file", copied.toString());
    assertThat(Run.of("", command, fresh, copied).text())
        .contains("offsets 1 of " + copied + ":1, 2 of " + copied + ":3")
        .containsSubsequence("by file", copied + "\n", fresh + "\n", "café style,\\tlong", "model");
  }

  @Test
  void tokensAndWordsAreQuotedAsTheyWereWritten() {
    String phrase = "a b c d e f g h i j k l m n o p q";
    String words = phrase + " x " + phrase;
    assertThat(json(Run.of(words, "profile --symbols words --output-format json -")))
        .containsEntry("/top_repeats/0/text", phrase);
    assertThat(Run.of("\1\1".repeat(40), "profile --symbols u16 -").text()).contains("\"257 257 ");
  }

  @Test
  void aQuotationSkipsThePaddingThatWouldFillIt() {
    String padded = "\0".repeat(20) + NOTICE;
    assertThat(Run.of("1" + padded + "2" + padded, "profile -").text())
        .contains("\"…\\x00A \\\"notice");
    assertThat(Run.of("\0".repeat(99), "profile -").text()).contains("\"\\x00\\x00");
  }

  @ParameterizedTest
  @CsvSource({"profile", "dedup"})
  void anOutputNamedAsAPageGetsAWarning(String command) {
    Path page = folder.resolve("report.HTML");
    Run run = Run.of("banana", command + " - -o", page);
    assertThat(run.err).contains("warning: " + page, "use --html");
    assertThat(run.status).isZero();
    Run.of("banana", command + " - --html", page, "-o", page).failsWith("give each its own file");
  }

  @Test
  void saysWhereTheSampleIsTooSmall() {
    byte[] text = new byte[1_100_000];
    new SplittableRandom(0).nextBytes(text);
    assertThat(Run.of(text, "profile --samples 4 --seed 7 -").text())
        .contains("4 windows with seed 7", "sample too small");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --samples 0          | samples must be from 1
          --length 0           | at least 1, not 0
          --exact --samples 9  | choose one
          -r 0 --length 9      | leave out --length
          -r 9:12              | from 0 to 5
          -r 6                 | out of range
          --output-format tsv  | text, json
          --html -             | where the summary goes
          """)
  void refusesBadOptions(String options, String message) {
    Run.of("banana", "profile " + options + " -").failsWith(message);
  }

  @Test
  void aFailureLeavesNoPageAndKeepsTheInput() throws IOException {
    Run.of("", "profile - --html", folder.resolve("page.html")).failsWith("empty");
    assertThat(folder).isEmptyDirectory();
    Path input = Files.writeString(folder.resolve("input"), "banana");
    Run.of("", "profile --html", input, input).failsWith("also an input");
    assertThat(input).hasContent("banana");
  }

  /** Every scalar, by its JSON pointer. */
  private static Map<String, String> json(Run run) {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser =
        new JsonFactory().createParser(ObjectReadContext.empty(), run.bytes())) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.streamReadContext().pathAsPointer().toString(), parser.getString());
        }
      }
    }
    return values;
  }
}
