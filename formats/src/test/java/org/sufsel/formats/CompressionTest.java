package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.concat;
import static org.sufsel.formats.Samples.documents;
import static org.sufsel.formats.Samples.numbers;
import static org.sufsel.formats.Samples.utf8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Settings;

class CompressionTest extends FolderFixture {
  @ParameterizedTest
  @ValueSource(strings = {"gz", "zst", "xz", "bz2"})
  void membersJoinAndEveryCutIsAnError(String kind) throws IOException {
    byte[] first = compress(kind, utf8("ab"));
    byte[] both = concat(first, compress(kind, utf8("cd")));
    assertThat(documents(open(file("no extension", both)))).containsExactly("abcd");
    assertThat(documents(pipe(READER, both))).containsExactly("abcd");
    for (int length = 0; length < both.length; length++) {
      if (length != first.length) {
        assertRefused(READER, file("cut." + kind, Arrays.copyOf(both, length)), "cut short");
      }
    }
    assertRefused(READER, file("more", concat(both, utf8("and some garbage"))), "damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "zst", "xz", "bz2"})
  void damageIsRefusedOrHarmless(String kind) throws IOException {
    String text = "to be or not to be, ".repeat(9);
    byte[] whole = concat(compress(kind, utf8(text)), compress(kind, utf8(text)));
    for (int i = 6; i < whole.length; i++) {
      byte[] damaged = whole.clone();
      damaged[i] ^= 0x10;
      try (Corpus corpus = READER.open(file("a." + kind, damaged))) {
        assertThat(documents(corpus)).as("byte %d", i).containsExactly(text + text);
      } catch (InputException e) {
        assertThat(e).hasMessageContainingAll("a." + kind, "stream is");
      }
    }
  }

  @Test
  void bgzipWithoutItsLastBlockIsReadWithAWarning() throws IOException {
    byte[] header = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");
    byte[] member = compress("gz", utf8("ab"));
    byte[] body = Arrays.copyOfRange(member, 10, member.length);
    byte[] block = concat(header, numbers(2, 17 + body.length), body);
    byte[] end = concat(header, numbers(2, 27, 3), new byte[8]);
    CorpusReader reader =
        READER.withSettings(Settings.defaults().withMonitor(noting((_, _, _) -> {})));
    assertThat(documents(open(reader, file("a.gz", concat(block, end, block, end)))))
        .containsExactly("abab");
    assertThat(notices).isEmpty();
    assertThat(documents(open(reader, file("b.gz", concat(block, end, block)))))
        .containsExactly("abab");
    assertThat(notices).singleElement().asString().contains("b.gz", "last block");
  }

  @Test
  void aZstdDictionaryIsNamedAsTheCause() throws IOException {
    byte[] frame = HexFormat.of().parseHex("28b52ffd" + "21" + "07" + "01" + "090000" + "61");
    assertRefused(READER, file("a.zst", frame), "with a dictionary, whose ID is 7");
  }

  @Test
  void tokensThatStartWithAMagicNumberAreToldOfRaw() throws IOException {
    Path file = file("t.bin", numbers(2, 0x8b1f, 8, 1, 2));
    CorpusReader tokens = READER.withSymbols(SymbolType.U16);
    assertRefused(tokens, file, "withFormat(Format.RAW)");
    assertThat(open(tokens.withFormat(Format.RAW), file).text().length()).isEqualTo(4);
  }

  @Test
  void aLongZstdWindowNeedsItsMemoryInAnyFrame() throws IOException {
    byte[] skippable = concat(numbers(4, 0x184d2a50, 2), utf8("no"));
    byte[] longFrame = compress("zst", utf8("cd"));
    longFrame[5] = (byte) 0x90; // A window of 2^28 bytes, which is over the default limit.
    Path file = file("a", concat(skippable, compress("zst", utf8("ab")), longFrame));
    assertThat(smallestCapReads(file, 16 << 20, "abcd")).isBetween(256L << 20, 260L << 20);
  }

  @Test
  void anXzWindowNeedsItsMemory() throws IOException {
    Path file = file("a", compress("xz", utf8("ab")));
    assertThat(smallestCapReads(file, 1 << 20, "ab")).isLessThan(3 << 20);
  }

  @Test
  void rawIsNeverDecompressedAndTextIsNeverParsed() throws IOException {
    byte[] bytes = compress("gz", utf8(">a\nac\n"));
    Path file = file("a.fa.gz", bytes);
    assertThat(open(READER.withFormat(Format.RAW), file).text().length()).isEqualTo(bytes.length);
    assertThat(documents(open(READER.withFormat(Format.TEXT), file))).containsExactly(">a\nac\n");
    assertThat(documents(open(file("b", "BZh9 is a word")))).containsExactly("BZh9 is a word");
  }

  private long smallestCapReads(Path file, long tooSmall, String text) throws IOException {
    var refusal =
        catchThrowableOfType(
            InsufficientMemoryException.class,
            () -> READER.withSettings(Settings.defaults().withMemory(tooSmall)).open(file));
    assertThat(refusal).hasMessageContaining("window of " + file);
    assertThat(
            documents(
                open(
                    READER.withSettings(Settings.defaults().withMemory(refusal.required())), file)))
        .containsExactly(text);
    return refusal.required();
  }
}
