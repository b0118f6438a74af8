package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code ./sufsel} as a user does: from a shell, through a link, in another folder. */
class LauncherIT {
  private Shell shell;
  private Path folder;

  @BeforeEach
  void linkTheLauncher(@TempDir Path temp) throws IOException {
    shell = Shell.withLauncher(temp);
    folder = shell.folder;
  }

  @Test
  void printsDataAndNothingElse() throws Exception {
    assertThat(shell.run("printf banana > é && LC_ALL=C sufsel bwt é").text()).isEqualTo("nnbaaa");
    assertThat(shell.run("sufsel --version").text()).matches("sufsel \\d+\\.\\d+\\.\\d+.*\n");
    assertThat(shell.run("sufsel help bwt").text()).startsWith("Usage: sufsel bwt");
    shell.run("sufsel bwt absent").failsWith("absent: no such file");
  }

  @Test
  void theExamplesInTheHelpWork() throws Exception {
    List<String> topics = new ArrayList<>(Sufsel.commandNames());
    topics.add("");
    for (String topic : topics) {
      String help = Run.of("", topic, "--help").text();
      String examples = help.substring(help.lastIndexOf("Examples:") + "Examples:".length());
      assertThat(examples).contains("sufsel " + topic);
      assertThat(shell.output("set -o pipefail" + examples)).as(examples).isNotEmpty();
    }
  }

  @Test
  void readsAndWritesPipes() throws Exception {
    String script =
        """
        mkfifo fifo
        cat fifo &
        sufsel bwt --ranks-from <(echo 0:3) -o fifo <(printf banana)
        wait
        printf banana | sufsel bwt -r 3: -o >(cat) - | cat
        sufsel bwt -o /dev/null LICENSE
        test -p fifo -a -c /dev/null
        """;
    assertThat(shell.run(script).text()).isEqualTo("nnbaaa");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    assertThat(shell.run("set -o pipefail; sufsel select -r : LICENSE | head -c 4").text())
        .isEqualTo("rank");
  }

  @Test
  void packWritesToAPipeAndPutsNothingBesideIt() throws Exception {
    String script =
        """
        set -o pipefail
        seq 200000 > text
        sufsel pack -o /dev/stdout text | head -c 1 | wc -c
        mkdir out && mkfifo out/fifo
        for layout in raw dedup infini-gram; do
          cat out/fifo > copy &
          sufsel pack --layout $layout -o out/fifo text
          wait
          test -s copy
        done
        ls out
        """;
    assertThat(shell.output(script)).isEqualToIgnoringWhitespace("1 fifo");
  }

  @Test
  void aJvmThatCannotStartIsNotTakenForAnAnswer() throws Exception {
    String find = " sufsel find -e an --columns count --no-header b";
    shell.output("printf banana > b; sufsel -V");
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      assertThat(shell.output(variable + "=-XX:+UseG1GC" + find)).isEqualTo("2\n");
    }
    shell.run("SUFSEL_JAVA_OPTS=-XX:+NoSuchOption" + find).failsWith("NoSuchOption");
    shell.run("ulimit -v 400000;" + find).failsWith("ulimit -v");
  }

  @Test
  void aHugeNameOrLineIsPrintedOrGetsACapThatWillDo() throws Exception {
    Files.writeString(folder.resolve("a.fa"), ">" + "n".repeat(12_000_000) + "\nA\n");
    Files.writeString(folder.resolve("lines"), "x".repeat(12_000_000));
    String script =
        """
        sufsel select -r 0 --columns name --no-header --memory 72M a.fa | wc -c
        sufsel select -r 0 --columns bwt,context --no-header --symbols lines --memory 72M lines | wc -c
        sufsel pack --layout raw -o raw --memory 72M a.fa
        """;
    assertThat(shell.output(script)).isEqualToIgnoringWhitespace("12000001 24000002");
    String tree = "sufsel tree -r 0 --symbols lines -o tree lines ";
    Run refused = shell.run(tree + "--memory 72M");
    refused.failsWith("use --memory");
    shell.output(tree + refused.err.substring(refused.err.indexOf("--memory")));
    assertThat(Files.size(folder.resolve("tree"))).isGreaterThan(12_000_000);
  }

  @Test
  void graphvizDrawsLongLabels() throws Exception {
    shell.requires("command -v dot", "Graphviz");
    String script =
        "seq 9000 | sufsel tree -r 0:2 --output-format dot --context 20000 - | dot -Tsvg";
    assertThat(shell.output(script)).contains("</svg>");
  }

  @Test
  void anySizeThatTheProgramTakesStartsTheJvm() throws Exception {
    String script =
        "for m in 72M 0096m 1.5GiB 134217728 16T; do sufsel bwt -r 0 --memory $m é; done";
    assertThat(shell.run("printf a > é; " + script).text()).isEqualTo("aaaaa");
    shell.run("sufsel bwt --memory=1K LICENSE").failsWith("too small");
    shell.run("sufsel bwt --memory 99999999999G LICENSE").failsWith("too large");
  }

  /** The run waits on its input, with its partial output and its spool open. */
  @Test
  void aSignalLeavesNoFile() throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Process process = shell.start("exec sufsel bwt --tmp out -o out/bwt -");
    process.getOutputStream().write(new byte[1 << 20]);
    process.getOutputStream().flush();
    assertThat(out.toFile().list()).hasSize(1);
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void selectStaysUnderTheMemoryCap() throws Exception {
    writeRandomText(24 << 20);
    assertStaysUnder(96, "select -r 0:2000000 -o /dev/null text");
  }

  /** The arrays take 72M, so the first cap cannot hold them, and the second only just can. */
  @ParameterizedTest
  @ValueSource(ints = {80, 160})
  void buildStaysUnderTheMemoryCap(int megabytes) throws Exception {
    writeRandomText(8 << 20);
    assertStaysUnder(megabytes, "build --sa sa --lcp lcp --bwt bwt --tmp . text");
    assertThat(folder.resolve("lcp")).hasSize(32 << 20);
  }

  /** The window grows the heap, which must be given back before the rows take their share. */
  @Test
  void decodesLargeWindowsWithinTheCapAndWithoutWarnings() throws Exception {
    shell.requires("command -v xz zstd", "xz or zstd");
    shell.output(
        """
        seq 2000000 > text
        xz -k -0 --lzma2=preset=0,dict=32M text
        zstd -q -1 --long=25 < text > text.zst
        """);
    for (String file : List.of("text.xz", "text.zst")) {
      assertStaysUnder(100, "select -r 0:1000000 -o /dev/null 2>> messages " + file);
    }
    assertThat(folder.resolve("messages")).content().matches("(sufsel: read .*\n){2}");
  }

  @Test
  void aZstdDecoderThatCannotBeUnpackedIsExplained() throws Exception {
    shell.requires("test -d /proc && command -v zstd", "zstd or /proc");
    shell
        .run("echo a | zstd | SUFSEL_JAVA_OPTS=-Djava.io.tmpdir=/proc sufsel bwt -")
        .failsWith("cannot be loaded from /proc");
  }

  /** The decoder cannot be unpacked into the usual folder, as where that is mounted noexec. */
  @Test
  void theZstdDecoderIsUnpackedInTmp() throws Exception {
    shell.requires("test -d /proc && command -v zstd", "zstd or /proc");
    String script =
        "printf a | zstd | JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=/proc sufsel bwt --tmp . -";
    assertThat(shell.output(script)).isEqualTo("a");
  }

  @Test
  void theComparisonEngineFitsTheCapThatItAsksFor() throws Exception {
    String select = "seq 100000 | sufsel select -r 50% --columns position -";
    Run refused = shell.run(select + " --engine comparison --memory 72M");
    refused.failsWith("use --memory");
    String advice = refused.err.substring(refused.err.indexOf("--memory"));
    assertThat(shell.run(select + " --engine comparison " + advice).text())
        .isEqualTo(shell.run(select).text());
  }

  /** A limit on the size of files stands in for a full disk, which only root could arrange. */
  @Test
  void aDiskTooSmallForTheDecodedTextNamesTmp() throws Exception {
    shell
        .run(
            "seq 500000 | gzip > a.gz; mkdir t; sufsel -V >/dev/null; ulimit -f 1024; sufsel bwt --tmp t a.gz")
        .failsWith("a.gz", "--tmp");
    assertThat(folder.resolve("t")).isEmptyDirectory();
  }

  private void writeRandomText(int length) throws IOException {
    byte[] text = new byte[length];
    new SplittableRandom(1).nextBytes(text);
    Files.write(folder.resolve("text"), text);
  }

  /** Runs a command under a cap, and samples the anonymous memory that the kernel reports. */
  private void assertStaysUnder(int megabytes, String arguments) throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/status")), "this system has no RssAnon");
    String script =
        """
        sufsel %s --memory %dM &
        while grep RssAnon /proc/$!/status 2>/dev/null; do sleep 0.02; done
        wait $!
        """
            .formatted(arguments, megabytes);
    assertThat(shell.run(script).lines())
        .isNotEmpty()
        .allMatch(line -> Long.parseLong(line.replaceAll("\\D", "")) <= megabytes << 10);
  }

  @Test
  void aClosedStandardInputIsAnErrorOnlyIfItIsRead() throws Exception {
    shell.run("sufsel select -r 0 - <&-").failsWith("standard input is closed");
    shell.run("sufsel select -r 0 /dev/stdin <&-").failsWith("standard input is closed");
    assertThat(shell.run("printf banana > b && sufsel bwt b <&-").text()).isEqualTo("nnbaaa");
  }
}
