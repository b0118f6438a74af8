package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.sufsel.Fault;
import org.sufsel.SymbolWidth;

class VerifyTest extends ArrayFixture {
  @Test
  void takesEachWidthFromItsFile() throws IOException {
    Corpus corpus = corpus(randomText(1, 200));
    for (int width = 1; width <= 8; width++) {
      table().withWidth(width).build(corpus);
      none().withLcp(path("lcp")).withWidth(9 - width).build(corpus);
      assertThat(table().withLcp(path("lcp")).verify(corpus)).isEmpty();
    }
  }

  @Test
  void namesTheRowWhereAFileIsCutOrWrong() throws IOException {
    Corpus corpus = corpus(randomText(1, 1000));
    for (Fault.Array array : Fault.Array.values()) {
      all().build(corpus);
      String name = array.name().toLowerCase(Locale.ROOT);
      byte[] whole = bytes(name);
      int width = whole.length / 1000;
      file(name, Arrays.copyOf(whole, 700 * width));
      assertThat(all().verify(corpus).orElseThrow())
          .returns(array, Fault::array)
          .returns(700L, Fault::row);
      whole[width - 1] = -1;
      file(name, whole);
      assertThat(all().verify(corpus).orElseThrow())
          .returns(array, Fault::array)
          .returns(0L, Fault::row);
    }
  }

  @Test
  void checksABwtFromAnotherToolWithoutItsPrimaryFile() throws IOException {
    ArrayFiles files = table().withBwt(path("bwt"));
    file("sa", new byte[] {5, 3, 1, 0, 4, 2});
    file("bwt", "annbaa");
    assertThat(files.withLayout(Layout.LIBSAIS).verify(corpus("banana"))).isEmpty();
    assertThat(files.verify(corpus("banana"))).isPresent();

    file("sa", new byte[] {2, 5, 0, 3, 1, 4});
    file("bwt", "bb\0\0aa");
    assertThat(files.verify(lines("ab\nab\n"))).isEmpty();
    assertThat(files.withTerminator('$').verify(lines("ab\nab\n"))).isPresent();
  }

  @Test
  void checksTheRecordedPrimaryIndex() throws IOException {
    Corpus banana = corpus("banana");
    all().build(banana);
    file("bwt.primary", "2\n");
    assertThat(all().verify(banana).orElseThrow().reason()).contains("recorded as 2, not 3");
  }

  @Test
  void readsAPrimaryFileAsAnEditorSavesIt() throws IOException {
    assertThat(PrimaryFile.read(file("p", "\uFEFF7\r\nsymbols: u16\r\nterminator: 9\r\n\r\n")))
        .returns(7L, PrimaryFile::index)
        .returns(Layout.PLAIN, PrimaryFile::layout)
        .returns(SymbolWidth.U16, PrimaryFile::width)
        .returns(false, PrimaryFile::hasSentinel)
        .returns(OptionalLong.of(9), PrimaryFile::terminator);
    for (String bad : new String[] {"", "x", "1\nlayout: dedup", "1\nformat: 2", "1\n2"}) {
      assertThatThrownBy(() -> PrimaryFile.read(file("p", bad))).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aMissingFileIsAnErrorAndNoFault() throws IOException {
    Corpus banana = corpus("banana");
    assertThatThrownBy(() -> table().verify(banana)).hasMessageContaining("no such file");
    Files.createDirectory(path("sa"));
    assertThatThrownBy(() -> table().verify(banana)).hasMessageContaining("not a regular file");
  }
}
