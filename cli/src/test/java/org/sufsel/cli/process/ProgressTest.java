package org.sufsel.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final long SECOND = 1_000_000_000;
  private static final String ERASE_LINE = "\r\033[K";

  private final AtomicLong clock = new AtomicLong();
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Test
  void appearsAfterASecondAndClearsItself() {
    try (Progress progress = new Progress(console(true), clock::get)) {
      progress.update("scanning", 0, 4);
      assertThat(screen.size()).isZero();
      clock.set(SECOND);
      progress.update("scanning", 1, 4);
    }
    assertThat(screen.toString(UTF_8))
        .contains("scanning", "25%")
        .doesNotContain("/1000")
        .endsWith(ERASE_LINE);
  }

  @Test
  void staysOffAPipe() {
    try (Progress progress = new Progress(console(false), clock::get)) {
      clock.set(9 * SECOND);
      progress.update("scanning", 1, 4);
    }
    assertThat(screen.size()).isZero();
  }

  @Test
  void givesWayToRowsOnTheSameTerminal() throws IOException {
    Console console = console(true);
    try (Progress progress = new Progress(console, clock::get)) {
      clock.set(SECOND);
      progress.update("scanning", 1, 4);
      console.output().write("row".getBytes(UTF_8));
      clock.set(2 * SECOND);
      progress.update("scanning", 2, 4);
    }
    assertThat(screen.toString(UTF_8)).endsWith(ERASE_LINE + "row");
  }

  private Console console(boolean terminal) {
    return new Console(
        InputStream.nullInputStream(), screen, screen, new Console.Terminals(terminal, terminal));
  }
}
