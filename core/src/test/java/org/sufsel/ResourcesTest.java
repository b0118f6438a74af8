package org.sufsel;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.memory.Workspace;

/** The cap, cancellation, and failures of the machine. */
class ResourcesTest {
  private static final int LENGTH = 3 << 20;

  @TempDir Path folder;

  private static byte[] randomBytes() {
    byte[] bytes = new byte[LENGTH];
    new SplittableRandom(1).nextBytes(bytes);
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"50%+1000", "::200000", "::1000", "::7", ":"})
  void aSmallCapHoldsAndChangesNoRow(String ranks) {
    Suffixes suffixes = Suffixes.of(Text.of(randomBytes())).withTempDirectory(folder);
    Map<String, String> statistics = new HashMap<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String phase, long done, long total) {
            assertThat(done).isBetween(0L, total);
          }

          @Override
          public void statistic(String name, String value) {
            statistics.put(name, value);
          }
        };
    assertThat(digest(suffixes.withMemory(4 << 20).withMonitor(monitor), ranks))
        .isEqualTo(digest(suffixes, ranks));
    assertThat(Long.parseLong(statistics.get("peak-memory-bytes"))).isLessThanOrEqualTo(4 << 20);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCapTooSmallNamesOneThatWorks() {
    Suffixes suffixes = Suffixes.of(Text.of(randomBytes()));
    long cap =
        assertThrows(
                InsufficientMemoryException.class,
                () -> suffixes.withMemory(1000).stream(Ranks.of(5), _ -> {}))
            .required();
    assertThat(digest(suffixes.withMemory(cap), "5")).isEqualTo(digest(suffixes, "5"));
    assertThrows(
        InsufficientMemoryException.class, () -> digest(suffixes.withMemory(cap - 1), "5"));
  }

  @Test
  void aCapTooSmallForTheRowsNamesOneThatWorks() {
    Suffixes suffixes = Suffixes.of(Text.of(randomBytes()));
    Ranks window = Ranks.window(7, 50_000);
    long cap =
        assertThrows(
                InsufficientMemoryException.class, () -> suffixes.withMemory(1000).select(window))
            .required();
    assertThat(suffixes.withMemory(cap).select(window).size()).isEqualTo(50_000);
  }

  @Test
  void anInterruptStopsAnotherThreadThatFillsAScratchFile() {
    Thread caller = Thread.currentThread();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    try (Workspace workspace = new Workspace(0, folder)) {
      caller.interrupt();
      Thread helper =
          Thread.ofPlatform()
              .uncaughtExceptionHandler((_, e) -> failure.set(e))
              .start(() -> workspace.allocate(1 << 20));
      while (helper.isAlive()) {
        Thread.onSpinWait(); // Joining would clear the interrupt.
      }
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(failure.get()).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 99})
  void manyStridesGiveTheRowsOfTheirMembers(int megabytes) {
    Suffixes suffixes =
        Suffixes.of(Text.of(Arrays.copyOf(randomBytes(), 300_000)))
            .withSentinel()
            .withTempDirectory(folder)
            .withMemory(megabytes << 20);
    String strides =
        IntStream.range(0, 10_000)
            .mapToObj(i -> 2 * i + "::20000")
            .collect(Collectors.joining(","));
    assertThat(digest(suffixes, strides + ",7+90")).isEqualTo(digest(suffixes, "::2,7+90"));
  }

  @ParameterizedTest
  @CsvSource({
    "50%+9, 8, sampling",
    "50%+9, 8, scanning",
    "::3000, 8, counting",
    "::3000, 8, collecting",
    "::3000, 8, sorting",
    ":, 8, naming phrases",
    ":, 8, inducing L-type suffixes",
    ":, 99, inducing S-type suffixes",
    ":, 99, listing rows"
  })
  void anInterruptStopsEveryPhase(String ranks, long megabytes, String phase) {
    Thread caller = Thread.currentThread();
    AtomicLong reportsSince = new AtomicLong();
    Suffixes suffixes =
        Suffixes.of(Text.of(randomBytes()))
            .withTempDirectory(folder)
            .withMemory(megabytes << 20)
            .withThreads(2)
            .withMonitor(
                (name, _, _) -> {
                  if ((name.equals(phase) || reportsSince.get() > 0)
                      && reportsSince.getAndIncrement() == 0) {
                    caller.interrupt();
                  }
                });
    try {
      assertThrows(CancellationException.class, () -> digest(suffixes, ranks));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(reportsSince.get()).isBetween(1L, 3L);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "50%+9, sampling",
    "50%+9, scanning",
    "::3000, counting",
    "::3000, collecting",
    ":, naming phrases",
    ":, inducing L-type suffixes"
  })
  void anInputThatShrinksIsAClearError(String ranks, String phase) throws IOException {
    Path file = Files.write(folder.resolve("text"), randomBytes());
    try (Text text = Text.map(file);
        FileChannel channel = FileChannel.open(file, WRITE)) {
      Suffixes suffixes =
          Suffixes.of(text)
              .withMonitor(
                  (name, _, _) -> {
                    try {
                      channel.truncate(name.equals(phase) ? 100 : LENGTH);
                    } catch (IOException e) {
                      throw new AssertionError(e);
                    }
                  });
      assertThatExceptionOfType(UncheckedIOException.class)
          .isThrownBy(() -> digest(suffixes, ranks))
          .withMessageContaining("shrank");
    }
  }

  @Test
  void aMissingTempDirectoryIsNamed() {
    Suffixes suffixes =
        Suffixes.of(Text.of(randomBytes()))
            .withMemory(4 << 20)
            .withTempDirectory(folder.resolve("absent"));
    assertThatExceptionOfType(ScratchFileException.class)
        .isThrownBy(() -> digest(suffixes, ":"))
        .satisfies(e -> assertThat(e.directory()).isEqualTo(folder.resolve("absent")))
        .withMessageContainingAll("absent", "no such folder");
  }

  @Test
  void aConsumersExceptionEndsTheCall() {
    RuntimeException failure = new IllegalStateException();
    Suffixes suffixes = Suffixes.of(Text.of(randomBytes())).withMemory(14 << 20).withThreads(2);
    assertThat(
            assertThrows(
                IllegalStateException.class,
                () ->
                    suffixes.stream(
                        Ranks.all(),
                        _ -> {
                          throw failure;
                        })))
        .isSameAs(failure);
  }

  private static long digest(Suffixes suffixes, String ranks) {
    long[] digest = {0};
    suffixes.stream(
        Ranks.parse(ranks),
        rows -> {
          for (int i = 0; i < rows.size(); i++) {
            digest[0] =
                (((digest[0] * 31 + rows.position(i)) * 31 + rows.lcp(i)) * 31 + rows.shared(i))
                        * 31
                    + rows.bwt(i);
          }
        });
    return digest[0];
  }
}
