package org.sufsel.formats.arrays;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.arrays.Checkpoint.Prefix;

/** Syncs a partial file on a background thread, so that the sorters never wait for it. */
final class BackgroundSync {
  static final Prefix EMPTY = new Prefix(0, -1, 0);

  /** The fewest rows that are worth a sync. */
  private static final int STEP = 1 << 22;

  private final List<FileDescriptor> files;
  private CompletableFuture<?> running = CompletableFuture.completedFuture(EMPTY);
  private long scatteredRows;
  private volatile Prefix synced;
  private volatile @Nullable IOException failure;

  BackgroundSync(List<FileDescriptor> files, Prefix synced) {
    this.files = files;
    this.synced = synced;
  }

  /** The longest prefix that is known to be on the disk. */
  Prefix synced() {
    return synced;
  }

  /** Starts to sync what has been written, unless a sync is under way or too little is new. */
  void offer(Prefix written) throws IOException {
    throwFailure();
    if (written.rows() - synced.rows() >= STEP) {
      start(written);
    }
  }

  /** As {@link #offer}, after {@code rows} more were written beyond the prefix, in any order. */
  void offerScattered(long rows) throws IOException {
    throwFailure();
    scatteredRows += rows;
    if (scatteredRows >= STEP && start(synced)) {
      scatteredRows = 0;
    }
  }

  private boolean start(Prefix written) {
    boolean idle = running.isDone();
    if (idle) {
      running =
          CompletableFuture.runAsync(
              () -> sync(written), Thread.ofPlatform().daemon().name("sufsel-sync")::start);
    }
    return idle;
  }

  /** Waits for the sync under way, even after an interrupt: its files must stay open. */
  void await() {
    running.join();
  }

  /** Waits, and throws any failure. The system reports a write error to only one fsync call. */
  void finish() throws IOException {
    await();
    throwFailure();
  }

  private void sync(Prefix written) {
    try {
      for (FileDescriptor file : files) {
        file.sync();
      }
      synced = written;
    } catch (IOException e) {
      failure = e;
    }
  }

  private void throwFailure() throws IOException {
    IOException failed = failure;
    if (failed != null) {
      throw failed;
    }
  }
}
