package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sufsel.Settings;

class CorpusToolsTest extends ArrayFixture {
  private static final CorpusReader BYTES = READER.withFormat(Format.RAW);
  private static final CorpusReader TOKENS = BYTES.withSymbols(SymbolType.U16);

  @Test
  void dedup() throws IOException {
    lines("ab\nab\n").packFor(Layout.DEDUP, path("data"));
    assertThat(hex("data")).isEqualTo("ff ff 01 00 00 00 61 62 ff ff 02 00 00 00 61 62");
    assertThat(numbers("data.size", 8)).containsExactly(0, 8, 16);
    for (CorpusReader reader : List.of(BYTES, TOKENS)) {
      buildAndVerify(Layout.DEDUP, open(reader, path("data")));
      assertThat(hex("sa")).isEqualTo("0b 03 0c 04 0d 05 02 0a 0e 06 0f 07 01 09 00 08");
    }
  }

  @Test
  void dedupTakesTheNarrowestWidth() throws IOException {
    int[][] widths = {{0, 0}, {1, 0}, {2, 1}, {256, 1}, {257, 2}, {65_536, 2}, {65_537, 3}};
    for (int[] example : widths) {
      buildAndVerify(Layout.DEDUP, corpus(randomText(1, example[0])));
      assertThat(bytes("sa")).hasSize(example[0] * example[1]);
    }
  }

  @Test
  void infiniGram() throws IOException {
    twoDocuments().packFor(Layout.INFINI_GRAM, path("tokenized.0"));
    assertThat(hex("tokenized.0")).isEqualTo("ff ff 01 00 00 01 ff ff 02 00");
    assertThat(numbers("offset.0", 8)).containsExactly(0, 6);
    Corpus data = open(TOKENS, path("tokenized.0"));
    buildAndVerify(Layout.INFINI_GRAM, data);
    assertThat(hex("sa")).isEqualTo("04 02 08 00 06");

    file("sa", new byte[] {4, 3, 8, 0, 6});
    assertThat(table().withLayout(Layout.INFINI_GRAM).verify(data).orElseThrow().reason())
        .contains("inside a token");
  }

  @Test
  void infiniGramOrdersTokensOfAnyWidthAsRawBytes() throws IOException {
    byte[] data = new byte[200_000];
    SplittableRandom random = new SplittableRandom(1);
    IntStream.range(0, data.length).forEach(i -> data[i] = (byte) (random.nextInt(3) - 1));
    int n = data.length;
    for (SymbolType type : List.of(SymbolType.U8, SymbolType.U16, SymbolType.U32)) {
      buildAndVerify(Layout.INFINI_GRAM, open(BYTES.withSymbols(type), file("data", data)));
      long[] expected =
          IntStream.iterate(0, i -> i < n, i -> i + type.kind().width().bytes())
              .boxed()
              .sorted((a, b) -> Arrays.compareUnsigned(data, a, n, data, b, n))
              .mapToLong(i -> i)
              .toArray();
      assertThat(Arrays.mismatch(numbers("sa", 3), expected)).isEqualTo(-1);
    }
  }

  @Test
  void infiniGramGetsEachDocumentsOrigin() throws IOException {
    Path input = file("a.jsonl", "{\"text\":\"a\",\"id\":\"é\\\"\"}\n\n{\"text\":\"b\"}");
    open(input).packFor(Layout.INFINI_GRAM, path("tokenized.3"));
    String start = "{\"path\": \"" + input + "\", \"linenum\": ";
    String first = start + "0, \"metadata\": {\"id\": \"é\\\"\"}}\n";
    assertThat(bytes("metadata.3"))
        .isEqualTo(Samples.utf8(first + start + "2, \"metadata\": {}}\n"));
    assertThat(numbers("metaoff.3", 8)).containsExactly(0, Samples.utf8(first).length);
  }

  @Test
  void infiniGramRefusesAnyWidthButTheOneThatWasPacked() throws IOException {
    List<SymbolType> types = List.of(SymbolType.U8, SymbolType.U16, SymbolType.U32);
    for (SymbolType packed : types) {
      for (long[] tokens : new long[][] {{1, 2, 3, 9, 4, 5, 6}, {9, 9, 9, 9, 1, 2, 3}}) {
        Path input = file("tokens", Samples.numbers(packed.kind().width().bytes(), tokens));
        open(BYTES.withSymbols(packed).withSeparator(9), input)
            .packFor(Layout.INFINI_GRAM, path("d"));
        for (SymbolType read : types) {
          Corpus data = open(BYTES.withSymbols(read), path("d"));
          if (read == packed) {
            buildAndVerify(Layout.INFINI_GRAM, data);
          } else {
            assertThatThrownBy(() -> buildAndVerify(Layout.INFINI_GRAM, data))
                .hasMessageContaining("withSymbols(SymbolType." + packed.name() + ")");
          }
        }
      }
    }
    assertThatThrownBy(() -> buildAndVerify(Layout.INFINI_GRAM, tokens(TOKENS, "ff616263")))
        .hasMessageContaining("SymbolType.U8");
  }

  @Test
  void tokengramsDoubtsHalvesOfTokens() throws IOException {
    Settings settings = Settings.defaults().withMonitor(noting((_, _, _) -> {}));
    ArrayFiles files = table().withLayout(Layout.TOKENGRAMS).withSettings(settings);
    files.build(open(TOKENS, file("narrow", Samples.numbers(2, 300, 17, 9000, 41))));
    assertThat(notices).isEmpty();
    files.build(open(TOKENS, file("wide", Samples.numbers(4, 300, 128_001, 17))));
    assertThat(notices).singleElement().asString().contains("look like 32");
  }

  @Test
  void tokengrams() throws IOException {
    buildAndVerify(Layout.TOKENGRAMS, tokens(TOKENS, "ffff01000001ffff0200"));
    assertThat(numbers("sa", 8)).containsExactly(1, 4, 2, 0, 3);

    twoDocuments().packFor(Layout.TOKENGRAMS, path("data"));
    assertThat(numbers("data", 2)).containsExactly(1, 256, 9, 2, 9);
    lines("ab\nc").packFor(Layout.TOKENGRAMS, path("data"), 256);
    assertThat(numbers("data", 2)).containsExactly('a', 'b', 256, 'c', 256);
  }

  @Test
  void refusesWhatAToolCannotHold() throws IOException {
    assertThatThrownBy(() -> tokens(TOKENS, "ffff").packFor(Layout.INFINI_GRAM, path("d")))
        .hasMessageContaining("withSeparator(65535)");
    assertThatThrownBy(() -> table().withLayout(Layout.DEDUP).build(twoDocuments()))
        .hasMessageContaining("Corpus.packFor(Layout.DEDUP)");
    assertThat(filesInFolder()).containsExactly("tokens");
  }

  private Corpus twoDocuments() throws IOException {
    return tokens(TOKENS.withSeparator(9), "01000001090002000900");
  }

  private Corpus tokens(CorpusReader reader, String hex) throws IOException {
    return open(reader, file("tokens", HexFormat.of().parseHex(hex)));
  }

  private void buildAndVerify(Layout layout, Corpus data) throws IOException {
    table().withLayout(layout).build(data);
    assertThat(table().withLayout(layout).verify(data)).isEmpty();
  }
}
