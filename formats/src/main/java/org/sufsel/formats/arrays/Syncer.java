package org.sufsel.formats.arrays;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.arrays.Checkpoint.Mark;

/** Has a draft reach the disk on a thread of its own, so that the sorters never wait for it. */
final class Syncer {
  static final Mark NOTHING = new Mark(0, -1, 0);

  /** The fewest rows that are worth a sync. */
  private static final int STEP = 1 << 22;

  private final List<FileDescriptor> files;
  private CompletableFuture<?> running = CompletableFuture.completedFuture(NOTHING);
  private volatile Mark synced;
  private volatile @Nullable IOException failure;

  Syncer(List<FileDescriptor> files, Mark synced) {
    this.files = files;
    this.synced = synced;
  }

  /** The latest mark that is on the disk. */
  Mark synced() {
    return synced;
  }

  /** Starts to sync what has been written, unless a sync is under way or too little is new. */
  void offer(Mark written) throws IOException {
    throwFailure();
    if (running.isDone() && written.rows() - synced.rows() >= STEP) {
      running =
          CompletableFuture.runAsync(
              () -> sync(written), Thread.ofPlatform().daemon().name("sufsel-sync")::start);
    }
  }

  /** Waits for the sync under way, even after an interrupt: its files must stay open. */
  void await() {
    running.join();
  }

  /** Waits, and reports any failure, which the system tells to one sync only. */
  void finish() throws IOException {
    await();
    throwFailure();
  }

  private void sync(Mark written) {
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
