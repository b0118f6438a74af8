package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.cli.process.Console;

class ErrorsTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                  | no command given
          selct -r 0 -                        | unknown command 'selct': choose one of select, bwt
          --bogus                             | see 'sufsel --help'
          select -r 0 --bogus -               | see 'sufsel select --help'
          select -r 0                         | missing required parameter: 'INPUT'
          select -                            | no ranks given
          select -r 0 absent.txt              | absent.txt: no such file
          select -r 0 --include [ .           | '[' is no glob
          select -r 0 --engine fast -         | choose from auto, scan, comparison
          select -r 0 --separator ab -        | --separator 'ab' is not a symbol
          select -r 0 --separator a --sentinel - | leave out --sentinel
          pack -                              | --output
          pack -o - -                         | name a file with -o
          pack -o absent/out -                | cannot write absent/out: no such file or folder
          pack --sentinel -o out -            | pack stores no sentinel
          select -r 1x -                      | malformed rank '1x'
          select -r ::0 -                     | the step cannot be 0
          select -r 6 -                       | rank 6 is out of range: ranks are 0-based, and run from 0 to 5
          bwt -r -7 -                         | rank -7 is out of range
          select --quantiles 0 -              | at least 1
          select -r 0 --symbols u32 -         | standard input: its length, 6 bytes, is not a multiple
          select -r 0 --symbols u7 -          | choose from u8, u16, u32
          select -r 0 --format zip -          | unknown --format 'zip'
          select -r 0 --columns rank,x -      | unknown column 'x'
          select -r 0 --columns rank,rank -   | twice
          select -r 0 --context 0 -           | --context must be from 1
          select -r 0 --columns context --output-format npy - | holds only numbers
          bwt --terminator 256 -              | from 0 to 255
          bwt --threads 0 -                   | --threads must be at least 1
          bwt --memory 1K -                   | too small: the least that works is 72M
          bwt --memory 99999999999G -         | too large
          bwt --memory lots -                 | write it like 128M or 2G
          bwt --tmp absent -                  | --tmp absent is not a folder
          bwt -o absent/out -                 | cannot write absent/out: no such file or folder
          bwt -o . -                          | cannot write .: is a directory
          bwt --ranks-from - -                | malformed rank 'banana'
          """)
  void eachMistakeGetsOneMessage(String command, String message) {
    Run.of("banana", command).failsWith(message);
  }

  @Test
  void aRaggedFileIsNamed() throws IOException {
    Path file = Files.write(folder.resolve("tokens"), new byte[3]);
    Run.of("", "bwt --symbols u16", file).failsWith(file + ": its length, 3 bytes", "--symbols");
  }

  @Test
  void anUnreadableFileIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("secret"), "banana");
    Files.setPosixFilePermissions(file, Set.of());
    assumeFalse(Files.isReadable(file), "this user can read any file");
    Run.of("", "bwt", file).failsWith(file + ": permission denied");
  }

  @Test
  void aMessageCannotControlTheTerminal() {
    Run.of("", "bwt", "a\033[2J\nb").failsWith("a\\x1b[2J\\x0ab");
  }

  @Test
  void failuresFromBelowSayWhatToDo() {
    assertThat(report(new InsufficientMemoryException("the sample", 100 << 20)))
        .contains("the sample needs more memory: use --memory 164M");
    assertThat(report(new OutOfMemoryError("Java heap space"))).contains("larger --memory");
    assertThat(report(new AccessDeniedException("x"))).contains("x: permission denied");
  }

  @Test
  void aBugIsNotTakenForTheUsersMistake() {
    assertThat(report(new IndexOutOfBoundsException("7 is out of range")))
        .contains("internal error");
  }

  @Test
  void theComparisonEngineRefusesMoreSymbolsThanItCanIndex() throws IOException {
    Path file = folder.resolve("sparse");
    try (var open = new RandomAccessFile(file.toFile(), "rw")) {
      open.setLength(1L << 31);
    }
    Run.of("", "select -r 0 --engine comparison", file).failsWith("200G", "use --engine scan");
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    assertThat(selectInto(failingWith("Broken pipe"), largeText())).isZero();
    assertThat(err.size()).isZero();
  }

  @Test
  void aFullDiskIsReported() throws IOException {
    assertThat(selectInto(failingWith("No space left on device"), largeText())).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("cannot write standard output: no space left");
  }

  /** Losing a page makes the mapping fault. Losing one byte does not. */
  @ParameterizedTest
  @ValueSource(ints = {0, 19_999})
  void anInputThatShrinksWhileContextIsPrintedIsReported(int newLength) throws IOException {
    Path file = largeText();
    OutputStream truncating =
        onWrite(
            () -> {
              try (var open = new RandomAccessFile(file.toFile(), "rw")) {
                open.setLength(newLength);
              }
            });
    assertThat(selectInto(truncating, file)).isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .hasLineCount(1)
        .contains(file + " shrank from 20000 to " + newLength + " bytes");
  }

  private String report(Throwable failure) {
    err.reset();
    assertThat(Failures.report(failure, console(OutputStream.nullOutputStream()))).isEqualTo(2);
    return err.toString(UTF_8);
  }

  private Path largeText() throws IOException {
    byte[] text = new byte[20_000];
    new SplittableRandom(1).nextBytes(text);
    return Files.write(folder.resolve("text"), text);
  }

  private int selectInto(OutputStream out, Path file) {
    return Sufsel.run(console(out), Run.words("select -r :", file));
  }

  private Console console(OutputStream out) {
    return new Console(InputStream.nullInputStream(), out, err, Console.Terminals.NONE);
  }

  private interface Action {
    void run() throws IOException;
  }

  private static OutputStream failingWith(String message) {
    return onWrite(
        () -> {
          throw new IOException(message);
        });
  }

  private static OutputStream onWrite(Action action) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        action.run();
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        action.run();
      }
    };
  }
}
