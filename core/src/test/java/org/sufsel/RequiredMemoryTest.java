package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The cap that a refusal names is enough, the first time. */
class RequiredMemoryTest {
  private static final byte[] TEXT = repetitive(20_000);

  @ParameterizedTest
  @EnumSource(names = {"SCAN", "COMPARISON"})
  void forAProfile(Engine engine) {
    long[] parts = LongStream.range(0, 5000).toArray();
    assertEnough(engine, suffixes -> Profiler.of(suffixes).profile());
    assertEnough(engine, suffixes -> Profiler.of(suffixes).withParts(parts).profile());
    assertEnough(engine, suffixes -> Profiler.of(suffixes).profile(Ranks.range(0, 100)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SCAN", "COMPARISON"})
  void forASearch(Engine engine) {
    for (int count : new int[] {1, 150, 5000}) {
      byte[][] patterns = new byte[count][];
      Arrays.setAll(patterns, i -> Arrays.copyOfRange(TEXT, i, i + 12));
      assertEnough(engine, suffixes -> suffixes.findEach(Text.ofDocuments(patterns)));
    }
  }

  private static void assertEnough(Engine engine, Consumer<Suffixes> call) {
    Suffixes suffixes = Suffixes.of(Text.of(TEXT)).withEngine(engine);
    for (long cap : new long[] {0, 300 << 10, 2 << 20, 5 << 20}) {
      try {
        call.accept(suffixes.withMemory(cap));
      } catch (InsufficientMemoryException refusal) {
        assertThat(refusal.required()).isBetween(cap + 1, 16L << 20);
        call.accept(suffixes.withMemory(refusal.required()));
      }
    }
  }

  /** Random letters, of which the second half repeats the first with a few changes. */
  private static byte[] repetitive(int length) {
    SplittableRandom random = new SplittableRandom(1);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = i < length / 2 || i % 200 == 0 ? (byte) random.nextInt(20) : text[i - length / 2];
    }
    return text;
  }
}
