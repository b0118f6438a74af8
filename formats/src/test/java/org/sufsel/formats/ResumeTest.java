package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sufsel.Monitor;
import org.sufsel.Ranks;

/** Builds that write ascending rows, as they do where induced sorting has no room. */
class ResumeTest extends ArrayFixture {
  private static final int LENGTH = 300_000;

  private Corpus corpus;

  @BeforeEach
  void openText() throws IOException {
    corpus = corpus(randomText(1, LENGTH));
  }

  @Test
  void goesOnAfterEachStop() throws IOException {
    ArrayFiles files = all().withSuffixArray(path("sa.npy")).withLayout(Layout.LIBSAIS);
    for (int rows : new int[] {1, 100_000, 170_000}) {
      stop(files, "bwt", rows);
      assertThat(filesInFolder()).doesNotContain("sa.npy", "lcp", "bwt", "bwt.primary");
    }
    files.withSettings(settings().withThreads(2)).build(corpus);
    assertThat(notices).hasSize(3).allMatch(notice -> notice.startsWith("resuming after"));
    assertThat(files.verify(corpus)).isEmpty();
    assertThat(filesInFolder()).containsExactly("bwt", "bwt.primary", "lcp", "sa.npy", "text");
  }

  @Test
  void aStrideGoesOnAfterAStop() throws IOException {
    ArrayFiles files = table().withRanks(Ranks.parse("1::2"));
    stop(files, "sa", 1);
    files.build(corpus);
    assertThat(notices).singleElement().asString().matches("resuming after \\d+ of 150000 rows");
    files.withSuffixArray(path("fresh")).build(corpus);
    assertThat(bytes("sa")).hasSize(600_000).isEqualTo(bytes("fresh"));
  }

  @Test
  void startsAfreshForAChangedInputOfTheSameSizeAndDate() throws IOException {
    stop(table(), "sa", 1);
    var date = Files.getLastModifiedTime(path("text"));
    corpus = corpus(randomText(2, LENGTH));
    Files.setLastModifiedTime(path("text"), date);
    assertStartsAfresh(table(), "the input has changed");
  }

  @Test
  void startsAfreshForChangedOptions() throws IOException {
    for (ArrayFiles changed : List.of(table().withWidth(5), table().withSentinel())) {
      stop(table(), "sa", 1);
      assertStartsAfresh(changed, "the options have changed");
    }
    stop(table(), "sa", 1);
    assertStartsAfresh(all(), "saved none of its rows");
  }

  @Test
  void startsAfreshIfWhatWasSavedIsDamaged() throws IOException {
    stop(table(), "sa", 1);
    byte[] draft = bytes("sa.sufsel-part");
    draft[1000] ^= 1;
    file("sa.sufsel-part", draft);
    assertStartsAfresh(table(), "rows are damaged");

    stop(table(), "sa", 1);
    Files.delete(path("sa.sufsel-part"));
    assertStartsAfresh(table(), "or gone");

    stop(table(), "sa", 1);
    file("sa.sufsel-checkpoint", "sufsel-checkpoint 2\n");
    assertStartsAfresh(table(), "another version");
  }

  /** After a power cut, the checkpoint may list rows that never reached the disk. */
  @Test
  void fallsBackToTheSyncedRowsIfTheWrittenOnesAreDamaged() throws IOException {
    stop(table(), "sa", 1);
    String early = string("sa.sufsel-checkpoint").replaceFirst("(?s).*written ([^\n]*).*", "$1");
    long synced = Long.parseLong(early.substring(0, 16));
    stop(table(), "sa", synced + 1);
    file(
        "sa.sufsel-checkpoint",
        string("sa.sufsel-checkpoint").replaceFirst("synced .*", "synced " + early));
    byte[] partial = bytes("sa.sufsel-part");
    partial[(int) synced * Integer.BYTES] ^= 1; // The first row that was not synced.
    file("sa.sufsel-part", partial);

    notices.clear();
    table().build(corpus);
    assertThat(notices).containsExactly("resuming after " + synced + " of 300000 rows");
    assertThat(table().verify(corpus)).isEmpty();
  }

  @Test
  void losesNothingIfItStopsBetweenPublishingTwoFiles() throws IOException {
    Monitor blockLcp = (_, _, _) -> path("lcp/blocked").toFile().mkdirs();
    assertThatThrownBy(() -> all().withSettings(watchedBy(blockLcp)).build(corpus))
        .hasMessageContaining("cannot write " + path("lcp"));
    Files.delete(path("lcp/blocked"));
    Files.delete(path("lcp"));
    all().build(corpus);
    assertThat(notices).containsExactly("resuming after 300000 of 300000 rows");
    assertThat(all().verify(corpus)).isEmpty();
  }

  @Test
  void leavesNothingIfNoRowWasSaved() throws IOException {
    assertThatThrownBy(() -> all().withSettings(watchedBy(stopper("sa", 0))).build(corpus))
        .isInstanceOf(CancellationException.class);
    assertThat(filesInFolder()).containsExactly("text");
  }

  @Test
  void publishesNothingIfTheInputChangesMeanwhile() throws IOException {
    Monitor editor =
        (phase, done, total) -> {
          if (done == total && Files.exists(path("sa.sufsel-part"))) {
            try (RandomAccessFile text = new RandomAccessFile(path("text").toFile(), "rw")) {
              text.write('z');
              Files.setLastModifiedTime(path("text"), FileTime.fromMillis(0));
            } catch (IOException e) {
              throw new AssertionError(e);
            }
          }
        };
    corpus = corpus("banana");
    assertThatThrownBy(() -> table().withSettings(watchedBy(editor)).build(corpus))
        .hasMessageContaining("changed during the build");
    assertThat(filesInFolder()).containsExactly("text");
  }

  @Test
  void refusesASecondBuildOfTheSameFile() throws IOException {
    int[] refusals = {0};
    Monitor rival =
        (_, _, _) -> {
          if (refusals[0] == 0 && Files.exists(path("sa.sufsel-part"))) {
            assertThatThrownBy(() -> table().build(corpus)).hasMessageContaining("another build");
            refusals[0]++;
          }
        };
    table().withSettings(watchedBy(rival)).build(corpus);
    assertThat(refusals).containsExactly(1);
    assertThat(table().verify(corpus)).isEmpty();
  }

  /** On one thread, no row is saved between the sight of a checkpoint and the stop. */
  private void stop(ArrayFiles files, String array, long rows) {
    ArrayFiles stopping =
        files.withSettings(watchedBy(stopper(array, rows)).withMemory(2 << 20).withThreads(1));
    assertThatThrownBy(() -> stopping.build(corpus)).isInstanceOf(CancellationException.class);
  }

  /** Ends a build once an array's checkpoint has at least {@code rows} rows. */
  private Monitor stopper(String array, long rows) {
    return (_, _, _) -> {
      try {
        String name = array + ".sufsel-checkpoint";
        if (Files.exists(path(name))
            && Long.parseLong(string(name).split("written ", -1)[1].substring(0, 16)) >= rows) {
          throw new CancellationException();
        }
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    };
  }

  private void assertStartsAfresh(ArrayFiles files, String reason) throws IOException {
    notices.clear();
    files.build(corpus);
    assertThat(notices).singleElement().asString().contains("afresh", reason);
    assertThat(files.verify(corpus)).isEmpty();
  }
}
