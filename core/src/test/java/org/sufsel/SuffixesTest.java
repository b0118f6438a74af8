package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuffixesTest {
  @TempDir Path folder;

  @Test
  void thePapersTableOne() {
    Rows rows = Suffixes.of(Text.of("mississippi")).withSentinel().select(Ranks.all());
    assertThat(rows.positions()).containsExactly(11, 10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2);
    assertThat(rows.lcps()).containsExactly(0, 0, 1, 1, 4, 0, 0, 1, 0, 2, 1, 3);
    assertThat(rows.bwtSymbols())
        .containsExactly('i', 'p', 's', 's', 'm', Text.TERMINATOR, 'p', 'i', 's', 's', 'i', 'i');
  }

  @Test
  void rowsComeInRankOrderAndOutliveTheirText() throws IOException {
    Rows rows;
    try (Text text = Text.map(Files.writeString(folder.resolve("text"), "banana"))) {
      rows = Suffixes.of(text).withThreads(1).select(Ranks.of(5, 0, 5, 2));
    }
    assertThat(rows.ranks()).containsExactly(0, 2, 5);
    assertThat(rows.positions()).containsExactly(5, 1, 2);
    assertThat(rows.lcps()).containsExactly(0, 3, 2);
    assertThat(rows.sharedLengths()).containsExactly(0, 1, 0);
  }

  @Test
  void symbolsOfEveryWidthAreUnsigned() {
    assertThat(positions(Text.of(new byte[] {0, -1, 0, -128}))).containsExactly(2, 0, 3, 1);
    assertThat(positions(Text.of(new short[] {-1, 1, 256, -1, 2}))).containsExactly(1, 4, 2, 0, 3);
    assertThat(positions(Text.of(new int[] {65536, 0, 65537, 1}))).containsExactly(1, 3, 0, 2);
    assertThat(positions(Text.of(new int[] {-1, Integer.MIN_VALUE, 1}))).containsExactly(2, 1, 0);
  }

  @Test
  void anEmptyTextHasOnlyTheSentinelsRow() throws IOException {
    try (Text text = Text.map(Files.createFile(folder.resolve("empty")))) {
      assertThat(positions(text)).isEmpty();
      Rows rows = Suffixes.of(text).withSentinel().select(Ranks.all());
      assertThat(rows.positions()).containsExactly(0);
      assertThat(rows.bwtSymbols()).containsExactly(Text.TERMINATOR);
    }
  }

  @Test
  void terminatorsSortByDocumentAndMatchNothing() {
    Text text = Text.ofDocuments(List.of("ab", "ab"));
    Rows rows = Suffixes.of(text).select(Ranks.all());
    assertThat(rows.positions()).containsExactly(2, 5, 0, 3, 1, 4);
    assertThat(rows.lcps()).containsExactly(0, 0, 0, 2, 0, 1);
    assertThat(
            List.of(
                text.documentAt(2), text.documentAt(3), text.documentStart(1), text.documentEnd(1)))
        .containsExactly(0L, 1L, 3L, 5L);
    assertThatIllegalStateException().isThrownBy(() -> Suffixes.of(text).withSentinel());
  }

  @Test
  void aMillionIdenticalDocumentsKeepTheirOrder() {
    int count = 1_000_000;
    byte[][] documents = new byte[count][];
    Arrays.fill(documents, "\0a".getBytes(StandardCharsets.UTF_8));
    Rows rows =
        Suffixes.of(Text.ofDocuments(documents))
            .select(Ranks.of(123_456, count + 123_456, 2L * count + 999_999));
    assertThat(rows.positions()).containsExactly(3 * 123_456 + 2, 3 * 123_456, 3 * 999_999 + 1);
    assertThat(rows.lcps()).containsExactly(0, 2, 1);
  }

  @Test
  void aColumnThatWasLeftOutSaysSo() {
    Rows rows = Suffixes.of(Text.of("banana")).withColumns(Rows.Column.BWT).select(Ranks.of(1));
    assertThat(rows.bwt(0)).isEqualTo('n');
    assertThatIllegalStateException().isThrownBy(() -> rows.lcp(0)).withMessageContaining("LCP");
  }

  @Test
  void aFileMustHoldWholeSymbols() throws IOException {
    Path file = Files.write(folder.resolve("odd"), new byte[7]);
    assertThatIOException()
        .isThrownBy(() -> Text.map(file, SymbolWidth.U16))
        .withMessageContainingAll("odd", "7 bytes", "2 bytes");
  }

  private static long[] positions(Text text) {
    return Suffixes.of(text).select(Ranks.all()).positions();
  }

  @Test
  void memoryThatOtherThreadsCannotReadIsRefusedAtOnce() {
    try (Arena arena = Arena.ofConfined()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Text.of(arena.allocate(8), SymbolWidth.U8))
          .withMessageContaining("Arena.ofShared()");
    }
  }
}
