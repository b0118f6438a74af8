package org.sufsel.cli.launch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.sufsel.cli.Sufsel;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.VectorModule;

/**
 * Runs typical commands once, while the launcher records the JVM's ahead-of-time cache. The classes
 * and lambdas that they touch are then ready at the start of every real run.
 */
final class AotTraining {
  private static final List<String> COMMANDS =
      List.of(
          "select -r 50%+10 TEXT",
          "select -r 0,-1,1:3 --sentinel --columns rank,lcp --output-format jsonl --stats -",
          "select --quantiles 16 --symbols u16 --threads 2 --memory 128M -o OUT TEXT",
          "select --quantiles 1024 TEXT",
          "bwt --sentinel TEXT",
          "tree -r 50%+10 TEXT",
          "sort -p ::1000 TEXT",
          "rank -p 0 TEXT",
          "find -e a --rows --limit 3 TEXT",
          "find -e a TEXT",
          "rank -p ::1000 TEXT",
          "profile --samples 16 TEXT",
          "build --memory 128M --sa OUT --lcp OUT.lcp --bwt OUT.bwt TEXT",
          "verify --sa OUT TEXT",
          "find -e a --sa OUT TEXT",
          "find -e abcd --next --longest suffix --sa OUT TEXT",
          "find -e a --rows --limit 3 --sa OUT TEXT",
          "dedup TEXT",
          "dedup --against TEXT --output-format jsonl TEXT",
          "overlap --query TEXT TEXT",
          "select --help",
          "--version");

  /** These read a gzipped FASTA file from standard input, and then what was packed from it. */
  private static final List<String> GENOME_COMMANDS =
      List.of(
          "select -r 50%+10 -",
          "dedup -",
          "pack -o OUT -",
          "select -r 50%+10 OUT",
          "find -e ACGTAC --both-strands --rows -");

  /** One text short enough for the full sort, and one long enough for the scan engine. */
  private static final List<Integer> LENGTHS = List.of(100, 9 << 17);

  private AotTraining() {}

  static void run() throws IOException {
    Path folder = Files.createTempDirectory("sufsel");
    Path text = folder.resolve("text");
    Path out = folder.resolve("out");
    try {
      for (int length : LENGTHS) {
        byte[] symbols = withRepeats(length);
        Files.write(text, symbols);
        for (String command : COMMANDS) {
          train(command, symbols, text, out);
        }
        byte[] genome = gzippedFasta(symbols);
        for (String command : GENOME_COMMANDS) {
          train(command, genome, text, out);
        }
      }
      VectorModule.loadFor(Long.MAX_VALUE); // The module is not cached, but what loads it is.
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.toList().reversed()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Random letters with a run and a copy, which lead to the code that real texts need. */
  private static byte[] withRepeats(int length) {
    byte[] text = new byte[length];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < length; i++) {
      text[i] = (byte) random.nextInt('a', 'q');
    }
    Arrays.fill(text, 0, length / 32, (byte) ' ');
    System.arraycopy(text, length / 2, text, length / 4, length / 32);
    return text;
  }

  private static byte[] gzippedFasta(byte[] random) throws IOException {
    StringBuilder fasta = new StringBuilder();
    for (int i = 0; i < random.length; i++) {
      fasta.append(i % 6000 == 0 ? "\n>contig\n" : i % 60 == 0 ? "\n" : "");
      fasta.append("ACGt".charAt(random[i] & 3));
    }
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(compressed)) {
      gzip.write(fasta.toString().getBytes(US_ASCII));
    }
    return compressed.toByteArray();
  }

  private static void train(String command, byte[] symbols, Path text, Path out) {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.replaceAll(word -> word.equals("TEXT") ? text.toString() : word);
    words.replaceAll(word -> word.startsWith("OUT") ? out + word.substring(3) : word);
    Console console =
        new Console(
            new ByteArrayInputStream(symbols),
            OutputStream.nullOutputStream(),
            System.err,
            Console.Terminals.NONE);
    Sufsel.run(console, words.toArray(String[]::new));
  }
}
