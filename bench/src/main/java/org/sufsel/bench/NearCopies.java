package org.sufsel.bench;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SplittableRandom;

/** Texts of any length in which many windows share a core but differ, to crowd {@code dedup}. */
enum NearCopies {
  /** A random number, padded with spaces to 80 columns. */
  PADDED_RECORDS,
  /** Up to 400 letters with a period of up to 12. */
  SHORT_PERIODS,
  /** One notice of 600 letters, with a random year and name in it. */
  LICENCES,
  /** Random bits, one in 20 of them a one. */
  SPARSE_BITS,
  /** Ever longer substrings of one string, each with another letter at both ends. */
  NESTED_SUBSTRINGS;

  private static final String FIXED = letters(new SplittableRandom(0), 2000);

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  byte[] generate(int length) {
    SplittableRandom random = new SplittableRandom(name().hashCode());
    StringBuilder text = new StringBuilder(length);
    while (text.length() < length) {
      text.append(piece((double) text.length() / length, random));
    }
    return text.substring(0, length).getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The next part of a text, of which the share {@code done} is written. */
  private String piece(double done, SplittableRandom random) {
    return switch (this) {
      case PADDED_RECORDS -> (random.nextInt(1 << 30) + " ".repeat(80)).substring(0, 80);
      case SHORT_PERIODS ->
          letters(random, random.nextInt(1, 13)).repeat(400).substring(0, random.nextInt(400));
      case LICENCES ->
          FIXED.substring(0, 200)
              + random.nextInt(1980, 2030)
              + FIXED.substring(200, 230)
              + letters(random, random.nextInt(5, 15))
              + FIXED.substring(230, 600);
      case SPARSE_BITS -> random.nextInt(20) == 0 ? "1" : "0";
      case NESTED_SUBSTRINGS -> {
        int size = 20 + (int) (done * done * done * 980);
        int from = random.nextInt(FIXED.length() - size);
        yield FIXED.substring(from, from + size) + (char) random.nextInt(128, 256);
      }
    };
  }

  static String letters(SplittableRandom random, int count) {
    StringBuilder letters = new StringBuilder(count);
    random.ints(count, 'a', 'z' + 1).forEach(letters::appendCodePoint);
    return letters.toString();
  }
}
