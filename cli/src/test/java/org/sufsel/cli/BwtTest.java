package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sufsel.cli.process.Console;

class BwtTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "banana, bwt, nnbaaa",
    "mississippi, bwt --sentinel -r 0::3, isps",
    "mississippi, bwt --sentinel -r 2:5, ssm",
    "banana, bwt --sentinel --terminator #, annb#aa",
    "banana, bwt --sentinel --terminator 33, annb!aa",
    "banana, bwt --sentinel --terminator 0x21, annb!aa",
    "a$, bwt --sentinel, $a$"
  })
  void printsRawSymbols(String text, String command, String expected) {
    assertThat(Run.of(text, command, "-").text()).isEqualTo(expected);
  }

  /** Under the least cap, the symbols are put together in a file. */
  @ParameterizedTest
  @CsvSource({
    "0, --sentinel",
    "0, --symbols u8",
    "3000, --separator 0",
    "3000, --engine comparison",
    "300000, --symbols u16 --sentinel",
    "2000000, --symbols u32 --memory 72M"
  })
  void allRowsAreThoseOfASelection(int bytes, String options) {
    byte[] text = new byte[bytes];
    Random random = new Random(bytes);
    for (int i = 0; i < bytes; i++) {
      text[i] = (byte) random.nextInt(i % 4 < 2 ? 5 : 1);
    }
    String command = "bwt --format raw - " + options;
    assertThat(Run.of(text, command).bytes()).isEqualTo(Run.of(text, command, "-r :").bytes());
  }

  @Test
  void endsTheLineOnATerminal() {
    Run run = Run.on(new Console.Terminals(true, false), "banana".getBytes(UTF_8), "bwt -");
    assertThat(run.text()).isEqualTo("nnbaaa\n");
  }

  @Test
  void aTerminatorAmongTokensIsAllOnes() {
    assertThat(Run.of(new byte[] {7, 0, 0, 0}, "bwt --sentinel --symbols u32 -").bytes())
        .isEqualTo(HexFormat.of().parseHex("07000000ffffffff"));
  }

  @Test
  void aStoredFileGetsAnUnusedTerminator() {
    Path out = folder.resolve("out");
    Run run = Run.of("\0$", "bwt --sentinel - -o", out);
    assertThat(run.err).contains("the terminator is stored as 1");
    assertThat(out).hasBinaryContent(new byte[] {'$', 1, 0});
  }

  @Test
  void anAmbiguousStoredTerminatorIsRefused() {
    Path out = folder.resolve("out");
    Run.of("banana", "bwt --sentinel --terminator a - -o", out).failsWith("97", "--terminator 0");
    byte[] everyValue = new byte[256];
    for (int i = 0; i < everyValue.length; i++) {
      everyValue[i] = (byte) i;
    }
    Run.of(everyValue, "bwt --sentinel - -o", out).failsWith("every symbol value");
    assertThat(folder).isEmptyDirectory();
  }
}
