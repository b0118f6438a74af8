package org.sufsel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class InverseBwtTest {
  @Test
  void invertsTheWorkedExamples() {
    assertThat(invert(InverseBwt.of(text("nnbaaa"), 3))).isEqualTo("banana");
    assertThat(invert(InverseBwt.ofLibsais(text("annbaa"), 4))).isEqualTo("banana");
    assertThat(invert(InverseBwt.ofLibsais(text("ipssmpissii"), 5))).isEqualTo("mississippi");
    assertThat(invert(InverseBwt.ofLibsais(text("aaaa"), 4))).isEqualTo("aaaa");
    assertThat(invert(InverseBwt.ofLibsais(text(""), 0))).isEmpty();
    assertThat(invert(InverseBwt.ofSentinel(text("ipssm$pissii"), 5))).isEqualTo("mississippi");
    assertThat(invert(InverseBwt.ofCollection(text("GC$$GGAA"), '$'))).isEqualTo("AGG$AGC$");
    assertThat(invert(InverseBwt.ofCollection(text("C$T$A$G"), '$'))).isEqualTo("AC$$GT$");
  }

  @Test
  void invertsTheBwtOfAnyText() {
    Seeds.forEach(
        300,
        random -> {
          Sample sample = Sample.random(random, random.nextInt(10) == 0 ? 20_000 : 700);
          boolean sentinel = !sample.isCollection() && random.nextBoolean();
          long[] positions = sample.suffixArray(sentinel);
          long[] values = LongStream.range(0, sample.length()).map(sample::value).toArray();
          long unused =
              LongStream.range(0, 256)
                  .filter(value -> LongStream.of(values).noneMatch(v -> v == value))
                  .findFirst()
                  .orElseThrow();
          long[] symbols =
              LongStream.of(positions)
                  .map(position -> sample.value(Math.floorMod(position - 1, positions.length)))
                  .toArray();
          int primary = IntStream.range(0, positions.length).filter(i -> positions[i] == 0).sum();
          SymbolWidth width = sample.text().width();
          Text bwt = Text.of(MemorySegment.ofArray(bytes(symbols, unused, width)), width);
          InverseBwt inverse =
              sample.isCollection()
                  ? InverseBwt.ofCollection(bwt, unused, primary)
                  : sentinel ? InverseBwt.ofSentinel(bwt, primary) : InverseBwt.of(bwt, primary);
          long memory = random.nextInt(8) == 0 ? 0 : 1 << 26;
          Settings settings =
              Settings.defaults().withThreads(random.nextInt(1, 4)).withMemory(memory);
          assertThat(invert(inverse.withSettings(settings)))
              .isEqualTo(new String(bytes(values, unused, width), ISO_8859_1));
        });
  }

  @Test
  void invertsALongRunOnSeveralThreads() {
    String run = "a".repeat(400_000);
    assertThat(
            invert(
                InverseBwt.of(text("b" + run), 0).withSettings(Settings.defaults().withThreads(3))))
        .isEqualTo(run + "b");
  }

  @Test
  void acceptsOneBwtForEachTextAndNothingElse() {
    int length = 6;
    Set<String> texts = new HashSet<>();
    for (int bits = 0; bits < 1 << length; bits++) {
      Text bwt = text(Integer.toBinaryString(bits | 1 << length).substring(1));
      for (int primary = 0; primary < length; primary++) {
        try {
          assertThat(texts.add(invert(InverseBwt.of(bwt, primary)))).isTrue();
        } catch (IllegalArgumentException e) {
          assertThat(e).hasMessageContaining("no text's BWT");
        }
      }
    }
    assertThat(texts).hasSize(1 << length);
  }

  @Test
  void refusesAWrongIndexOrAMissingTerminator() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InverseBwt.of(text("nnbaaa"), 6))
        .withMessageContaining("from 0 to 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InverseBwt.ofLibsais(text("annbaa"), 0))
        .withMessageContaining("from 1 to 6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> invert(InverseBwt.ofCollection(text("GC$$GGAA"), '$', 2)))
        .withMessageContaining("starts in row 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> invert(InverseBwt.ofCollection(text("nnbaaa"), '$')))
        .withMessageContaining("no text's BWT");
  }

  private static Text text(String symbols) {
    return Text.of(symbols.getBytes(ISO_8859_1));
  }

  private static String invert(InverseBwt inverse) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    inverse.writeTo(output);
    return output.toString(ISO_8859_1);
  }

  private static byte[] bytes(long[] symbols, long terminator, SymbolWidth width) {
    long[] stored = Arrays.stream(symbols).map(s -> s < 0 ? terminator : s).toArray();
    byte[] bytes = new byte[stored.length * width.bytes()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (stored[i / width.bytes()] >> (8 * (i % width.bytes())));
    }
    return bytes;
  }
}
