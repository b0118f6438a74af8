package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds in processes of their own, which are killed or held to the system's limits. */
class BuildIT {
  private static final Path LAUNCHER = Shell.CHECKOUT.resolve("sufsel");
  private static final int LENGTH = 3_000_000;

  @TempDir static Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void writeTheText() throws IOException {
    byte[] text = new byte[LENGTH];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < LENGTH; i++) {
      text[i] = (byte) random.nextInt('a', 'e');
    }
    Files.write(shared.resolve("text"), text);
  }

  /** Each run is killed at a random moment after it has saved a stage that no earlier run had. */
  @Test
  void resumesFurtherOnAfterEachKillAndEndsWithTheRightBytes() throws Exception {
    SplittableRandom random = new SplittableRandom(2);
    Path published = folder.resolve("sa");
    Set<String> saved = new HashSet<>();
    int kills = 0;
    for (; Files.notExists(published); kills++) {
      assertThat(kills).isLessThan(20);
      Process process = start("true", "build");
      while (process.isAlive() && saved.containsAll(stages())) {
        Thread.sleep(1);
      }
      Thread.sleep(random.nextInt(60));
      process.destroyForcibly().waitFor();
      saved.addAll(stages());
      assertThat(Files.notExists(published) || Files.size(published) == 4L * LENGTH).isTrue();
      assertThat(messages().contains("resuming")).as(messages()).isEqualTo(kills > 0);
    }
    assertThat(kills).isGreaterThan(2);
    assertFinishes();
  }

  /** The manifests, which are written when their stages are finished. */
  private List<String> stages() {
    String[] files = folder.resolve("sa.sufsel-stages").toFile().list();
    return Stream.of(files == null ? new String[0] : files)
        .filter(name -> name.matches("(names|lms)-\\d+|rows"))
        .toList();
  }

  @Test
  void resumesAfterAWriteFails() throws Exception {
    assertThat(start("ulimit -f 10000", "build", "1G").waitFor()).isEqualTo(2);
    assertThat(messages()).contains("cannot write sa", "will resume").hasLineCount(1);
    assertThat(folder.resolve("sa")).doesNotExist();
    assertThat(start("true", "build").waitFor()).isZero();
    assertThat(messages()).contains("resuming");
    assertFinishes();
  }

  private void assertFinishes() throws Exception {
    assertThat(start("ulimit -n 64", "build").waitFor()).as(messages()).isZero();
    assertThat(start("true", "verify").waitFor()).as(messages()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sa", "lcp", "bwt", "bwt.primary");
  }

  private Process start(String limit, String command) throws IOException {
    return start(limit, command, "72M");
  }

  private Process start(String limit, String command, String memory) throws IOException {
    String script =
        "\"$0\" --version && %s && exec \"$0\" %s --sa sa --lcp lcp --bwt bwt --memory %s --tmp . \"$1\""
            .formatted(limit, command, memory);
    return new ProcessBuilder(
            "bash", "-c", script, LAUNCHER.toString(), shared.resolve("text").toString())
        .directory(folder.toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(shared.resolve("messages").toFile())
        .start();
  }

  private static String messages() throws IOException {
    return Files.readString(shared.resolve("messages"));
  }
}
