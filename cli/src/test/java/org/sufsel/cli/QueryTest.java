package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries on a built array, and the questions of {@code find} that came with them. */
class QueryTest {
  private static final String LETTERS = "-e a -e abba -e bbbbbbbbbbbbbbbbbbbbc -e cab";
  private static final String TOKENS = "-e 256 -e 1,256 -e 513,2,2,7 -e 7,65535 -e 255";

  @TempDir Path folder;
  private Path text;
  private Path array;

  @BeforeEach
  void writeText() throws IOException {
    String letters =
        new SplittableRandom(1)
            .ints(240, 0, 8)
            .mapToObj(i -> "aaabbb \n".substring(i, i + 1))
            .collect(Collectors.joining());
    text = Files.writeString(folder.resolve("text"), letters);
    array = folder.resolve("text.sa");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void everyWidthGivesWhatTheScanGives(int width) {
    Run.of("", "build --width " + width + " --sa", array, text).bytes();
    assertSameAsScan("", LETTERS, "--sa " + array);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--sentinel", "--format doc-per-line", "--symbols words", "--symbols chars"})
  void everyKindOfTextGivesWhatTheScanGives(String options) {
    array = folder.resolve("text.npy");
    Run.of("", "build " + options + " --sa", array, text).bytes();
    assertSameAsScan(" " + options, LETTERS, "--sa " + array);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain u16", "tokengrams u16", "infini-gram u16", "infini-gram u32"})
  void tablesOfTokensGiveWhatTheScanGives(String kind) throws IOException {
    String layout = kind.split(" ", -1)[0];
    String symbols = " --symbols " + kind.split(" ", -1)[1];
    int width = kind.endsWith("16") ? 2 : 4;
    int[] tokens = {-1, 1, 2, 256, 257, 513, 0};
    ByteBuffer bytes = ByteBuffer.allocate(1204).order(ByteOrder.LITTLE_ENDIAN);
    SplittableRandom random = new SplittableRandom(2);
    for (int at = 0; at < 1200; at += width) {
      bytes.putInt(at, tokens[at == 0 ? 0 : random.nextInt(tokens.length)]);
    }
    Files.write(text, Arrays.copyOf(bytes.array(), 1200));
    Run.of("", "build --layout " + layout + symbols + " --sa", array, text).bytes();
    assertSameAsScan(symbols, TOKENS, "--layout " + layout + " --sa " + array);
  }

  @Test
  void theTableOfDedupHasARowForEachByte() {
    Path data = folder.resolve("data");
    Run.of("", "pack --format doc-per-line --layout dedup -o", data, text).bytes();
    text = data;
    Run.of("", "build --layout dedup --sa", array, data).bytes();
    assertSameAsScan("", LETTERS, "--layout dedup --sa " + array);
    Run.of("", "find -e 1 --symbols u16 --layout dedup --sa", array, data).failsWith("--symbols");
  }

  @Test
  void shardsAreTakenInOrderOrAsAFolder() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Files.createFile(parts.resolve("_SUCCESS"));
    Files.writeString(parts.resolve(".part-00000.crc"), "crc");
    List<Path> shards =
        List.of("0", "1", "2").stream().map(i -> parts.resolve("part-0000" + i)).toList();
    for (int i = 0; i < 3; i++) {
      Run.of("", "build --shard " + i + "/3 --sa", shards.get(i), text).bytes();
    }
    assertSameAsScan("", LETTERS, "--sa " + parts);
    assertSameAsScan("", LETTERS, "--sa %s --sa %s --sa %s".formatted(shards.toArray()));
    Run.of("", "find -e a --sa %2$s --sa %1$s --sa %3$s".formatted(shards.toArray()), text)
        .failsWith("out of order", "verify");
    Run.of("", "find -e a --sa %s --sa %s".formatted(shards.toArray()), text)
        .failsWith("give every shard", "verify");
    Run.of("", "select -r 0 --sa", parts, "-o", shards.get(1), text).failsWith("part-00001");
  }

  @Test
  void sparksNumPyFolderHasItsHeaderInTheFirstPart() throws IOException {
    Path whole = folder.resolve("whole.npy");
    Run.of("", "build --sa", whole, text).bytes();
    byte[] bytes = Files.readAllBytes(whole);
    Path parts = Files.createDirectory(folder.resolve("parts.npy"));
    Files.write(parts.resolve("part-00000"), Arrays.copyOf(bytes, 400));
    Files.createFile(parts.resolve("part-00001"));
    Files.write(parts.resolve("part-00002"), Arrays.copyOfRange(bytes, 400, bytes.length));
    assertSameAsScan("", LETTERS, "--sa " + parts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a"})
  void theShortestTextsHaveArraysToo(String content) throws IOException {
    Files.writeString(text, content);
    for (String layout : List.of("plain", "dedup")) {
      Run.of("", "build --layout " + layout + " --sa", array, text).bytes();
      Run run = Run.of("", "find -e a --no-header --layout " + layout + " --sa", array, text);
      assertThat(run.outText()).isEqualTo(content.isEmpty() ? "a\t0\t0\t0\n" : "a\t0\t1\t1\n");
    }
  }

  @Test
  void nextSymbolsComeMostFrequentFirstAndAllEndsAreOneRow() {
    assertThat(
            Run.of("ab\nabd\nabc\nab\nabd", "find -e ab -e x --next --format doc-per-line -")
                .lines())
        .containsExactly("pattern\tsymbol\tcount", "ab\t$\t2", "ab\td\t2", "ab\tc\t1");
    assertThat(Run.of("banana", "find -e a --next --limit 1 --no-header -").lines())
        .containsExactly("a\tn\t2");
    assertThat(Run.of("banana", "find -e x --next -").status).isEqualTo(1);
  }

  @Test
  void patternsAreCutToWhatOccurs() {
    assertThat(Run.of("banana", "find -e anax -e xna -e x --longest prefix -").lines())
        .containsExactly(
            "pattern\tfrom\tto\tcount\tlength",
            "anax\t1\t3\t2\t3",
            "xna\t0\t6\t6\t0",
            "x\t0\t6\t6\t0");
    assertThat(
            Run.of(
                    "to be or not to be or",
                    "find --symbols words --next --longest suffix -",
                    "-e",
                    "just to be")
                .lines())
        .containsExactly("pattern\tsymbol\tcount\tlength", "just to be\tor\t2\t2");
    assertThat(Run.of("banana", "find -e xnan --longest suffix --rows -").lines())
        .containsExactly(
            "pattern\trank\tposition\tshared\tbwt\tcontext\tlength", "xnan\t5\t2\t0\ta\tnana\t3");
  }

  @Test
  void aSliceProvesTheCountOfAPatternInsideIt() throws IOException {
    Files.writeString(text, "mississippi");
    Run.of("", "build -r 4:10 --sa", array, text).bytes();
    assertThat(Run.of("", "find -e p -e s -e i -e n --sa-rows 4:10 --sa", array, text).lines())
        .containsExactly("pattern\tlow\thigh", "p\t2\t2", "s\t3\t4", "i\t0\t4", "n\t0\t0");
    assertThat(Run.of("", "find -e n --sa-rows 4:10 --sa", array, text).status).isEqualTo(1);
    assertThat(Run.of("", "select -r 5:8 --sa-rows 4:10 --sa", array, text).text())
        .isEqualTo(Run.of("", "select -r 5:8", text).text());
    Run.of("", "select -r 9:11 --sa-rows 4:10 --sa", array, text).failsWith("lacks row 10");
    Run.of("", "find -e p --next --sa-rows 4:10 --sa", array, text)
        .failsWith("--next", "--sa-rows");
    Run.of("", "find -e p --sa", array, text).failsWith("--sa-rows", "verify");
  }

  @ParameterizedTest
  @ValueSource(strings = {"::7", "3:200:16", "-1", "5,105", "10:20:3,22", "50%::200", "9:9:2"})
  void aStrideStoresThoseRowsOfTheWholeArrays(String ranks) throws IOException {
    Path lcp = folder.resolve("lcp");
    Path bwt = folder.resolve("bwt");
    Run.of("", "build --width 1 -r " + ranks + " --sa", array, "--lcp", lcp, "--bwt", bwt, text)
        .bytes();
    String select = "select --no-header -r " + ranks + " --columns ";
    assertThat(unsignedBytes(array)).isEqualTo(Run.of("", select + "position", text).lines());
    assertThat(unsignedBytes(lcp)).isEqualTo(Run.of("", select + "lcp", text).lines());
    assertThat(bwt).hasBinaryContent(Run.of("", "bwt -r " + ranks, text).bytes());

    String shards = "";
    for (int i = 0; i < 3; i++) {
      Path shard = folder.resolve("shard" + i);
      Run.of("", "build -r " + ranks + " --shard " + i + "/3 --sa", shard, text).bytes();
      shards += " --sa " + shard;
    }
    assertThat(Run.of("", select + "position,shared --sa-rows " + ranks + shards, text).text())
        .isEqualTo(Run.of("", select + "position,shared", text).text());
  }

  @Test
  void aStrideBoundsACount() throws IOException {
    Files.writeString(text, "mississippi");
    array = folder.resolve("sample.npy");
    Run.of("", "build -r ::3 --sa", array, text).bytes();
    assertThat(Run.of("", "find -e i -e m -e s --sa-rows ::3 --sa", array, text).lines())
        .containsExactly("pattern\tlow\thigh", "i\t4\t6", "m\t0\t2", "s\t1\t4");
    assertThat(Run.of("", "build --dry-run -r ::3 --sa", array, text).lines())
        .contains("rows: 0:10", "step: 3");
    Run.of("", "build -r 0,2,5 --sa", array, text).failsWith("evenly spaced");
    Run.of("", "build -r ::3 --layout libsais --bwt", folder.resolve("bwt"), text)
        .failsWith("stride");
  }

  @Test
  void aWrongArrayIsAnErrorThatNamesVerify() throws IOException {
    Run.of("", "build --sa", array, text).bytes();
    Run.of("", "find -e a --sentinel --sa", array, text)
        .failsWith("text.sa", "--sentinel", "verify");
    byte[] reversed =
        new StringBuilder(Files.readString(text)).reverse().toString().getBytes(UTF_8);
    Run.of(reversed, "find -e a - --sa", array).failsWith("text.sa", "out of order", "verify");
    byte[] entries = Files.readAllBytes(array);
    entries[120 * 4 + 3] = -1;
    Files.write(array, entries);
    Run.of("", "find -e a --sa", array, text).failsWith("row 120 holds", "verify");
  }

  @Test
  void optionsThatClashAreNamed() {
    Run.of("", "find -e a --sa", array, text).failsWith("text.sa", "no such file");
    Run.of("", "find -e a --sa -", text).failsWith("--sa takes a file");
    Run.of("", "find -e a --sa-rows ::2", text).failsWith("--sa-rows", "--sa");
    Run.of("", "find -e a --sa-rows x --sa", array, text).failsWith("'x'");
    Run.of("", "bwt --layout dedup", text).failsWith("--layout", "--sa");
    Run.of("", "find -e a --next --rows", text).failsWith("--next", "--rows");
    Run.of("", "find -e a --longest middle", text).failsWith("prefix", "suffix");
    Run.of("", "tree -p 0 --sa", array, text).failsWith("--sa", "-r");
  }

  private static List<String> unsignedBytes(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1).chars().mapToObj(Integer::toString).toList();
  }

  private void assertSameAsScan(String input, String patterns, String index) {
    for (String command :
        List.of(
            "select -r ::7,50%+20 --columns rank,position,lcp,shared,bwt,name,offset,context",
            "bwt",
            "tree -r 10:30,-1",
            "find " + patterns,
            "find --rows --limit 9 " + patterns,
            "find --next --output-format jsonl " + patterns,
            "find --longest prefix --columns count,length --output-format npy " + patterns,
            "find --next --longest suffix " + patterns)) {
      assertThat(Run.of("", command + input + " " + index, text).bytes())
          .as(command)
          .isEqualTo(Run.of("", command + input, text).bytes());
    }
  }
}
