package org.sufsel.sais;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sufsel.job.Job;
import org.sufsel.rows.Columns;
import org.sufsel.sais.level.Buffers;
import org.sufsel.sais.store.DiskBudget;
import org.sufsel.sais.store.Inconsistency;
import org.sufsel.sais.store.Resumable;
import org.sufsel.scan.ScanEngine;
import org.sufsel.testing.Jobs;

/** A sort that is stopped after any stage goes on from there, and trusts no damaged one. */
class StagesTest {
  private static final Columns PLAIN = new Columns(false, false, false);
  private static final Columns BWT = new Columns(false, false, true);
  private static final Buffers SMALL = new Buffers(2, 64, 64, 1024, 32, 0);

  @TempDir Path folder;

  private static final class Killed extends RuntimeException {}

  private final class Owner implements Resumable {
    DiskBudget disk = new DiskBudget(Long.MAX_VALUE);
    final List<String> resumed = new ArrayList<>();
    Runnable onSave = () -> {};
    long rowsId;
    int saves;

    Owner killedAfter(int stages) {
      onSave =
          () -> {
            if (saves > stages) {
              throw new Killed();
            }
          };
      return this;
    }

    @Override
    public Path folder() {
      return folder;
    }

    @Override
    public DiskBudget stageDisk() {
      return disk;
    }

    @Override
    public DiskBudget scratchDisk() {
      return disk;
    }

    @Override
    public void save() {
      saves++;
      onSave.run();
    }

    @Override
    public long savedRowsId() {
      return rowsId;
    }

    @Override
    public void resumed(String stage) {
      resumed.add(stage);
    }
  }

  /** Each run may save one stage, with other buffers, so only real progress ever ends the sort. */
  @ParameterizedTest
  @CsvSource({"1, false, l-pass", "2, false, l-pass", "1, true, rows", "4, true, rows"})
  void everyRunGoesOnFromTheLastStage(int width, boolean lcp, String lastStage) {
    SplittableRandom random = new SplittableRandom(width);
    Case text = Case.ofWords(random, 8000, width);
    Columns columns = new Columns(lcp, false, true);
    List<String> resumed = new ArrayList<>();
    for (int run = 0; ; run++) {
      assertThat(run).isLessThan(20);
      Owner owner = new Owner().killedAfter(1);
      boolean finished = finishes(text, columns, Case.tinyBuffers(random), owner);
      assertThat(owner.resumed.isEmpty()).isEqualTo(run == 0);
      resumed.addAll(owner.resumed);
      if (finished) {
        break;
      }
    }
    text.check(columns);
    assertThat(resumed).contains("names-0", "names-1", "lms-1", "lms-0");

    finishes(text, columns, SMALL, new Owner());
    Owner again = new Owner().killedAfter(0);
    assertThat(finishes(text, columns, SMALL, again)).isTrue();
    assertThat(again.resumed).contains(lastStage);
    text.check(columns);
  }

  @Test
  void theLPassIsMadeAgainIfItsRowsWereLost() {
    Case text = Case.ofWords(new SplittableRandom(1), 8000, 1);
    finishes(text, BWT, SMALL, new Owner());
    text.forgetRows();
    Owner owner = new Owner();
    owner.rowsId = 1;
    finishes(text, BWT, SMALL, owner);
    assertThat(owner.resumed).containsExactly("lms-0");
    text.check(BWT);
  }

  @Test
  void aStageThatWasDamagedBetweenRunsIsMadeAgain() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Case text = Case.ofWords(random, 8000, 1);
    for (int trial = 0; trial < 12; trial++) {
      clear();
      text.forgetRows();
      assertFalse(finishes(text, BWT, SMALL, new Owner().killedAfter(random.nextInt(1, 6))));
      damage(files().get(random.nextInt(files().size())), random);
      finishes(text, BWT, Case.tinyBuffers(random), new Owner());
      text.check(BWT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, names-0.0",
    "1, names-0.1",
    "1, names-0.2",
    "2, names-0.0",
    "1, lms-0.0",
    "1, l-pass.0",
    "2, l-pass.1"
  })
  void anArrayThatIsDamagedDuringARunIsAnError(int width, String name) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Case text = Case.ofWords(random, 8000, width);
    for (int trial = 0; trial < 3; trial++) {
      clear();
      Owner owner = new Owner();
      owner.onSave =
          () -> {
            if (Files.exists(folder.resolve(name))) {
              damage(folder.resolve(name), random);
              owner.onSave = () -> {};
            }
          };
      assertThrows(UncheckedIOException.class, () -> finishes(text, BWT, SMALL, owner));
    }
  }

  /** The reduced text is mapped, and the LMS suffixes are streamed. */
  @ParameterizedTest
  @CsvSource({"names-0.1, names-1.0", "lms-0.0, lms-0.0"})
  void anArrayThatIsCutDuringARunCountsAsDamaged(String name, String after) {
    Case text = Case.ofWords(new SplittableRandom(1), 30_000, 1);
    Owner owner = new Owner();
    owner.onSave =
        () -> {
          if (Files.exists(folder.resolve(after))) {
            overwrite(name, new byte[0]);
          }
        };
    assertThrows(Inconsistency.class, () -> finishes(text, BWT, SMALL, owner));
  }

  @Test
  void aRangeWithMoreSeedsThanRowsIsAnError() {
    Case text = Case.ofWords(new SplittableRandom(1), 200, 2);
    Owner owner = new Owner();
    owner.onSave =
        () -> {
          Path lms = folder.resolve("lms-0.0");
          if (Files.exists(lms)) {
            overwrite("lms-0.0", new byte[(int) lms.toFile().length()]);
          }
        };
    assertThrows(
        Inconsistency.class,
        () -> finishes(text, BWT, new Buffers(1, 64, 128, 1024, 32, 0), owner));
  }

  @Test
  void theJobGoesOnAfterTheDiskRunsOut() {
    Case text = Case.ofWords(new SplittableRandom(1), 8000, 1);
    ScanEngine engine = new ScanEngine(text.text);
    Owner cramped = new Owner();
    cramped.disk = new DiskBudget(100);
    try (Job job = Jobs.ample()) {
      assertFalse(engine.sortAll(job, false, PLAIN, cramped, text));
      assertThat(engine.sortAll(job, false, PLAIN, null, text)).isTrue();
    }
    text.check(PLAIN);
  }

  private void overwrite(String name, byte[] bytes) {
    try {
      Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static boolean finishes(Case text, Columns columns, Buffers buffers, Owner owner) {
    try (Job job = Jobs.of(3, 0)) {
      new WholeSort(job, text.text, buffers, owner.disk, owner).inAnyOrder(columns, text);
      return true;
    } catch (Killed _) {
      return false;
    }
  }

  private static void damage(Path path, SplittableRandom random) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      long offset = random.nextLong(Math.max(1, file.length()));
      file.seek(offset);
      int value = file.read();
      file.seek(offset);
      file.write(value ^ 1 << random.nextInt(8));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private void clear() throws IOException {
    for (Path file : files()) {
      Files.delete(file);
    }
  }
}
