package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.cli.process.Console;

class SelectTest {
  @Test
  void givesThePapersTable() {
    String command = "select --sentinel -r : --no-header - --columns";
    assertThat(String.join(" ", Run.of("mississippi", command, "position").lines()))
        .isEqualTo("11 10 7 4 1 0 9 8 6 3 5 2");
    assertThat(String.join(" ", Run.of("mississippi", command, "lcp").lines()))
        .isEqualTo("0 0 1 1 4 0 0 1 0 2 1 3");
    assertThat(String.join("", Run.of("mississippi", command, "bwt").lines()))
        .isEqualTo("ipssm$pissii");
  }

  @Test
  void printsTheDefaultColumns() {
    assertThat(Run.of("banana", "select --sentinel -r 6,0,2,4,2 -").lines())
        .containsExactly(
            "rank\tposition\tshared\tbwt\tcontext",
            "0\t6\t0\ta\t$",
            "2\t3\t0\tn\tana$",
            "4\t0\t0\t$\tbanana$",
            "6\t2\t0\ta\tnana$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -r 7              | 7
          -r -1             | 9
          -r -3:            | 7 8 9
          -r 55%            | 5
          -r 100%           | 9
          -r 20%:50%        | 2 3 4
          -r ::4            | 0 4 8
          -r 8+5            | 8 9
          -r 20:30          | ''
          -r 3 -r 1,3       | 1 3
          --quantiles 4     | 2 5 7
          --quantiles 2 -r0 | 0 5
          """)
  void readsTheRankSyntax(String options, String ranks) {
    Run run = Run.of("0123456789", "select --columns rank --no-header " + options, "-");
    assertThat(String.join(" ", run.lines())).isEqualTo(ranks);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void matchesSortingEverySuffix(int width) {
    var random = new SplittableRandom(width);
    int length = 9000;
    byte[] bytes = new byte[length * width];
    long[] symbols = new long[length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) -random.nextInt(2);
      symbols[i / width] |= (bytes[i] & 0xFFL) << (8 * (i % width));
    }
    List<Integer> sorted =
        IntStream.range(0, length)
            .boxed()
            .sorted((a, b) -> Arrays.compare(symbols, a, length, symbols, b, length))
            .toList();
    List<String> rows = new ArrayList<>();
    ByteBuffer bwt = ByteBuffer.allocate(bytes.length);
    for (int rank = 0; rank < length; rank++) {
      int position = sorted.get(rank);
      int previous = rank == 0 ? length : sorted.get(rank - 1);
      int lcp = Arrays.mismatch(symbols, previous, length, symbols, position, length);
      rows.add(rank + "\t" + position + "\t" + lcp);
      bwt.put(bytes, Math.floorMod(position - 1, length) * width, width);
    }
    String kind = "u" + 8 * width;
    String select = "select -r : --columns rank,position,lcp --no-header --format raw - --symbols";
    assertThat(Run.of(bytes, select, kind).lines()).isEqualTo(rows);
    assertThat(Run.of(bytes, "bwt --threads 3 - --symbols", kind).bytes()).isEqualTo(bwt.array());
  }

  @Test
  void showsTokensAsNumbers() {
    byte[] tokens = HexFormat.of().parseHex("50c40100");
    assertThat(Run.of(tokens, "select --symbols u16 --sentinel -r 2 --no-header -").lines())
        .containsExactly("2\t0\t0\t65535\t50256 1 65535");
  }

  @Test
  void anEmptyTextHasAHeaderAndNoRows() {
    assertThat(Run.of("", "select -r : --columns rank -").lines()).containsExactly("rank");
    assertThat(Run.of("", "bwt --sentinel -").text()).isEqualTo("$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          090a0d5c22   | \\t\\n\\r\\\\\\"      | \\t\\n\\r\\\\\\"
          001b7f       | \\x00\\x1b\\x7f       | \\u0000\\u001b\\u007f
          c29be280ae   | \\u009b\\u202e        | \\u009b\\u202e
          e280a8       | \\u2028               | \\u2028
          f3a08081     | \\udb40\\udc01        | \\udb40\\udc01
          c3a9f09f9880 | é😀                   | é😀
          9bffc3       | \\x9b\\xff\\xc3       | \\\\x9b\\\\xff\\\\xc3
          c08a         | \\xc0\\x8a            | \\\\xc0\\\\x8a
          eda080       | \\xed\\xa0\\x80       | \\\\xed\\\\xa0\\\\x80
          f4908080     | \\xf4\\x90\\x80\\x80  | \\\\xf4\\\\x90\\\\x80\\\\x80
          """)
  void escapesContext(String hex, String tsv, String json) {
    byte[] text = HexFormat.of().parseHex(hex);
    String command = "select -r : --columns position,context - --output-format";
    assertThat(Run.of(text, command, "tsv").lines()).contains("0\t" + tsv);
    assertThat(Run.of(text, command, "jsonl").lines())
        .contains("{\"position\":0,\"context\":\"" + json + "\"}");
  }

  @ParameterizedTest
  @CsvSource({"1, a", "2, a😀", "4, a😀", "5, a😀", "6, a😀b"})
  void neverCutsContextInsideACharacter(int length, String expected) {
    assertThat(
            Run.of("a😀bc", "select -r 0 --columns context --no-header - --context", length)
                .lines())
        .containsExactly(expected);
  }

  @Test
  void randomBytesStayInTheirCells() {
    byte[] text = new byte[5000];
    new SplittableRandom(1).nextBytes(text);
    Run run = Run.of(text, "select -r : --no-header -");
    assertThat(run.text().getBytes(UTF_8)).as("well-formed UTF-8").isEqualTo(run.out);
    assertThat(run.lines())
        .hasSize(text.length)
        .allMatch(line -> line.matches("(\\d+\t){3}[^\\p{Cc}\\p{Cf}]+\t[^\\p{Cc}\\p{Cf}]+"));
  }

  @Test
  void writesANumPyArrayOfRecords() {
    byte[] npy = Run.of("banana", "select -r 0,5 --output-format npy -").bytes();
    ByteBuffer buffer = ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN);
    int dataStart = 10 + buffer.getShort(8);
    assertThat(dataStart % 64).isZero();
    assertThat(new String(npy, 0, dataStart, ISO_8859_1))
        .startsWith("\u0093NUMPY")
        .contains("[('rank', '<i8'), ('position', '<i8'), ('shared', '<i8'), ('bwt', '<i8')]")
        .contains("'shape': (2,)")
        .endsWith("\n");
    long[] cells = new long[(npy.length - dataStart) / Long.BYTES];
    buffer.position(dataStart).asLongBuffer().get(cells);
    assertThat(cells).containsExactly(0, 5, 0, 'n', 5, 2, 0, 'a');
  }

  @Test
  void keepsNumPyOffATerminal() {
    Run.on(new Console.Terminals(true, false), new byte[1], "select -r 0 --output-format npy -")
        .failsWith("binary", "-o");
  }

  @Test
  void statisticsGoToStandardError() {
    Run run = Run.of("banana", "select -r 0 --no-header --stats --memory 5G --threads 3 -");
    assertThat(run.err.lines())
        .contains("memory-cap-bytes: 5368709120", "threads: 3")
        .allMatch(line -> line.matches("[^:]+: .+"));
    assertThat(run.out).asString(UTF_8).isEqualTo("0\t5\t0\tn\ta\n");
  }
}
