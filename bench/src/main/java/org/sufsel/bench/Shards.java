package org.sufsel.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A folder of JSON Lines files, whose documents have so many bytes in all. */
record Shards(String name, Path folder, long bytes) {
  /** What stands for each byte in a string. It is read as Latin-1. */
  private static final byte[][] ESCAPES =
      IntStream.range(0, 256).mapToObj(b -> escape(b).getBytes(UTF_8)).toArray(byte[][]::new);

  /** Deals so many documents, in order, to so many files in a new folder below {@code parent}. */
  static Shards write(Path parent, String name, int files, int count, IntFunction<byte[]> documents)
      throws IOException {
    Path folder = Files.createTempDirectory(parent, "shards");
    long bytes = 0;
    for (int file = 0, number = 0; file < files; file++) {
      Path path = folder.resolve("%05d.jsonl".formatted(file));
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 20)) {
        for (; number < (file + 1L) * count / files; number++) {
          byte[] document = documents.apply(number);
          out.write(("{\"id\": " + number + ", \"text\": \"").getBytes(UTF_8));
          out.write(escape(document));
          out.write("\"}\n".getBytes(UTF_8));
          bytes += document.length;
        }
      }
    }
    return new Shards(name, folder, bytes);
  }

  private static byte[] escape(byte[] document) {
    byte[] escaped = new byte[6 * document.length];
    int size = 0;
    for (byte symbol : document) {
      for (byte b : ESCAPES[symbol & 0xff]) {
        escaped[size++] = b;
      }
    }
    return Arrays.copyOf(escaped, size);
  }

  private static String escape(int symbol) {
    return switch (symbol) {
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      case '"', '\\' -> "\\" + (char) symbol;
      default -> symbol < ' ' ? "\\u%04x".formatted(symbol) : Character.toString(symbol);
    };
  }
}
