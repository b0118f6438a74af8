package org.sufsel.comparison;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Texts of any length that are typical, or hard in a known way. */
enum Family {
  TWO_LETTERS,
  FOUR_LETTERS,
  N_LETTERS,
  ONE_LETTER,
  FIBONACCI,
  THUE_MORSE,
  /** a^m b a^m b a^m, which is quadratic unless every pass measures runs. */
  PEEL,
  /** A random text written twice, which builds trees N/2 deep. */
  TWICE,
  /** Phrases of the licence, in a random order so that a long text is not periodic. */
  ENGLISH,
  /** ab aab aaab and so on, where many runs meet. */
  STAIRS,
  /** 1, 2, ..., h/2, h, h − 1, ..., h/2 + 1 twice: quadratic if slices enter whole subtrees. */
  CHAIN;

  int[] text(int length) {
    SplittableRandom random = new SplittableRandom(length);
    int half = Math.ceilDiv(length, 2);
    return switch (this) {
      case TWO_LETTERS -> random.ints(length, 0, 2).toArray();
      case FOUR_LETTERS -> random.ints(length, 0, 4).toArray();
      case N_LETTERS -> random.ints(length, 0, length).toArray();
      case ONE_LETTER -> new int[length];
      case FIBONACCI -> fibonacci(length);
      case THUE_MORSE -> tabulate(length, i -> Integer.bitCount(i) % 2);
      case PEEL -> tabulate(length, i -> i == length / 3 || i == length / 3 * 2 + 1 ? 1 : 0);
      case TWICE -> repeat(random.ints(half, 0, length).toArray(), length);
      case ENGLISH -> english(length, random);
      case STAIRS ->
          IntStream.iterate(1, run -> run + 1)
              .flatMap(run -> IntStream.rangeClosed(0, run).map(i -> i / run))
              .limit(length)
              .toArray();
      case CHAIN -> repeat(tabulate(half, i -> i < half / 2 ? i + 1 : half + half / 2 - i), length);
    };
  }

  private static int[] tabulate(int length, IntUnaryOperator symbol) {
    return IntStream.range(0, length).map(symbol).toArray();
  }

  private static int[] repeat(int[] period, int length) {
    return tabulate(length, i -> period[i % period.length]);
  }

  private static int[] fibonacci(int length) {
    String word = "ab";
    for (String shorter = "a"; word.length() < length; ) {
      String longer = word + shorter;
      shorter = word;
      word = longer;
    }
    return Arrays.copyOf(word.chars().toArray(), length);
  }

  private static int[] english(int length, SplittableRandom random) {
    String[] words;
    try {
      words = Files.readString(Path.of("..", "LICENSE")).split("\\s+");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StringBuilder prose = new StringBuilder();
    for (int word = 0; prose.length() < length; word++) {
      word = random.nextInt(4) == 0 ? random.nextInt(words.length) : word % words.length;
      prose.append(words[word]).append(' ');
    }
    return prose.chars().limit(length).toArray();
  }
}
