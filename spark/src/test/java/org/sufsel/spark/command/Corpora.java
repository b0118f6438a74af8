package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** Documents that borrow from each other, with characters of several bytes, and files of them. */
final class Corpora {
  private static final List<String> WORDS =
      List.of("the", "Cat,", "cat", "sat", "é", "on", "日本", "a", "mat.", "dog", "ran", "far");

  private Corpora() {}

  static List<String> documents(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> documents = new ArrayList<>(List.of(words(random, 80), ""));
    while (documents.size() < count) {
      String other = documents.get(random.nextInt(documents.size()));
      int from = random.nextInt(other.length() + 1);
      documents.add(
          switch (random.nextInt(8)) {
            case 0 -> other;
            case 1 -> words(random, 5) + "=".repeat(random.nextInt(300));
            case 2, 3, 4 -> words(random, 30) + other.substring(from) + words(random, 9);
            default -> words(random, random.nextInt(150));
          });
    }
    return documents;
  }

  /** Every third record has no id. The ranks run backwards, with ties. */
  static String record(int number, String text) {
    String id = number % 3 == 0 ? "" : "\"id\": \"d" + number + "\", ";
    return "{%s\"rank\": %d, \"text\": \"%s\"}\n".formatted(id, rank(number), text);
  }

  static int rank(int number) {
    return 20 - number / 2;
  }

  /** Writes consecutive documents to each file, the last of which gets none. */
  static void write(List<String> documents, Path folder, String... names) throws IOException {
    int size = Math.ceilDiv(documents.size(), names.length - 1);
    for (int i = 0; i < names.length; i++) {
      Path file = folder.resolve(names[i]);
      Files.createDirectories(file.getParent());
      try (OutputStream plain = Files.newOutputStream(file);
          OutputStream out = names[i].endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
        for (int n = i * size; n < Math.min(documents.size(), (i + 1) * size); n++) {
          out.write(record(n, documents.get(n)).getBytes(UTF_8));
        }
      }
    }
  }

  private static String words(SplittableRandom random, int count) {
    return random
        .ints(count, 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" "));
  }
}
