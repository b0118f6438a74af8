package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.Text;

class BothStrandsTest extends FolderFixture {
  private static final CorpusReader BOTH = READER.withBothStrands();

  @Test
  void complementsIupacCodesInTheirOwnCase() throws IOException {
    Corpus corpus = open(BOTH.withKeepCase(), file("a.fa", ">a x\nACGTURYSWKMBDHVN-acgtk\n>b\n"));
    assertThat(documents(corpus))
        .containsExactly("a ACGTURYSWKMBDHVN-acgtk", "a macgt-NBDHVKMWSRYAACGT", "b ", "b ");
    assertThat(corpus.hasBothStrands()).isTrue();
  }

  /** These records pass through a scratch file, which the next one uses again. */
  @Test
  void reversesRecordsThatAreLongerThanTheBuffer() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder fasta = new StringBuilder();
    StringBuilder doubled = new StringBuilder();
    for (int length : new int[] {300_000, 5, 131_073, 131_072}) {
      int[] codes = random.ints(length, 0, 4).toArray();
      StringBuilder forward = new StringBuilder(">r\n");
      StringBuilder reverse = new StringBuilder("\n>r\n");
      for (int i = 0; i < length; i++) {
        forward.append("ACGT".charAt(codes[i]));
        reverse.append("TGCA".charAt(codes[length - 1 - i]));
      }
      fasta.append(forward).append('\n');
      doubled.append(forward).append(reverse).append('\n');
    }
    assertThat(documents(open(BOTH, file("a.fa", fasta.toString()))))
        .isEqualTo(documents(open(file("b.fa", doubled.toString()))));
  }

  @Test
  void aPackedFileKeepsItsStrandsAndGetsNoMore() throws IOException {
    Path fasta = file("a.fa", ">a\nAAC\n");
    Path one = folder.resolve("one.sufsel");
    Path two = folder.resolve("two.sufsel");
    open(fasta).pack(one);
    open(BOTH, fasta).pack(two);
    assertThat(open(one).hasBothStrands()).isFalse();
    for (Corpus corpus : List.of(open(BOTH, one), open(two), open(BOTH, two))) {
      assertThat(documents(corpus)).containsExactly("a AAC", "a GTT");
      assertThat(corpus.hasBothStrands()).isTrue();
    }
    assertThat(documents(open(BOTH, two, one))).containsExactly("a AAC", "a GTT", "a AAC", "a GTT");
    assertThatThrownBy(() -> open(one, two)).hasMessageContaining("packed with both strands");
  }

  @Test
  void takesPlainBytesButNoOtherSymbols() throws IOException {
    Path text = file("text", "AACC");
    assertThat(documents(open(BOTH, text))).containsExactly(text + ":1 AACC", text + ":1 GGTT");
    assertThat(documents(open(BOTH.withJoin(), text))).containsExactly(text + ":1 AACCGGTT");
    assertRefused(BOTH.withSymbols(SymbolType.U16), text, "withBothStrands");
    assertRefused(BOTH.withSymbols(SymbolType.WORDS), text, "withBothStrands");
  }

  private static List<String> documents(Corpus corpus) {
    Text text = corpus.text();
    return LongStream.range(0, text.documentCount())
        .mapToObj(
            document -> {
              StringBuilder line = new StringBuilder(corpus.name(document) + " ");
              LongStream.range(text.documentStart(document), text.documentEnd(document))
                  .forEach(position -> line.append((char) text.symbol(position)));
              return line.toString();
            })
        .toList();
  }
}
