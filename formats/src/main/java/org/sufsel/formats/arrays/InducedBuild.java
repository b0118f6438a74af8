package org.sufsel.formats.arrays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import org.sufsel.CoreInternals;
import org.sufsel.Monitor;
import org.sufsel.Positions;
import org.sufsel.RowBlock;
import org.sufsel.ScratchFileException;
import org.sufsel.Suffixes;
import org.sufsel.formats.io.Escapes;
import org.sufsel.sais.store.DiskBudget;
import org.sufsel.sais.store.Resumable;

/**
 * Fills a build's files by induced sorting, whose blocks of rows come in any order. Each thread
 * encodes its own blocks, and writes them at their places.
 */
final class InducedBuild implements Resumable {
  private final List<ResumableFile> drafts;
  private final List<ScatteredWriter> writers = new ArrayList<>();
  private final StageFolder folder;
  private final Disks disks;
  private final InputWatch input;
  private final Monitor monitor;
  private final Queue<byte[]> buffers = new ConcurrentLinkedQueue<>();
  private long savedRowsId = ThreadLocalRandom.current().nextLong();
  private volatile long primary = -1;
  private boolean hasStages;
  private boolean announced;

  /** What scratch files and stages may take. On one disk they share one budget. */
  record Disks(DiskBudget scratch, DiskBudget stages) {}

  InducedBuild(
      List<ResumableFile> drafts,
      StageFolder folder,
      Disks disks,
      InputWatch input,
      Monitor monitor) {
    this.drafts = drafts;
    this.folder = folder;
    this.disks = disks;
    this.input = input;
    this.monitor = monitor;
  }

  /** Writes the rows that the files lack. Returns false if the disk proves too small for that. */
  boolean run(Suffixes suffixes, boolean lcp, boolean bwt) throws IOException {
    try {
      for (ResumableFile draft : drafts) {
        writers.add(draft.scattered());
      }
      recover();
      // An entry's place in libsais's BWT depends on whether its row is above position 0's.
      if (writers.stream().anyMatch(ScatteredWriter::skipsPrimary)) {
        primary = suffixes.withColumns().rank(Positions.of(0)).rank(0);
      }
      if (!CoreInternals.sortAll(suffixes, lcp, bwt, this, this::write)) {
        hasStages = false;
        return false;
      }
      input.check();
      for (ScatteredWriter writer : writers) {
        writer.check();
      }
      for (ResumableFile draft : drafts) {
        draft.complete(primary);
      }
      // The stages serve only while no checkpoint has moved, so nothing slow comes between these.
      for (ResumableFile draft : drafts) {
        draft.saveProgress();
      }
      hasStages = false;
      return true;
    } catch (WriteFailure e) {
      throw e.getCause();
    } catch (ScratchFileException e) {
      // Another folder for temporary files would not help the stages, which lie beside the output.
      if (e.directory().toAbsolutePath().equals(folder.path().toAbsolutePath())) {
        throw folder.failure(Objects.requireNonNull(e.getCause()));
      }
      throw e;
    } finally {
      if (!hasStages) {
        StageFolder.delete(folder.path());
      }
    }
  }

  @Override
  public Path folder() {
    return folder.path();
  }

  @Override
  public DiskBudget stageDisk() {
    return disks.stages;
  }

  @Override
  public DiskBudget scratchDisk() {
    return disks.scratch;
  }

  @Override
  public void save() {
    try {
      input.check();
      folder.write(
          new StageFolder.SavedRows(
              savedRowsId, primary, writers.stream().map(ScatteredWriter::extents).toList()));
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
    keep();
  }

  @Override
  public long savedRowsId() {
    return savedRowsId;
  }

  @Override
  public void resumed(String stage) {
    monitor.statistic("resumed-stage", stage);
    if (!announced) {
      monitor.notice(Escapes.oneLine("resuming from the stages in " + folder.path().getFileName()));
      announced = true;
    }
  }

  /** The stages outlast the loss of rows: only the one that relies on those is made again. */
  private void recover() throws IOException {
    Optional<StageFolder.SavedRows> saved = folder.read(drafts.size());
    if (saved.isEmpty()) {
      StageFolder.delete(folder.path());
      Files.createDirectory(folder.path());
      return;
    }
    keep();
    List<List<Extent>> extents = saved.get().extents();
    for (int i = 0; i < drafts.size(); i++) {
      if (!writers.get(i).holds(extents.get(i))) {
        return;
      }
    }
    for (int i = 0; i < drafts.size(); i++) {
      writers.get(i).restore(extents.get(i));
    }
    savedRowsId = saved.get().id();
    primary = saved.get().primary();
  }

  private void keep() {
    hasStages = true;
    drafts.forEach(ResumableFile::keepOnClose);
  }

  private void write(RowBlock rows) {
    if (primary < 0) {
      lookForPrimary(rows);
    }
    byte[] buffer = Objects.requireNonNullElseGet(buffers.poll(), ScatteredWriter::newBuffer);
    try {
      for (ScatteredWriter writer : writers) {
        writer.write(rows, primary, buffer);
      }
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
    buffers.add(buffer);
  }

  private void lookForPrimary(RowBlock rows) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.position(i) == 0) {
        primary = rows.firstRank() + i;
      }
    }
  }
}
