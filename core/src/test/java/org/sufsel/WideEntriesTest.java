package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

/** Runs small texts through the 8-byte arrays that only 2^31 rows or more would otherwise get. */
class WideEntriesTest {
  private static final String PROPERTY = "sufsel.wideEntries";

  @BeforeEach
  void forceWideEntries() {
    System.setProperty(PROPERTY, "true");
  }

  @AfterEach
  void restore() {
    System.clearProperty(PROPERTY);
  }

  @Test
  void theFullSortAndTheVerifierAgreeWithBruteForce() {
    Seeds.forEach(
        60,
        random -> {
          Sample sample = Sample.random(random, 3000);
          long[] order = sample.suffixArray(false);
          long[] lcps = new long[order.length];
          Arrays.setAll(lcps, i -> i == 0 ? 0 : sample.commonPrefix(order[i - 1], order[i]));
          Suffixes suffixes = Suffixes.of(sample.text());
          Rows rows = suffixes.select(Ranks.all());
          assertThat(rows.positions()).isEqualTo(order);
          assertThat(rows.lcps()).isEqualTo(lcps);

          Verifier verifier =
              Verifier.of(suffixes, i -> order[(int) i])
                  .withLcp(i -> lcps[(int) i])
                  .withBwt(i -> rows.bwt((int) i), Text.TERMINATOR);
          assertThat(verifier.check()).isEmpty();
          if (order.length > 1) {
            int row = random.nextInt(1, order.length);
            lcps[row]++;
            assertThat(verifier.check().map(Fault::row)).contains((long) row);
            order[row] = order[row - 1];
            assertThat(verifier.check().map(Fault::array)).contains(Fault.Array.SA);
          }
        });
  }

  @Test
  void aLongTextGoesThroughTheFullSort() {
    Suffixes suffixes = Suffixes.of(Text.of(letters(new SplittableRandom(2), 400_000)));
    Consumer<Settings> sortAndVerify =
        settings -> {
          Rows rows = suffixes.withSettings(settings).select(Ranks.all());
          assertThat(
                  Verifier.of(suffixes, i -> rows.position((int) i))
                      .withLcp(i -> rows.lcp((int) i))
                      .check())
              .isEmpty();
        };
    assertThat(statistics(sortAndVerify)).containsEntry("strategy", "full-sort");
  }

  @Test
  void theInverseBwtGivesTheTextBack() {
    Seeds.forEach(
        30,
        random -> {
          byte[] text = letters(random, random.nextInt(1, 5000));
          ByteArrayOutputStream inverse = new ByteArrayOutputStream();
          inverseBwt(text).writeTo(inverse);
          assertThat(inverse.toByteArray()).isEqualTo(text);
        });
  }

  /** Shows that the tests above do run on wide arrays. */
  @Test
  void eachCallTakesMoreMemoryThanWithNarrowEntries() {
    byte[] bytes = letters(new SplittableRandom(1), 400_000);
    Suffixes suffixes = Suffixes.of(Text.of(bytes));
    long[] order = suffixes.select(Ranks.all()).positions();
    InverseBwt inverse = inverseBwt(bytes);
    assertWider(settings -> suffixes.withSettings(settings).stream(Ranks.all(), _ -> {}));
    assertWider(
        settings -> Verifier.of(suffixes.withSettings(settings), i -> order[(int) i]).check());
    assertWider(
        settings -> inverse.withSettings(settings).writeTo(OutputStream.nullOutputStream()));
  }

  private void assertWider(Consumer<Settings> call) {
    restore();
    long narrow = peakMemory(call);
    forceWideEntries();
    assertThat(peakMemory(call)).isGreaterThan(narrow);
  }

  private static long peakMemory(Consumer<Settings> call) {
    return Long.parseLong(statistics(call).get("peak-memory-bytes"));
  }

  private static Map<String, String> statistics(Consumer<Settings> call) {
    Map<String, String> statistics = new HashMap<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String phase, long done, long total) {}

          @Override
          public void statistic(String name, String value) {
            statistics.put(name, value);
          }
        };
    call.accept(Settings.defaults().withThreads(1).withMonitor(monitor));
    return statistics;
  }

  private static InverseBwt inverseBwt(byte[] text) {
    Rows rows = Suffixes.of(Text.of(text)).select(Ranks.all());
    byte[] bwt = new byte[text.length];
    long primary = -1;
    for (int row = 0; row < bwt.length; row++) {
      bwt[row] = (byte) rows.bwt(row);
      primary = rows.position(row) == 0 ? row : primary;
    }
    return InverseBwt.of(Text.of(bwt), primary);
  }

  private static byte[] letters(SplittableRandom random, int length) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) random.nextInt('a', 'e');
    }
    return text;
  }
}
