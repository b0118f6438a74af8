package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.documents;
import static org.sufsel.formats.Samples.numbers;
import static org.sufsel.formats.Samples.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.sufsel.Settings;

/** A file is read as what it is, or with a warning that says what it looks like. */
class DetectionTest extends FolderFixture {
  private static final String FASTA = ">a\nAC\nGT\n";
  private static final String JSON = "{\"text\":\"caf\\u00e9\"}\n";

  private final CorpusReader reader =
      READER.withSettings(Settings.defaults().withMonitor(noting((_, _, _) -> {})));

  @Test
  void aNamedPipeIsReadAsStandardInputIs() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")), "mkfifo is missing");
    Path fifo = folder.resolve("63");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    try (var executor = Executors.newSingleThreadExecutor()) {
      var written = executor.submit(() -> Files.writeString(fifo, FASTA));
      assertThat(documents(open(fifo))).containsExactly("ACGT");
      written.get();
    }
  }

  @Test
  void aPipeOfFastaMayHaveCommentsAndBlocks() throws IOException {
    for (String fasta : List.of(";note\n" + FASTA, ">a\n#note\nACGT", ">a\nAC GT\n")) {
      assertThat(documents(pipe(reader, utf8(fasta)))).containsExactly("ACGT");
    }
  }

  @Test
  void aSharedExtensionCountsIfTheContentAgrees() throws IOException {
    for (String name : List.of("g.fsa", "g.FSA_NT", "g.pep", "g.afa", "g.seq")) {
      assertThat(documents(open(reader, file(name, FASTA)))).containsExactly("ACGT");
      assertThat(documents(open(reader, file(name, "ac\ngt")))).containsExactly("ac\ngt");
    }
    assertThat(documents(open(reader, file("c.json", JSON)))).containsExactly("café");
    Path shard = file("c.json.gz", compress("gz", utf8(JSON + JSON)));
    Path empty = file("d.json.gz", compress("gz", new byte[0]));
    assertThat(documents(open(reader, shard, empty))).containsExactly("café", "café");
    assertRefused(reader, file("c.json", "{\"body\":\"a\"}\n{\"body\":\"b\"}"), "withField");
    assertThat(notices).isEmpty();
  }

  @Test
  void recordsUnderAnotherNameGetAWarning() throws IOException {
    assertWarns("g.txt", utf8(FASTA), "looks like FASTA", "withFormat(Format.FASTA)");
    assertWarns("reads", utf8("@a\nAC\n+\nII\n"), "withFormat(Format.FASTQ)");
    assertWarns("c.txt", utf8(JSON), "withFormat(Format.JSONL)");
    assertWarns("c.json", utf8("[\n " + JSON + "]"), "JSON array");
    assertWarns("c.json", utf8("{\"meta\":" + JSON.strip() + "}"), "JSON");
    assertWarns("a.txt", "banana".getBytes(UTF_16), "UTF-16");
    assertWarns("a.txt.gz", utf8("<html>Not found</html>"), "not compressed");
  }

  @Test
  void containersGetAWarning() throws IOException {
    var zip = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("g.fa"));
    }
    assertWarns("a", zip.toByteArray(), "zip archive");
    var lz4 = new ByteArrayOutputStream();
    try (var out = new FramedLZ4CompressorOutputStream(lz4)) {
      out.write(utf8(FASTA));
    }
    assertWarns("a", lz4.toByteArray(), "LZ4");
    byte[] tar = ("g.fa" + "\0".repeat(253) + "ustar" + "\0".repeat(250)).getBytes(ISO_8859_1);
    assertWarns("a.tgz", compress("gz", tar), "tar archive");
    assertWarns("a.gz", compress("gz", compress("xz", utf8("a"))), "compressed twice");
    assertWarns("a.bam", compress("gz", utf8("BAM\1")), "BAM");
    assertWarns("a.br", utf8("banana"), "compressed data");
  }

  @Test
  void bareTokensGetAWarningUntilTheirWidthIsGiven() throws IOException {
    assertWarns("train.bin", numbers(2, 1000, 2000), "withSymbols(SymbolType.U16)");
    assertWarns("shard", numbers(4, 1, 100_000, 3), "withSymbols(SymbolType.U32)");
    open(reader.withSymbols(SymbolType.U8), folder.resolve("train.bin"), folder.resolve("shard"));
    open(reader, file("zeros", new byte[4096]), file("mail", "> he said\nso it is\n"));
    assertThat(notices).isEmpty();
  }

  @Test
  void manyFilesWithOneDoubtGiveOneWarning() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      file(name, FASTA);
    }
    open(reader, folder);
    assertThat(notices).singleElement().asString().contains(folder.resolve("a") + " and 2 more");
  }

  @Test
  void aGitLfsPointerIsAnError() throws IOException {
    String pointer =
        "version https://git-lfs.github.com/spec/v1\noid sha256:" + "0".repeat(64) + "\nsize 9\n";
    for (String name : List.of("l.txt.gz", "l.jsonl", "l.npy", "l")) {
      assertRefused(READER, file(name, pointer), "Git LFS pointer");
    }
    assertRefused(READER.withFormat(Format.DOC_PER_LINE), folder.resolve("l"), "Git LFS pointer");
    assertThat(documents(open(READER.withFormat(Format.RAW), folder.resolve("l"))))
        .containsExactly(pointer);
  }

  /** There is one warning, and the format that silences it gives the same text. */
  private void assertWarns(String name, byte[] content, String... fragments) throws IOException {
    Path file = file(name, content);
    long[] symbols = Samples.symbols(open(reader, file));
    assertThat(Samples.symbols(open(reader.withFormat(Format.TEXT), file))).isEqualTo(symbols);
    assertThat(notices)
        .singleElement()
        .asString()
        .startsWith("warning: " + file)
        .contains(fragments);
    notices.clear();
  }
}
