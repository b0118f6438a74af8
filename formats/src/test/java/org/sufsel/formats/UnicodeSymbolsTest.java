package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sufsel.formats.Samples.concat;
import static org.sufsel.formats.Samples.spellings;
import static org.sufsel.formats.Samples.symbols;
import static org.sufsel.formats.Samples.utf8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sufsel.Settings;

class UnicodeSymbolsTest extends FolderFixture {
  private static final CorpusReader CHARS = READER.withSymbols(SymbolType.CHARS);
  private static final CorpusReader WORDS = READER.withSymbols(SymbolType.WORDS);
  private static final CorpusReader LINES = READER.withSymbols(SymbolType.LINES);
  private static final CorpusReader NUMBERS = READER.withSymbols(SymbolType.NUMBERS);

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aByteOrderMarkAndCrlfChangeNothing() throws IOException {
    String clean = "é 😀\n\nb\n";
    for (String saved : List.of(clean, Character.toString(0xfeff) + clean.replace("\n", "\r\n"))) {
      Path file = file("a", saved);
      assertThat(symbols(open(CHARS, file))).isEqualTo(clean.codePoints().asLongStream().toArray());
      assertThat(spellings(open(WORDS, file))).containsExactly("é", "😀", "b");
      assertThat(spellings(open(LINES, file))).containsExactly("é 😀", "", "b");
    }
  }

  @Test
  void wordsOrderByCodePointUnderAnyCap() throws IOException {
    List<String> words =
        Stream.generate(() -> pick("", "long-prefix") + string("a", "\0", "é", "ｚ", "😀"))
            .limit(20_000)
            .toList();
    Comparator<String> order = Comparator.comparing(w -> w.codePoints().toArray(), Arrays::compare);
    assertOrdered(WORDS, words, order);
    assertOrdered(LINES.withSettings(Settings.defaults().withMemory(1)), words, order);
  }

  @Test
  void numbersOrderByExactValue() throws IOException {
    List<String> numbers =
        Stream.generate(
                () ->
                    pick("", "-", "+")
                        + pick("", "0", "90071992547409930000")
                        + string("0", "1", "9")
                        + pick("", ".", "." + string("0", "5"))
                        + pick("", "e1", "E-2", "e+58", "e-62", "e400", "e-99999"))
            .limit(10_000)
            .toList();
    assertOrdered(NUMBERS, numbers, Comparator.comparing(BigDecimal::new));
    assertThat(symbols(open(NUMBERS, file("a", "10 1e1 -0 .0 9")))).containsExactly(5, 5, 1, 1, 3);
  }

  @Test
  void anAbsentWordFallsBetweenItsNeighbours() throws IOException {
    assertThat(symbols(open(WORDS, file("a", "d b d")).pattern("a b c d e")))
        .containsExactly(0, 1, 2, 3, 4);
    assertThat(symbols(open(NUMBERS, file("b", "10 2")).pattern("1e1 3"))).containsExactly(3, 2);
  }

  @Test
  void wordsCombineWithDocuments() throws IOException {
    Path file = file("a.jsonl", "{\"id\":\"x\",\"text\":\"to be\"}\n{\"text\":\"or\\nto\"}");
    Corpus corpus = open(WORDS, file);
    assertThat(spellings(corpus)).containsExactly("to", "be", "$", "or", "to", "$");
    assertThat(Samples.names(corpus)).containsExactly("x", file + ":2");
    assertThat(spellings(open(WORDS.withJoin(), file))).containsExactly("to", "be", "or", "to");
  }

  @Test
  void faultsNameTheirLine() throws IOException {
    for (String token : List.of("NaN", "1e", ".", "1,5", "0x10", "--1", "1e9999999999999999999")) {
      assertRefused(NUMBERS, file("a", "1\r\n\n2 " + token + "\n"), "line 3", token);
    }
    assertRefused(NUMBERS, file("a.jsonl", "\n{\"text\":\"1\\n\\nx\"}"), "line 2");
    for (String hex : List.of("ff", "80", "c080", "e282", "eda080", "f4908080")) {
      Path file = file("b", concat(utf8("a\nb"), HexFormat.of().parseHex(hex)));
      for (CorpusReader reader : List.of(CHARS, WORDS, LINES)) {
        assertRefused(reader, file, "line 2", "UTF-8");
      }
    }
  }

  private void assertOrdered(CorpusReader reader, List<String> tokens, Comparator<String> order)
      throws IOException {
    TreeSet<String> distinct = new TreeSet<>(order);
    distinct.addAll(tokens);
    String[] sorted = distinct.toArray(String[]::new);
    long[] expected =
        tokens.stream().mapToLong(t -> 2L * Arrays.binarySearch(sorted, t, order) + 1).toArray();
    String text = String.join("\n", tokens);
    Corpus corpus = open(reader, file("tokens", text));
    assertThat(symbols(corpus)).isEqualTo(expected);
    assertThat(symbols(corpus.pattern(text))).isEqualTo(expected);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String string(String... letters) {
    return Stream.generate(() -> pick(letters))
        .limit(random.nextInt(1, 7))
        .collect(Collectors.joining());
  }
}
