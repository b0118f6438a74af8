package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  @Test
  void resumesFurtherOnAfterEachKillAndEndsWithTheRightBytes() throws Exception {
    SplittableRandom random = new SplittableRandom(2);
    Path draft = folder.resolve("sa.sufsel-part");
    Path published = folder.resolve("sa");
    List<Long> resumedRows = new ArrayList<>();
    for (int kill = 0; kill < 4 && Files.notExists(published); kill++) {
      // Each run writes about a sixth of the rows, which is several checkpoints.
      long size = draft.toFile().length() + 4L * random.nextInt(LENGTH / 7, LENGTH / 5);
      Process process = start("true", "build");
      while (process.isAlive() && draft.toFile().length() < size) {
        Thread.sleep(1);
      }
      process.destroyForcibly().waitFor();
      assertThat(Files.notExists(published) || Files.size(published) == 4L * LENGTH).isTrue();
      Matcher resumed = Pattern.compile("resuming after (\\d+) of").matcher(messages());
      resumedRows.add(resumed.find() ? Long.parseLong(resumed.group(1)) : 0);
    }
    assertThat(resumedRows).hasSizeGreaterThan(1).startsWith(0L).isSorted().doesNotHaveDuplicates();
    assertFinishes();
  }

  @Test
  void resumesAfterAWriteFails() throws Exception {
    assertThat(start("ulimit -f 5000", "build", "1G").waitFor()).isEqualTo(2);
    assertThat(messages()).contains("cannot write sa", "will resume").hasLineCount(1);
    assertThat(folder.resolve("sa")).doesNotExist();
    assertThat(start("true", "build").waitFor()).isZero();
    assertThat(messages()).contains("resuming after");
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
