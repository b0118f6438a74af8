package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sufsel.Ranks;

class BuildTest extends ArrayFixture {
  @Test
  void buildsBanana() throws IOException {
    all().build(corpus("banana"));
    assertThat(numbers("sa", 4)).containsExactly(5, 3, 1, 0, 4, 2);
    assertThat(numbers("lcp", 4)).containsExactly(0, 1, 3, 0, 0, 2);
    assertThat(string("bwt")).isEqualTo("nnbaaa");
    assertThat(string("bwt.primary"))
        .isEqualTo("3\nformat: sufsel-primary 1\nlayout: plain\nsymbols: u8\n");
    assertThat(filesInFolder()).containsExactly("bwt", "bwt.primary", "lcp", "sa", "text");
    assertThat(notices).isEmpty();
    assertThat(inverted()).isEqualTo("banana");
  }

  @Test
  void buildsTheBwtOfLibsais() throws IOException {
    for (String example :
        List.of("banana annbaa 4", "mississippi ipssmpissii 5", "aaaa aaaa 4", "a a 1", "  0")) {
      String[] fields = example.split(" ", -1);
      Corpus corpus = corpus(fields[0]);
      all().withLayout(Layout.LIBSAIS).build(corpus);
      assertThat(string("bwt")).isEqualTo(fields[1]);
      assertThat(string("bwt.primary")).startsWith(fields[2] + "\n");
      assertThat(inverted()).isEqualTo(fields[0]);
      assertThat(all().verify(corpus)).isEmpty();
    }
  }

  @Test
  void buildsCollectionsAndSentinels() throws IOException {
    all().build(lines("ab\nab\n"));
    assertThat(numbers("sa", 4)).containsExactly(2, 5, 0, 3, 1, 4);
    assertThat(numbers("lcp", 4)).containsExactly(0, 0, 0, 2, 0, 1);
    assertThat(inverted()).isEqualTo("ab$ab$");

    all().withSentinel().build(corpus("mississippi"));
    assertThat(string("bwt")).isEqualTo("ipssm$pissii");
    assertThat(inverted()).isEqualTo("mississippi");
  }

  @Test
  void recordsAnotherTerminatorWhereTheTextUsesTheUsualOne() throws IOException {
    all().build(lines("a$\nb\n"));
    assertThat(notices).singleElement().asString().contains("stored as 0");
    assertThat(inverted()).isEqualTo("a$\0b\0");
  }

  @Test
  void writesAnyWidthAndNumPyFiles() throws IOException {
    Corpus banana = corpus("banana");
    table().withWidth(5).build(banana);
    assertThat(hex("sa")).startsWith("05 00 00 00 00 03 00 00 00 00").hasSize(30 * 3 - 1);

    ArrayFiles numpy = none().withSuffixArray(path("sa.npy")).withBwt(path("bwt.npy"));
    numpy.withWidth(2).build(banana);
    assertThat(string("sa.npy"))
        .startsWith("\u0093NUMPY\1\0v\0{'descr': '<u2', 'fortran_order': False, 'shape': (6,), } ")
        .endsWith(" \n\5\0\3\0\1\0\0\0\4\0\2\0")
        .hasSize(140);
    assertThat(string("bwt.npy")).contains("'|u1'").endsWith("\nnnbaaa");
    assertThat(numpy.verify(banana)).isEmpty();
  }

  @Test
  void agreesWithSortingEverySuffixUnderASmallCap() throws IOException {
    byte[] text = (randomText(1, 350_000) + randomText(1, 2000)).getBytes(ISO_8859_1);
    int n = text.length;
    ArrayFiles files = all().withSettings(settings().withMemory(4 << 20).withThreads(2));
    Corpus corpus = open(file("text", text));
    BuildPlan plan = files.plan(corpus);
    assertThat(plan.strategy()).isEqualTo("full-sort");
    assertThat(plan.temporaryDisk()).isBetween(6L * n, 64L * n);
    assertThat(plan.pageCache()).isBetween(1L * n, 3L * n);
    assertThat(plan.outputs())
        .extracting(BuildPlan.Output::size)
        .containsExactly(4L * n, 4L * n, 1L * n);
    assertThat(filesInFolder()).containsExactly("text");

    files.build(corpus);
    long[] expected =
        IntStream.range(0, n)
            .boxed()
            .sorted((a, b) -> Arrays.compareUnsigned(text, a, n, text, b, n))
            .mapToLong(i -> i)
            .toArray();
    assertThat(Arrays.mismatch(numbers("sa", 4), expected)).isEqualTo(-1);
    assertThat(files.verify(corpus)).isEmpty();
    assertThat(inverted().getBytes(ISO_8859_1)).isEqualTo(text);
  }

  @Test
  void shardsJoinToTheWholeFiles() throws IOException {
    for (String text : List.of("abcab", randomText(2, 3000).repeat(3))) {
      Corpus corpus = corpus(text);
      for (ArrayFiles files : List.of(all().withSentinel(), all().withLayout(Layout.LIBSAIS))) {
        List<String> names = List.of("sa", "lcp", "bwt", "bwt.primary");
        String[] joined = {"", "", "", ""};
        for (int shard = 0; shard < 7; shard++) {
          files.withShard(shard, 7).build(corpus);
          for (int i = 0; i < joined.length; i++) {
            joined[i] += Files.exists(path(names.get(i))) ? string(names.get(i)) : "";
          }
        }
        files.build(corpus);
        for (int i = 0; i < joined.length; i++) {
          assertThat(joined[i]).isEqualTo(string(names.get(i)));
        }
      }
    }
  }

  @Test
  void buildsASlice() throws IOException {
    all().withRanks(Ranks.parse("1:3,3")).build(corpus("banana"));
    assertThat(numbers("sa", 4)).containsExactly(3, 1, 0);
    assertThat(numbers("lcp", 4)).containsExactly(1, 3, 0);
  }

  @Test
  void refusesBeforeWritingAnything() throws IOException {
    Corpus corpus = corpus("x".repeat(257));
    Files.createLink(path("link"), path("text"));
    assertRefused(none(), corpus, "nothing to build");
    assertRefused(table().withWidth(1), corpus, "withWidth(2) or more");
    assertRefused(table().withRanks(Ranks.of(0, 1, 3)), corpus, "consecutive");
    assertRefused(table().withLcp(path("link")), corpus, "is also an input");
    assertRefused(table().withLcp(path("./sa")), corpus, "two outputs");
    assertRefused(all().withLcp(path("bwt.primary")), corpus, "two outputs");
    assertRefused(table().withLcp(path("missing/lcp")), corpus, "no such file or folder");
    assertRefused(table().withLcp(folder), corpus, "not a regular file");
    assertRefused(
        table().withSettings(settings().withTempDirectory(path("missing"))),
        corpus,
        "withTempDirectory");
    assertRefused(none().withLcp(path("a.npy")).withShard(0, 2), corpus, "cannot be joined");
    assertRefused(none().withLcp(path("a.npy")).withWidth(5), corpus, "5 bytes");
    assertRefused(all().withLayout(Layout.DEDUP), corpus, "only a table");
    assertRefused(all().withLayout(Layout.LIBSAIS).withSentinel(), corpus, "libsais has no");
    assertRefused(all().withSentinel().withTerminator('x'), corpus, "uses");
    assertThat(filesInFolder()).containsExactly("link", "text");
  }

  private static void assertRefused(ArrayFiles files, Corpus corpus, String fragment) {
    assertThatThrownBy(() -> files.build(corpus)).hasMessageContaining(fragment);
    assertThatThrownBy(() -> files.plan(corpus)).hasMessageContaining(fragment);
  }

  private String inverted() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (Corpus bwt = READER.withFormat(Format.RAW).open(path("bwt"))) {
      PrimaryFile.read(path("bwt.primary")).inverse(bwt.text()).writeTo(text);
    }
    return text.toString(ISO_8859_1);
  }
}
