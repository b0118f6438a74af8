package org.sufsel.bench;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SplittableRandom;

/** Repetitive texts of any length, each of which stalls some simpler way of comparing suffixes. */
enum Family {
  ZEROS,
  /** abab… */
  PERIOD_2,
  /** a²⁰b, repeated. */
  PERIOD_21,
  /** a²⁰⁰b, repeated: runs inside a period that is too long to count as a run. */
  PERIOD_201,
  /** 37 random letters, repeated. */
  PERIOD_37,
  /** 131 random letters, repeated. */
  PERIOD_131,
  /** 1,000 random letters, repeated. */
  PERIOD_1000,
  /** aᵐ b aᵐ b aᵐ. */
  PEEL,
  /** ab aab aaab … */
  STAIRS,
  /** Runs of 1 to 20,000 a's, each ended by a larger or a smaller letter. */
  RUNS,
  /** Runs of 300 to 700 a's, ended likewise: too many for any cache. */
  SHORT_RUNS,
  /** Long runs of abc, each ended by a random letter. */
  BROKEN_PERIODS,
  /** A random text, written twice. */
  COPY,
  /** 64 copies of a random block, with 4 changes in each. */
  MUTATED_COPIES,
  FIBONACCI,
  /** The Fibonacci word over a¹⁵b and a¹⁵bA. */
  FIBONACCI_OF_RUNS,
  THUE_MORSE,
  /** The fixed point of a → ab, b → aa. */
  PERIOD_DOUBLING,
  /** From a, w becomes wwwww and then b or A, in turn. */
  NESTED,
  /** Zimin's word: abacaba… */
  ZIMIN;

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  byte[] generate(int length) {
    SplittableRandom random = new SplittableRandom(name().hashCode());
    StringBuilder text = new StringBuilder(length);
    for (int step = 0; text.length() < length; step++) {
      text.append(piece(text, step, length, random));
    }
    return text.substring(0, length).getBytes(StandardCharsets.ISO_8859_1);
  }

  /** What comes after {@code text}, which has had {@code step} pieces. */
  private String piece(StringBuilder text, int step, int length, SplittableRandom random) {
    return switch (this) {
      case ZEROS -> "\0".repeat(length);
      case PERIOD_2 -> "ab".repeat(length / 2 + 1);
      case PERIOD_21 -> "a".repeat(20) + "b";
      case PERIOD_201 -> "a".repeat(200) + "b";
      case PERIOD_37 -> letters(random, 37).repeat(length / 37 + 1);
      case PERIOD_131 -> letters(random, 131).repeat(length / 131 + 1);
      case PERIOD_1000 -> letters(random, 1000).repeat(length / 1000 + 1);
      case PEEL -> "a".repeat(length / 3) + "b";
      case STAIRS -> "a".repeat(step + 1) + "b";
      case RUNS -> "a".repeat(random.nextInt(1, 20_001)) + (random.nextBoolean() ? "b" : "A");
      case SHORT_RUNS -> "a".repeat(random.nextInt(300, 701)) + (random.nextBoolean() ? "b" : "A");
      case BROKEN_PERIODS -> "abc".repeat(random.nextInt(2000)) + letters(random, 1);
      case COPY -> letters(random, length / 2 + 1).repeat(2);
      case MUTATED_COPIES ->
          step == 0
              ? letters(random, length / 64 + 1)
              : mutated(text.substring(0, length / 64 + 1), random);
      case FIBONACCI -> fibonacci("a", "b", length);
      case FIBONACCI_OF_RUNS -> fibonacci("a".repeat(15) + "b", "a".repeat(15) + "bA", length);
      case THUE_MORSE -> Integer.bitCount(step) % 2 == 0 ? "ab" : "ba";
      case PERIOD_DOUBLING -> Integer.numberOfTrailingZeros(step + 1) % 2 == 0 ? "a" : "b";
      case NESTED -> step == 0 ? "a" : text.toString().repeat(4) + (step % 2 == 1 ? "b" : "A");
      case ZIMIN -> Character.toString('a' + step) + text;
    };
  }

  private static String letters(SplittableRandom random, int count) {
    StringBuilder letters = new StringBuilder(count);
    random.ints(count, 'a', 'e').forEach(letters::appendCodePoint);
    return letters.toString();
  }

  private static String mutated(String block, SplittableRandom random) {
    StringBuilder copy = new StringBuilder(block);
    random.ints(4, 0, block.length()).forEach(position -> copy.setCharAt(position, 'x'));
    return copy.toString();
  }

  private static String fibonacci(String a, String b, int length) {
    String word = a;
    for (String previous = b; word.length() < length; ) {
      String next = word + previous;
      previous = word;
      word = next;
    }
    return word;
  }
}
