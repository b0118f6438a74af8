package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  @TempDir Path folder;

  @Test
  void buildsVerifiesAndInvertsBanana() throws IOException {
    assertThat(run("banana", "build --sa @sa --lcp @lcp --bwt @bwt --width 1 -").bytes()).isEmpty();
    assertThat(hex("sa")).isEqualTo("050301000402");
    assertThat(hex("lcp")).isEqualTo("000103000002");
    assertThat(folder.resolve("bwt")).hasContent("nnbaaa");
    assertThat(run("banana", "verify --sa @sa --lcp @lcp --bwt @bwt -").bytes()).isEmpty();
    assertThat(run("", "unbwt @bwt").text()).isEqualTo("banana");

    Files.write(folder.resolve("lcp"), new byte[] {0, 1, 2, 0, 0, 2});
    Run faulty = run("banana", "verify --sa @sa --lcp @lcp -");
    assertThat(faulty.status).isEqualTo(1);
    assertThat(faulty.err).endsWith("lcp is wrong at row 2: it holds 2, not 3\n");
  }

  @Test
  void invertsWhateverItBuilt() {
    String[][] examples = {
      {"--layout libsais", "bwt", "banana", "banana"},
      {"--sentinel", "bwt", "mississippi", "mississippi"},
      {"--symbols u16", "bwt", "abcdab", "abcdab"},
      {"--symbols u32 --sentinel", "bwt.npy", "abcdwxyz", "abcdwxyz"},
      {"--format fasta", "bwt.npy", ">a\nAC\n>b\n>c\ngt\n", "AC$$GT$"},
      {"--format doc-per-line --terminator 10", "bwt.fa", "b\na\n", "b\na\n"},
      {"--format raw", "bwt", "", ""}
    };
    for (String[] example : examples) {
      String options = "--sa @sa --bwt @" + example[1] + " " + example[0] + " -";
      run(example[2], "build " + options).bytes();
      run(example[2], "verify " + options).bytes();
      assertThat(run("", "unbwt @" + example[1]).text()).isEqualTo(example[3]);
    }
  }

  @Test
  void invertsABwtFromElsewhere() {
    assertThat(run("nnbaaa", "unbwt --primary 3 -").text()).isEqualTo("banana");
    assertThat(run("annbaa", "unbwt --primary 4 --layout libsais -").text()).isEqualTo("banana");
    assertThat(run("annb$aa", "unbwt --primary 4 --sentinel -").text()).isEqualTo("banana");
    assertThat(run("GC$$GGAA", "unbwt --terminator $ -").text()).isEqualTo("AGG$AGC$");
    run("nnbaaa", "unbwt -").failsWith("--primary");
    run("nnbaaa", "unbwt --primary 6 -").failsWith("from 0 to 5");
    run("aabb", "unbwt --primary 0 -o @text -").failsWith("no text's BWT");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void replacesTheTableStepOfCorpusTools() throws IOException {
    run("ab\nab\n", "pack --format doc-per-line --layout dedup -o @data.jsonl -").bytes();
    run("", "build --layout dedup --sa @table @data.jsonl").bytes();
    assertThat(hex("table")).isEqualTo("0b030c040d05020a0e060f0701090008");

    run("\1\0\0\1\t\0\2\0", "pack --symbols u16 --separator 9 --layout infini-gram -o @t -")
        .bytes();
    run("", "build --layout infini-gram --sa @table @t").bytes();
    assertThat(hex("table")).isEqualTo("0402080006");
    run("", "verify --layout infini-gram --sa @table @t").bytes();

    run("", "build --layout tokengrams --sa @table -r 0:2 @t").bytes();
    assertThat(hex("table")).isEqualTo("0100000000000000" + "0400000000000000");
  }

  @Test
  void aDryRunPrintsThePlanAndWritesNothing() {
    assertThat(run("banana", "build --sa @sa --shard 1/2 --dry-run -").text())
        .contains("rows: 3:6", "passes: ", "memory: ", "temporary disk: 0", "sa, 12 bytes");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void explainsWhatItRefuses() throws IOException {
    Files.writeString(folder.resolve("b.primary"), "banana");
    run("", "build @b.primary").failsWith("--sa, --lcp and --bwt");
    run("", "build --sa @b.primary @b.primary").failsWith("is also an input");
    run("", "build --bwt @b @b.primary").failsWith("b.primary is also an input");
    run("", "build --sa - @b.primary").failsWith("takes a file");
    run("", "build --sa @sa --shard 2 @b.primary").failsWith("like 0/16");
    run("", "build --sa @sa --shard 2/2 @b.primary").failsWith("no shard 2/2");
    run("", "build --sa @sa.npy --shard 0/2 @b.primary").failsWith("cannot be joined");
    run("", "build --sa @sa --width 9 @b.primary").failsWith("from 1 to 8");
    run("", "build --sa @sa -r 6 @b.primary").failsWith("out of range");
    run("", "build --sa @sa -r 0,1,3 @b.primary").failsWith("consecutive");
    run("", "build --bwt @bwt --symbols words @b.primary").failsWith("dictionary");
    run("", "verify --lcp @lcp @b.primary").failsWith("--sa");
    run("", "verify --sa @sa @b.primary").failsWith("no such file");
    assertThat(folder.toFile().list()).containsExactly("b.primary");
  }

  @Test
  void arraysInTheInputFolderAreNoInput() throws IOException {
    Files.createDirectory(folder.resolve("d"));
    Files.writeString(folder.resolve("d/a"), "banana");
    Files.writeString(folder.resolve("d/b"), "ananas!");
    String arrays = "--sa @d/x.sa --lcp @d/x.lcp --bwt @d/x.bwt @d";
    run("", "build --sa @sa @d").bytes();
    for (int round = 0; round < 2; round++) {
      Run built = run("", "build " + arrays);
      assertThat(built.status).isZero();
      assertThat(built.messages()).contains("warning", "x.sa is in an input folder");
      assertThat(hex("d/x.sa")).isEqualTo(hex("sa"));
      run("", "verify " + arrays).bytes();
    }
    for (String name : new String[] {"x.lcp", "x.bwt", "x.bwt.primary"}) {
      Files.delete(folder.resolve("d").resolve(name));
    }
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("d/x.sa"));
    assertThat(run("", "find -e ana --columns count --sa @link @d").lines()).endsWith("4");

    // An array of another text cannot be told from a document. Nor can b from the BWT of a.
    Files.writeString(folder.resolve("d/c"), "more");
    run("", "build --sa @d/x.sa @d").failsWith("also an input", "delete it");
    Files.delete(folder.resolve("d/c"));
    Files.delete(folder.resolve("d/x.sa"));
    run("", "build --sa @d/b @d").failsWith("also an input");
    run("", "build --bwt @d/b @d").failsWith("also an input");
    assertThat(folder.resolve("d/b")).hasContent("ananas!");
  }

  /** A word that starts with an at sign names a file in the folder. */
  private Run run(String in, String command) {
    Object[] words = Run.words(command);
    for (int i = 0; i < words.length; i++) {
      String word = words[i].toString();
      words[i] = word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word;
    }
    return Run.of(in.getBytes(UTF_8), "", words);
  }

  private String hex(String name) throws IOException {
    return HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(name)));
  }
}
