package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and the manual, those of a page in turn in one folder.
 *
 * <p>A {@code console} block must print what it shows. A {@code sh}, {@code java} or {@code python}
 * block must succeed, and print the {@code text} block that follows it, if one does. A {@code
 * shell} block is not run: it installs, builds or measures.
 */
class ManualIT {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^```(console|sh|java|python)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?");

  /** These need the benchmark texts, or a cluster. */
  private static final List<String> NOT_RUN = List.of("benchmarks.md", "spark.md");

  /** Small stand-ins for the files that the examples name. */
  private static final String FILES =
      """
      printf '>chr1\\nGATTACAGATTACA\\n>chr2\\nACGTacgtNNNNGATTACA\\n' | gzip > genome.fa.gz
      printf GATTACA%.0s {1..500} > chrX
      printf '{"id": "d%s", "text": "to be or not to be"}\\n' 1 2 3 | zstd -q > corpus.jsonl.zst
      echo '{"id": "q1", "text": "to be or not"}' > test.jsonl
      printf '\\1\\0\\2\\0\\120\\304\\1\\0\\2\\0\\3\\0\\120\\304' > train.bin
      mkdir shards && cp corpus.jsonl.zst README.md shards
      """;

  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private static final String JAVA_PREAMBLE =
      """
      import org.sufsel.*;
      import org.sufsel.formats.*;

      void main() throws Exception {
      """;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of(Shell.CHECKOUT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  static Stream<Path> pagesWithExamples() throws IOException {
    return pages().stream()
        .filter(page -> NOT_RUN.stream().noneMatch(page::endsWith))
        .filter(page -> EXAMPLE.matcher(read(page)).find());
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void theExamplesWork(Path page, @TempDir Path temp) throws Exception {
    Shell shell = Shell.withLauncher(temp);
    shell.requires("command -v zstd && /usr/bin/python3 -c 'import numpy'", "zstd or NumPy");
    shell.set("JAVA_HOME", System.getProperty("java.home"));
    shell.set("CLASSPATH", CLASS_PATH);
    shell.output(FILES);
    for (MatchResult example : EXAMPLE.matcher(read(page)).results().toList()) {
      String language = example.group(1);
      String code = example.group(2);
      String printed = shell.output(script(language, code, shell.folder));
      String shown = language.equals("console") ? lines(code, false) : example.group(3);
      if (shown != null) {
        assertThat(printed.stripTrailing()).as(code).isEqualTo(shown.stripTrailing());
      }
    }
  }

  private static String script(String language, String code, Path folder) throws IOException {
    return switch (language) {
      case "console" -> lines(code, true);
      case "java" -> {
        compile(Files.writeString(folder.resolve("Example.java"), JAVA_PREAMBLE + code + "}"));
        yield "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp \".:$CLASSPATH\" Example";
      }
      case "python" -> "/usr/bin/python3 <<'END'\n" + code + "END\n";
      default -> code;
    };
  }

  /** Compiles in this JVM, where the compiler is warm. */
  private static void compile(Path source) {
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    int status = javac.run(System.out, System.err, "-cp", CLASS_PATH, source.toString());
    assertThat(status).as(read(source)).isZero();
  }

  /** The commands of a transcript without their prompts, or else what they print. */
  private static String lines(String transcript, boolean commands) {
    return transcript
        .lines()
        .filter(line -> line.startsWith("$ ") == commands)
        .map(line -> commands ? line.substring(2) : line)
        .collect(Collectors.joining("\n"));
  }

  static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
