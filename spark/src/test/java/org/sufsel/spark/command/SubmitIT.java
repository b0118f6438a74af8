package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as spark-submit runs it, with nothing but Spark beside it and no vector module. */
class SubmitIT {
  private static final String JAR = System.getProperty("sufsel.jar");

  @TempDir Path folder;

  @Test
  void theJarHoldsNoClassThatSparkMightHave() throws IOException {
    try (JarFile jar = new JarFile(JAR)) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("org/sufsel/"));
    }
  }

  @Test
  void aBuildReadsItsInputWithSparksZstdAndOurJackson() throws Exception {
    byte[] record = "{\"text\": \"banana\"}\n".getBytes(UTF_8);
    Files.write(folder.resolve("in.jsonl.zst"), Zstd.compress(record));
    assertThat(submit("build", "--bwt", "bwt", "--stats", "in.jsonl.zst")).as(messages()).isZero();
    assertThat(Run.joined(folder.resolve("bwt"))).asString(UTF_8).isEqualTo("annb$aa");
    assertThat(messages()).contains("task-seconds: ");
    assertThat(Run.names(folder)).containsExactly("bwt", "bwt.primary", "err", "in.jsonl.zst");
  }

  @Test
  void aMistakeEndsWithOneLineAndStatusTwo() throws Exception {
    assertThat(submit("select", "-r", "0", "missing")).isEqualTo(2);
    assertThat(messages().lines().toList().getLast()).startsWith("sufsel: ").contains("missing");
    assertThat(messages()).doesNotContain("Exception");
  }

  private String messages() throws IOException {
    return Files.readString(folder.resolve("err"));
  }

  private int submit(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getenv("SPARK_HOME") + "/jars/*"));
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[1]"));
    command.addAll(List.of("--conf", "spark.ui.enabled=false", JAR));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(folder.resolve("err").toFile())
        .start()
        .waitFor();
  }
}
