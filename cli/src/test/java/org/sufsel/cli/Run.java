package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.sufsel.cli.process.Console;

/** The outcome of one command line. */
final class Run {
  final int status;
  final byte[] out;
  final String err;

  Run(int status, byte[] out, String err) {
    this.status = status;
    this.out = out;
    this.err = err;
  }

  static Run of(String in, String command, Object... more) {
    return of(in.getBytes(UTF_8), command, more);
  }

  /** Runs in this JVM the words of {@code command}, then {@code more}, which may hold spaces. */
  static Run of(byte[] in, String command, Object... more) {
    return on(Console.Terminals.NONE, in, command, more);
  }

  static Run on(Console.Terminals terminals, byte[] in, String command, Object... more) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console = new Console(new ByteArrayInputStream(in), out, err, terminals);
    int status = Sufsel.run(console, words(command, more));
    return new Run(status, out.toByteArray(), err.toString(UTF_8));
  }

  static String[] words(String command, Object... more) {
    String[] first = command.isEmpty() ? new String[0] : command.split(" ", -1);
    String[] words = Arrays.copyOf(first, first.length + more.length);
    for (int i = 0; i < more.length; i++) {
      words[first.length + i] = more[i].toString();
    }
    return words;
  }

  /** The output of a run that must have succeeded, and at most said how it read its input. */
  byte[] bytes() {
    assertThat(messages()).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** Standard error, without the lines on how the input was read and on a BWT's runs. */
  String messages() {
    return err.replaceFirst("^sufsel: read .*\n", "")
        .replaceFirst("sufsel: runs in the BWT.*\n", "");
  }

  /** The output, whatever the status and the messages. */
  String outText() {
    return new String(out, UTF_8);
  }

  String text() {
    return new String(bytes(), UTF_8);
  }

  List<String> lines() {
    return text().lines().toList();
  }

  /** Checks for status 2, no output, and one line of error with these parts. */
  void failsWith(String... parts) {
    assertThat(messages()).startsWith("sufsel: ").contains(parts).hasLineCount(1);
    assertThat(err).doesNotContain("Exception", "internal error");
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
