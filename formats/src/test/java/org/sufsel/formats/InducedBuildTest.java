package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.Monitor;

/** Builds by induced sorting, which write their rows in any order and resume from stages. */
class InducedBuildTest extends ArrayFixture {
  private final List<String> phases = new ArrayList<>();
  private Corpus corpus;

  @BeforeEach
  void openText() throws IOException {
    corpus = corpus(randomText(1, 300_000));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "LIBSAIS"})
  void keepsTheRowsOfTheLPass(Layout layout) throws IOException {
    ArrayFiles files =
        none().withSuffixArray(path("sa.npy")).withBwt(path("bwt")).withLayout(layout);
    stopAfter(files, "sa.npy", "names-0");
    stopAfter(files, "sa.npy", "l-pass");
    assertThat(filesInFolder()).doesNotContain("sa.npy", "bwt", "bwt.primary");
    finish(files);
    assertThat(phases).contains("inducing S-type suffixes");
    assertThat(phases).doesNotContain("naming phrases", "inducing L-type suffixes");
    assertThat(notices).containsOnly("resuming from the stages in sa.npy.sufsel-stages").hasSize(2);
    assertThat(filesInFolder()).containsExactly("bwt", "bwt.primary", "sa.npy", "text");
  }

  @Test
  void makesTheLPassAgainIfItsRowsAreDamaged() throws IOException {
    stopAfter(table(), "sa", "l-pass");
    byte[] draft = bytes("sa.sufsel-part");
    draft[draft.length - 2] ^= 1; // The largest symbol's rows are all L-type.
    file("sa.sufsel-part", draft);
    finish(table());
    assertThat(phases).contains("inducing L-type suffixes").doesNotContain("naming phrases");
  }

  @Test
  void publishesNoFileThatWasDamagedMeanwhile() throws IOException {
    Monitor vandal =
        (phase, done, _) -> {
          if (phase.equals("inducing S-type suffixes")
              && done == 0
              && Files.exists(path("sa.sufsel-stages/l-pass"))) {
            try (RandomAccessFile draft =
                new RandomAccessFile(path("sa.sufsel-part").toFile(), "rw")) {
              draft.seek(draft.length() - 1);
              draft.write(0xff);
            } catch (IOException e) {
              throw new AssertionError(e);
            }
          }
        };
    assertThatThrownBy(() -> table().withSettings(watchedBy(vandal)).build(corpus))
        .hasMessageContaining("damaged during the build");
    assertThat(path("sa")).doesNotExist();
    finish(table());
  }

  @Test
  void measuresTheLcpArrayFromSavedRows() throws IOException {
    stopAfter(all(), "sa", "rows");
    finish(all());
    assertThat(phases).contains("listing rows").doesNotContain("inducing S-type suffixes");
  }

  @Test
  void keepsItsStagesIfItStopsBetweenCompletingTwoFiles() throws IOException {
    Monitor cutter =
        new Monitor() {
          @Override
          public void progress(String phase, long done, long total) {}

          @Override
          public void statistic(String name, String value) {
            if (name.equals("strategy")) { // The sort has delivered its last row.
              assertThat(path("lcp.sufsel-part").toFile().length()).isPositive();
              try {
                Files.write(path("lcp.sufsel-part"), new byte[0]);
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            }
          }
        };
    assertThatThrownBy(() -> all().withSettings(settings().withMonitor(cutter)).build(corpus))
        .isInstanceOf(IOException.class);
    finish(all());
    assertThat(phases).contains("listing rows").doesNotContain("naming phrases");
    assertThat(notices).containsExactly("resuming from the stages in sa.sufsel-stages");
  }

  /** A folder that is in the way fails a write as a full disk does. */
  @ParameterizedTest
  @ValueSource(strings = {"l-pass", "l-pass.0", "build.new"})
  void blamesTheStagesFolderAndNotTheTemporaryOne(String blocked) throws IOException {
    Path obstacle = path("sa.sufsel-stages").resolve(blocked).resolve("obstacle");
    Monitor blocker =
        (_, _, _) -> {
          if (Files.exists(path("sa.sufsel-stages/lms-0"))) {
            obstacle.toFile().mkdirs();
          }
        };
    assertThatThrownBy(() -> table().withSettings(watchedBy(blocker)).build(corpus))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("sa.sufsel-stages: ", "the same command will resume");
    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
    finish(table());
    assertThat(phases).doesNotContain("naming phrases");
  }

  @Test
  void usesNoStageOfAnotherText() throws IOException {
    stopAfter(table(), "sa", "l-pass");
    corpus = corpus(randomText(2, 300_000));
    finish(table());
    assertThat(notices).singleElement().asString().contains("afresh", "the input has changed");
  }

  @Test
  void savesNothingAfterAnEditThatWasUndone() throws IOException {
    FileTime time = Files.getLastModifiedTime(path("text"));
    Monitor editor =
        (_, _, _) -> {
          if (Files.exists(path("sa.sufsel-stages/names-0"))) {
            try (RandomAccessFile text = new RandomAccessFile(path("text").toFile(), "rw")) {
              int first = text.read();
              text.seek(0);
              text.write(first);
              Files.setLastModifiedTime(path("text"), time);
            } catch (IOException e) {
              throw new AssertionError(e);
            }
          }
        };
    assertThatThrownBy(() -> table().withSettings(watchedBy(editor)).build(corpus))
        .hasMessageContaining("changed during the build");
    assertThat(path("sa.sufsel-stages/names-0")).exists();
    assertThat(path("sa.sufsel-stages/names-1")).doesNotExist();
    finish(table());
  }

  private void stopAfter(ArrayFiles files, String array, String stage) {
    Monitor stopper =
        (_, _, _) -> {
          if (Files.exists(path(array + ".sufsel-stages").resolve(stage))) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () -> files.withSettings(watchedBy(stopper).withMemory(8 << 20)).build(corpus))
        .isInstanceOf(CancellationException.class);
  }

  private void finish(ArrayFiles files) throws IOException {
    files.withSettings(watchedBy((phase, _, _) -> phases.add(phase))).build(corpus);
    assertThat(files.verify(corpus)).isEmpty();
  }
}
