package org.sufsel.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Runs the scripts among the test resources, with SUFSEL_PYTHON or else python3. */
final class Pyarrow {
  static final long SEED = Long.getLong("sufsel.seed", 0);

  private static final String PYTHON =
      Objects.requireNonNullElse(System.getenv("SUFSEL_PYTHON"), "python3");

  private Pyarrow() {}

  /** Skips the test if pyarrow is missing, except where CI=true. */
  static void require() throws InterruptedException {
    boolean present;
    try {
      present = new ProcessBuilder(PYTHON, "-c", "import pyarrow").start().waitFor() == 0;
    } catch (IOException _) {
      present = false;
    }
    String message =
        "pyarrow is missing: install it, or name a Python that has it in SUFSEL_PYTHON";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(message).isTrue();
    } else if (!present) {
      System.err.println("Skipped, since " + message);
    }
    assumeTrue(present, message);
  }

  /** Runs a script in a folder, with the seed as its first argument. It must succeed. */
  static void run(String script, Path folder, String... arguments) throws Exception {
    Path file = Path.of(Pyarrow.class.getResource(script).toURI());
    List<String> command = new ArrayList<>(List.of(PYTHON, file.toString(), "" + SEED));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("seed %d: %s", SEED, output).isZero();
  }
}
