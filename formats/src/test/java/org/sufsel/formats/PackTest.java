package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.documents;
import static org.sufsel.formats.Samples.names;
import static org.sufsel.formats.Samples.npy;
import static org.sufsel.formats.Samples.numbers;
import static org.sufsel.formats.Samples.spellings;
import static org.sufsel.formats.Samples.symbols;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.Settings;
import org.sufsel.formats.io.OutputFile;

class PackTest extends FolderFixture {

  /** Written by the first release. It must never be made again. */
  static byte[] version1() throws IOException {
    try (InputStream fixture = PackTest.class.getResourceAsStream("version-1.sufsel")) {
      return fixture.readAllBytes();
    }
  }

  @Test
  void theFirstVersionStillOpens() throws IOException {
    Corpus corpus = open(file("old", version1()));
    assertThat(spellings(corpus)).containsExactly("to", "be", "$", "$", "or", "not", "to", "$");
    assertThat(names(corpus)).containsExactly("first", "a.jsonl:3", "b.txt:1");
    assertThat(symbols(corpus.pattern("be nor"))).containsExactly(1, 2);
  }

  @Test
  void packingKeepsEverything() throws IOException {
    Path fasta = file("a.fa", ">x\nac\n>\n");
    Path text = file("b", "2 1.0\n1");
    for (Corpus original :
        List.of(
            open(fasta, file("empty.fa", ""), fasta),
            open(text),
            open(file("none.fa", "")),
            open(file("t", npy(1, "|u1", 0, 255))),
            open(READER.withSymbols(SymbolType.NUMBERS), text, text),
            open(READER.withSymbols(SymbolType.CHARS), text))) {
      Path packed = folder.resolve("packed");
      original.pack(packed);
      byte[] compressed = compress("zst", Files.readAllBytes(packed));
      for (Corpus copy : List.of(open(packed), pipe(READER, compressed))) {
        assertThat(symbols(copy)).isEqualTo(symbols(original));
        assertThat(spellings(copy)).isEqualTo(spellings(original));
        assertThat(names(copy)).isEqualTo(names(original));
        assertThat(copy.symbolType()).isEqualTo(original.symbolType());
        assertThat(copy.isUpperCased()).isEqualTo(original.isUpperCased());
      }
    }
  }

  @Test
  void packedFilesCombineLikeOthers() throws IOException {
    Path packed = folder.resolve("packed");
    Path fasta = file("a.fa", ">x\nac\n>y\ng");
    open(fasta).pack(packed);
    Corpus twice = open(packed, packed);
    assertThat(names(twice)).containsExactly("x", "y", "x", "y");
    assertThat(twice.file(3)).isEqualTo(fasta.toString());
    assertThat(documents(open(READER.withJoin(), packed))).containsExactly("ACG");
    Path words = file("words", version1());
    assertThatIOException()
        .isThrownBy(() -> open(words, words))
        .withMessageContaining("dictionary");
  }

  @Test
  void everyCutAndDamagedHeaderOrTableIsRefused() throws IOException {
    byte[] whole = version1();
    for (int i = 0; i < whole.length; i++) {
      assertRefused(READER, file("a.sufsel", Arrays.copyOf(whole, i)), "cut short");
      byte[] damaged = whole.clone();
      damaged[i] ^= 1;
      boolean inSymbols = i >= 128 && i < 128 + 8 * 4;
      boolean mayBePadding = i >= 128 && whole[i] == 0;
      if (!inSymbols && !mayBePadding) {
        assertRefused(READER, file("b.sufsel", damaged), "pack");
      }
    }
    whole[8] = 2;
    assertRefused(READER, file("c", whole), "version 2", "upgrade");
  }

  @Test
  void theRawLayoutHasATableBesideIt() throws IOException {
    Path input = file("a.jsonl", "{\"id\":\"=a\\tb\",\"text\":\"ab\"}\n{\"text\":\"c\"}");
    Path output = folder.resolve("out");
    open(announcing(), input).packRaw(output);
    assertThat(notices).isEmpty();
    assertThat(Files.readString(output)).isEqualTo("ab$c$");
    assertThat(Files.readAllLines(folder.resolve("out.tsv")))
        .containsExactly(
            "doc\tstart\tlength\tname\tfile\tterminator",
            "0\t0\t2\t\\x3da\\x09b\t" + input + "\t36",
            "1\t3\t1\t" + input + ":2\t" + input + "\t36");
  }

  @Test
  void aTerminatorIsAValueThatTheTextLacks() throws IOException {
    Corpus corpus = open(announcing().withSeparator(9), file("a", npy(1, "<u2", 65535, 0, 9, 2)));
    Path output = folder.resolve("out");
    assertThatIllegalArgumentException().isThrownBy(() -> corpus.packRaw(output, 2));
    Path all = file("all", numbers(1, LongStream.range(0, 256).toArray()));
    assertThatIllegalArgumentException().isThrownBy(() -> open(all, all).packRaw(output));
    assertThat(filesInFolder()).containsExactly("a", "all");
    corpus.packRaw(output);
    assertThat(notices).singleElement().asString().endsWith("stored as 1");
    assertThat(output).hasBinaryContent(numbers(2, 65535, 0, 1, 2, 1));
  }

  @Test
  void noInputIsOverwritten() throws IOException {
    Path input = file("in.tsv", "ab");
    Path link = Files.createSymbolicLink(folder.resolve("link"), input);
    Corpus corpus = open(input);
    assertThatIOException().isThrownBy(() -> corpus.pack(link)).withMessageContaining("an input");
    assertThatIOException().isThrownBy(() -> corpus.packRaw(folder.resolve("in")));
    assertThat(input).hasContent("ab");
    assertThat(filesInFolder()).containsExactly("in.tsv", "link");
  }

  @Test
  void anInterruptedPackLeavesTheOldOutput() throws IOException {
    Path output = file("out", "old");
    CorpusReader reader =
        READER.withSettings(
            Settings.defaults().withMonitor((_, _, _) -> Thread.currentThread().interrupt()));
    Corpus corpus = open(reader, file("in", "ab"));
    try {
      assertThatThrownBy(() -> corpus.pack(output)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(output).hasContent("old");
    assertThat(filesInFolder()).containsExactly("in", "out");
  }

  /** A data file is flushed before its companion is committed, so that a full disk shows first. */
  @Test
  void flushingAnOutputReachesItsDraft() throws IOException {
    try (OutputFile output = new OutputFile(folder.resolve("out"), List.of())) {
      output.write(Samples.utf8("ab"));
      output.flush();
      assertThat(folder.resolve(filesInFolder().getFirst())).hasContent("ab");
    }
    assertThat(filesInFolder()).isEmpty();
  }

  private CorpusReader announcing() {
    return READER.withSettings(Settings.defaults().withMonitor(noting((_, _, _) -> {})));
  }
}
