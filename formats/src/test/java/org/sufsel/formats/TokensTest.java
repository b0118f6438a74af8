package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.llmc;
import static org.sufsel.formats.Samples.megatronIndex;
import static org.sufsel.formats.Samples.npy;
import static org.sufsel.formats.Samples.numbers;
import static org.sufsel.formats.Samples.symbols;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest extends FolderFixture {
  private static final CorpusReader U16 = READER.withSymbols(SymbolType.U16);

  @ParameterizedTest
  @ValueSource(strings = {"|u1", "|i1", "<u2", ">u2", "<i2", "<u4", "<i4", ">i4", "<i8", ">u8"})
  void npyOfEveryTypeAndVersion(String type) throws IOException {
    int bits = 8 * (type.charAt(2) - '0') - (type.charAt(1) == 'i' ? 1 : 0);
    long[] tokens = {1, (1L << Math.min(bits, 32)) - 1, 0, 2};
    for (int version = 1; version <= 3; version++) {
      byte[] bytes = npy(version, type, tokens);
      Corpus corpus = open(file("tokens", bytes));
      assertThat(symbols(corpus)).isEqualTo(tokens);
      assertThat(corpus.hasTokens()).isTrue();
      assertThat(symbols(pipe(READER, compress("gz", bytes)))).isEqualTo(tokens);
      assertRefused(READER, file("cut", Arrays.copyOf(bytes, bytes.length - 1)), "4 tokens");
    }
  }

  @Test
  void tokensOutOfRangeAreRefused() throws IOException {
    for (String type : List.of("|i1", "<i2", ">i2", "<i4", "<i8")) {
      assertRefused(READER, file("a.npy", npy(1, type, 5, -100)), "token 1", "negative, -100");
    }
    assertRefused(READER, file("a.npy", npy(1, "<u8", 1L << 32)), "too large");
    assertRefused(READER, file("a.npy", npy(1, "<f4", 1)), "not integers");
  }

  @Test
  void bareTokensAreNeverGuessedAt() throws IOException {
    Path dolma = file("part.npy", numbers(2, 1, 50256, 2));
    assertRefused(READER, dolma, "withSymbols");
    assertThat(symbols(open(U16, dolma))).containsExactly(1, 50256, 2);
    assertRefused(READER.withSymbols(SymbolType.U32), dolma, "6 bytes", "4 bytes");
    assertRefused(U16, file("wide.npy", npy(1, "<u4", 1)), "u32 and not u16");
  }

  @Test
  void llmcOfBothWidths() throws IOException {
    assertThat(symbols(open(file("a.bin", llmc(2, 1, 256, 2))))).containsExactly(1, 256, 2);
    assertThat(symbols(open(file("b.bin", llmc(4, 70_000))))).containsExactly(70_000);
    assertRefused(READER, file("c.bin", Arrays.copyOf(llmc(2, 1, 2), 1026)), "2 tokens");
  }

  @Test
  void aSeparatorEndsDocuments() throws IOException {
    Path file = file("a.bin", numbers(2, 0, 9, 9, 7));
    assertThat(symbols(open(U16.withSeparator(9), file))).containsExactly(0, -1, -1, 7, -1);
    assertThat(symbols(open(U16.withSeparator(7), file))).containsExactly(0, 9, 9, -1);
    assertThat(symbols(open(U16.withSeparator(9).withJoin(), file))).containsExactly(0, 7);
    assertRefused(U16.withSeparator(65_536), file, "65535");
    assertRefused(READER.withSeparator(0), file("a.fa", ">a\n"), "withSeparator");
  }

  @Test
  void megatronIsOnePairHoweverItIsNamed() throws IOException {
    Path tokens = file("set.bin", numbers(2, 0x8b1f, 8, 2, 3, 4));
    Path index = file("set.idx", megatronIndex());
    CorpusReader megatron = READER.withFormat(Format.MEGATRON);
    for (Corpus corpus :
        List.of(
            open(tokens),
            open(index),
            open(tokens, index),
            open(folder),
            open(megatron, folder.resolve("set")))) {
      assertThat(symbols(corpus)).containsExactly(0x8b1f, 8, 2, -1, -1, 3, 4, -1);
      assertThat(corpus.inputFiles()).containsExactly(tokens, index);
    }
    assertThat(open(tokens, tokens).text().documentCount()).isEqualTo(6);
    assertRefused(READER, file("set.bin", numbers(2, 1, 2, 3, 4)), "5 tokens");
    file("set.idx", Arrays.copyOf(megatronIndex(), 60));
    assertRefused(READER, tokens, ".idx is cut short");
    assertRefused(megatron, file("alone.bin", "ab"), "no Megatron .idx");
  }

  @Test
  void patternsAreNumbers() throws IOException {
    Corpus corpus = open(U16, file("a", numbers(2, 50256)));
    assertThat(corpus.spelling(0)).isEqualTo("50256");
    assertThat(symbols(corpus.pattern(" 1, 65535 2"))).containsExactly(1, 65535, 2);
    assertThatIllegalArgumentException().isThrownBy(() -> corpus.pattern("65536"));
  }

  @Test
  void aMegatronIndexWithoutDocumentsHasOneForEachSequence() throws IOException {
    Path tokens = file("set.bin", numbers(2, 1, 2, 3));
    byte[] start =
        Samples.concat(Samples.utf8("MMIDIDX\0\0"), numbers(8, 1), numbers(1, 8), numbers(8, 2));
    byte[] sequences = Samples.concat(numbers(4, 2, 1), numbers(8, 0, 4));
    byte[] fairseq = Samples.concat(start, sequences);
    byte[] neoX = Samples.concat(start, numbers(8, 1), sequences, numbers(8, 0));
    for (byte[] index : List.of(fairseq, neoX)) {
      file("set.idx", index);
      assertThat(symbols(open(tokens))).containsExactly(1, 2, -1, 3, -1);
      for (int length = 9; length < index.length; length++) {
        file("set.idx", Arrays.copyOf(index, length));
        assertRefused(READER, tokens, "Megatron .idx");
      }
    }
  }
}
