package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;

/** Inputs of every kind, each long enough for many blocks and slices. */
final class Texts {
  private Texts() {}

  static void writeTo(Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    write(folder.resolve("plain"), letters(random, "eeetttaaonis  \n\0\u00ff", 400_000));
    write(folder.resolve("prose"), letters(random, "etao  ", 200_000));
    write(folder.resolve("tokens"), "\u00ff\u00ff" + letters(random, "\0\1\u00fe", 300_000));
    write(folder.resolve("fib"), fibonacci(250_000));
    write(folder.resolve("zeros"), "\0".repeat(300_000));
    write(folder.resolve("empty"), "");
    write(folder.resolve("ranks"), "0\n17\n50%+3\n-1\n");
    String gene = letters(random, "ACGT", 3000);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("genome.fa.gz")))) {
      for (int contig = 0; contig < 60; contig++) {
        String bases =
            letters(random, "ACGT", random.nextInt(2000)) + "N".repeat(random.nextInt(900)) + gene;
        out.write((">contig" + contig + "\n" + bases + "\n").getBytes(ISO_8859_1));
      }
    }
    Run.onOneMachine("pack -o @/packed @/genome.fa.gz".replace("@", folder.toString())).succeeded();
  }

  private static String letters(SplittableRandom random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  private static String fibonacci(int length) {
    String word = "ab";
    for (int previous = 1; word.length() < length; previous = word.length() - previous) {
      word += word.substring(0, previous);
    }
    return word.substring(0, length);
  }

  private static void write(Path file, String bytes) throws IOException {
    Files.writeString(file, bytes, ISO_8859_1);
  }
}
