package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.documents;
import static org.sufsel.formats.Samples.names;
import static org.sufsel.formats.Samples.npy;
import static org.sufsel.formats.Samples.utf8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.sufsel.Settings;
import org.sufsel.Suffixes;

class InputsTest extends FolderFixture {
  @Test
  void aPatternBeyondAsciiIsFoundInBytesCharsAndWords() throws IOException {
    Path file = file("menu", "café thé café");
    for (SymbolType type : List.of(SymbolType.U8, SymbolType.CHARS, SymbolType.WORDS)) {
      Corpus corpus = open(READER.withSymbols(type), file);
      assertThat(Suffixes.of(corpus.text()).find(corpus.pattern("café")).count()).isEqualTo(2);
    }
  }

  @Test
  void anUnknownFileIsPlainBytesWhateverItLooksLike() throws IOException {
    for (String content : List.of("", ">a\r\nac\r\n", "{\"text\":\"a\"}\n")) {
      Corpus corpus = open(file("notes.txt", content));
      assertThat(documents(corpus)).containsExactly(content);
      assertThat(corpus.text().isCollection()).isFalse();
      assertThat(corpus.description()).isEmpty();
    }
    for (String content : List.of("banana", "> he said\nso it is\n", "@echo off\ncls\n", "{\n}")) {
      assertThat(documents(pipe(READER, utf8(content)))).containsExactly(content);
    }
  }

  @Test
  void flatInputNeedsNoScratchFile() throws IOException {
    CorpusReader noScratch =
        READER.withSettings(Settings.defaults().withTempDirectory(folder.resolve("absent")));
    long[] zeros = new long[300_000];
    assertThat(open(noScratch, file("a", new byte[300_000])).text().length()).isEqualTo(300_000);
    assertThat(open(noScratch, file("b", npy(1, "<i4", zeros))).text().length()).isEqualTo(300_000);
    assertRefused(noScratch, file("c", npy(1, ">i4", zeros)), "absent", "withTempDirectory");
  }

  @Test
  void aFolderIsReadInByteOrderOfPath() throws IOException {
    file("a/z", "3");
    file("a.txt", "2");
    file("B", "1");
    file("c", "");
    Corpus corpus = open(folder);
    assertThat(documents(corpus)).containsExactly("1", "2", "3", "");
    assertThat(corpus.file(2)).isEqualTo(folder.resolve("a/z").toString());
    Corpus joined = open(READER.withJoin(), folder);
    assertThat(documents(joined)).containsExactly("123");
    assertThat(joined.text().isCollection()).isFalse();
  }

  @Test
  void aMixedFolderIsRefusedUntilAGlobChooses() throws IOException {
    file("README.md", "about");
    file("data/0.jsonl", "");
    Path second = file("data/1.jsonl.gz", compress("gz", utf8("{\"text\":\"a\"}")));
    assertRefused(READER, folder, "README.md", "withInclude");
    Corpus corpus = open(READER.withInclude("*.jsonl*"), folder);
    assertThat(names(corpus)).containsExactly(second + ":1");
    assertRefused(READER.withInclude("*.fa"), folder, "*.fa");
  }

  @Test
  void anOptionThatWouldBeIgnoredIsRefused() throws IOException {
    Path json = file("c4.txt", "{\"text\":\"a\"}\n");
    assertRefused(READER.withField("text"), json, "withFormat(Format.JSONL)");
    assertRefused(READER.withField("body").withFormat(Format.DOC_PER_LINE), json, "withField");
    assertRefused(READER.withInclude("*.txt"), json, "no folder", "withInclude");
    assertThat(documents(open(READER.withInclude("*.txt"), json, folder))).hasSize(2);
  }

  @Test
  void inputsMustAgreeInWidth() throws IOException {
    Path text = file("a", "ab");
    assertThat(documents(open(text, file("b.fa", ">x\nc")))).containsExactly("ab", "C");
    Path tokens = file("c", npy(1, "<u2", 1));
    assertThatThrownBy(() -> open(text, tokens)).hasMessageContainingAll(tokens + ":", "u16");
  }

  @Test
  void aMessageCannotControlATerminal() {
    assertThatThrownBy(() -> open(folder.resolve("a\033[2J\nb")))
        .hasMessageContaining("a\\x1b[2J\\x0ab: no such file");
  }

  @Test
  void aFifoIsReadOnce() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")), "mkfifo is missing");
    Path fifo = folder.resolve("a.fa.zst");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    try (var executor = Executors.newSingleThreadExecutor()) {
      var written = executor.submit(() -> Files.write(fifo, compress("zst", utf8(">a\nac"))));
      assertThat(documents(open(fifo))).containsExactly("AC");
      written.get();
    }
  }

  @Test
  void manyDocumentsShowProgressAndLeaveNoFile() throws IOException {
    List<Long> left = new ArrayList<>();
    Path file = file("a", "ab\n".repeat(500_000));
    CorpusReader reader =
        READER
            .withFormat(Format.DOC_PER_LINE)
            .withSettings(Settings.defaults().withTempDirectory(folder));
    Corpus corpus =
        open(
            reader.withSettings(
                Settings.defaults().withMonitor((_, done, total) -> left.add(total - done))),
            file);
    assertThat(corpus.name(499_999)).isEqualTo(file + ":500000");
    assertThat(left).startsWith(1_500_000L).endsWith(0L).hasSizeGreaterThan(4);
    assertThat(filesInFolder()).containsExactly("a");
  }

  @Test
  void anInterruptStopsDecoding() throws IOException {
    Path file = file("a.jsonl", "{\"text\":\"ab\"}\n".repeat(100_000));
    CorpusReader reader =
        READER.withSettings(
            Settings.defaults().withMonitor((_, _, _) -> Thread.currentThread().interrupt()));
    try {
      assertThatThrownBy(() -> reader.open(file)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
