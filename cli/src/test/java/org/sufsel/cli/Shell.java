package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs Bash scripts in a folder of its own, which has a space in its name and is on the path. */
final class Shell {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  final Path folder;
  private final Path temp;
  private final Map<String, String> variables = new HashMap<>();

  Shell(Path temp) throws IOException {
    this.temp = temp;
    this.folder = Files.createDirectory(temp.resolve("a folder"));
    set("PATH", folder + File.pathSeparator + System.getenv("PATH"));
  }

  /** A shell that has the checkout's launcher as {@code sufsel}, and a copy of its first pages. */
  static Shell withLauncher(Path temp) throws IOException {
    Shell shell = new Shell(temp);
    Files.createSymbolicLink(shell.folder.resolve("sufsel"), CHECKOUT.resolve("sufsel"));
    for (String name : new String[] {"LICENSE", "README.md"}) {
      Files.copy(CHECKOUT.resolve(name), shell.folder.resolve(name));
    }
    return shell;
  }

  void set(String variable, Object value) {
    variables.put(variable, value.toString());
  }

  /** Skips the test if the probe fails, except in CI, which installs what the tests need. */
  void requires(String probe, String what) throws IOException, InterruptedException {
    assumeTrue("true".equals(System.getenv("CI")) || run(probe).status == 0, what + " is missing");
  }

  Run run(String script) throws IOException, InterruptedException {
    Process process = start(script);
    process.getOutputStream().close();
    byte[] out = process.getInputStream().readAllBytes();
    return new Run(process.waitFor(), out, Files.readString(temp.resolve("err")));
  }

  /** The output of a script in which every command must succeed, whatever messages it gives. */
  String output(String script) throws IOException, InterruptedException {
    Run run = run("set -e\n" + script);
    assertThat(run.status).as("%s%n%s%s", script, run.outText(), run.err).isZero();
    return run.outText();
  }

  /** The script goes by file, since arguments would depend on this JVM's locale. */
  Process start(String script) throws IOException {
    Path file = Files.writeString(temp.resolve("script"), script);
    var builder = new ProcessBuilder("bash", file.toString());
    builder.environment().putAll(variables);
    return builder.directory(folder.toFile()).redirectError(temp.resolve("err").toFile()).start();
  }
}
