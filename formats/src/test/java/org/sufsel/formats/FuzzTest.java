package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sufsel.formats.Samples.compress;
import static org.sufsel.formats.Samples.concat;
import static org.sufsel.formats.Samples.utf8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs Jazzer in a JVM of its own. A failure keeps the folder, with the input that caused it.
 *
 * <p>The seed alone picks the inputs. So the fuzzer neither rereads its folder on a timer nor sees
 * the vocabulary's randomly seeded hashes, and attaching its agent waits on no signal.
 */
class FuzzTest {
  @Test
  void parsersSurviveFuzzing(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws Exception {
    writeSeeds(Files.createDirectory(folder.resolve("seeds")));
    long runs = Long.getLong("sufsel.fuzz.runs", 3_000);
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "-XX:+StartAttachListener",
                "-Djdk.attach.allowAttachSelf=true",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + ParserFuzzer.class.getName(),
                "--instrumentation_includes=org.sufsel.formats.**",
                "--instrumentation_excludes=org.sufsel.formats.words.Vocabulary",
                "--custom_hook_includes=org.sufsel.formats.**",
                "-reload=0",
                "-seed=" + Long.getLong("sufsel.seed", 1),
                "-runs=" + runs,
                "-max_len=2048",
                "seeds")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = jazzer.waitFor();
    String output = Files.readString(log, ISO_8859_1);
    // libFuzzer says "fuzz target exited" for any exit of the JVM, such as on SIGTERM or SIGHUP.
    assertThat(status).as("%s%nin %s", output, folder).isZero();
    assertThat(output).contains("Instrumented org.sufsel.formats.", "Done " + runs + " runs");
  }

  private static void writeSeeds(Path folder) throws IOException {
    byte[] fasta = utf8(">a b\r\nACgt\n\n>c\nN");
    List<byte[]> samples =
        List.of(
            fasta,
            utf8("@a\nAC\n+\n@I\n"),
            utf8("{\"id\":1,\"text\":\"é\\ud83d\\ude00\"}\n"),
            utf8("-1.50e3 10\n.5"),
            concat(compress("gz", fasta), compress("gz", fasta)),
            compress("zst", fasta),
            Samples.npy(1, ">i2", 1, 2, 3),
            Samples.llmc(2, 1, 2, 3),
            Samples.megatronIndex(),
            PackTest.version1());
    for (int reader = 0; reader < ParserFuzzer.READERS.size(); reader++) {
      for (int i = 0; i < samples.size(); i++) {
        Files.write(
            folder.resolve(reader + "-" + i), concat(new byte[] {(byte) reader}, samples.get(i)));
      }
    }
  }
}
