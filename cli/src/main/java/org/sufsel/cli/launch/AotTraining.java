package org.sufsel.cli.launch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.sufsel.cli.Sufsel;
import org.sufsel.cli.process.Console;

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
          "bwt --sentinel TEXT",
          "tree -r 50%+10 TEXT",
          "sort -p ::1000 TEXT",
          "rank -p 0 TEXT",
          "find -e a --rows --limit 3 TEXT",
          "find -e a TEXT",
          "build --sa OUT TEXT",
          "find -e a --sa OUT TEXT",
          "find -e abcd --next --longest suffix --sa OUT TEXT",
          "find -e a --rows --limit 3 --sa OUT TEXT",
          "dedup TEXT",
          "dedup --against TEXT --output-format jsonl TEXT",
          "overlap --query TEXT TEXT",
          "select --help");

  /** These read a gzipped FASTA file from standard input, and then what was packed from it. */
  private static final List<String> GENOME_COMMANDS =
      List.of("select -r 50%+10 -", "dedup -", "pack -o OUT -", "select -r 50%+10 OUT");

  /** One text short enough for the full sort, and one long enough for the scan engine. */
  private static final List<Integer> LENGTHS = List.of(100, 1 << 20);

  private AotTraining() {}

  static void run() throws IOException {
    Path text = Files.createTempFile("sufsel", ".txt");
    Path out = Files.createTempFile("sufsel", ".out");
    try {
      for (int length : LENGTHS) {
        byte[] symbols = new byte[length];
        new SplittableRandom(0).nextBytes(symbols);
        Files.write(text, symbols);
        for (String command : COMMANDS) {
          train(command, symbols, text, out);
        }
        byte[] genome = gzippedFasta(symbols);
        for (String command : GENOME_COMMANDS) {
          train(command, genome, text, out);
        }
      }
    } finally {
      Files.delete(text);
      Files.delete(out);
    }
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
    words.replaceAll(word -> word.equals("OUT") ? out.toString() : word);
    Console console =
        new Console(
            new ByteArrayInputStream(symbols),
            OutputStream.nullOutputStream(),
            System.err,
            Console.Terminals.NONE);
    Sufsel.run(console, words.toArray(String[]::new));
  }
}
