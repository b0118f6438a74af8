package org.sufsel.formats.arrays;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.sufsel.Rows;
import org.sufsel.formats.arrays.Checkpoint.Prefix;
import org.sufsel.formats.errors.OutputException;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Replacement;

/**
 * An array that is being written under a temporary name, with a {@link Checkpoint} from which a
 * later run can resume. Each file of a build has its own, and skips the rows that it already holds.
 *
 * <p>Saved rows are trusted only if their checksum is right, so nothing rests on the order in which
 * writes reach the disk. The files are not channels, which an interrupt would close before the last
 * checkpoint is written.
 */
final class ResumableFile implements Closeable {
  private static final int BUFFER = 128 << 10;
  private static final int ROWS_PER_BATCH = 1 << 12;

  /** The checkpoint is rewritten after about this many rows. */
  private static final int ROWS_PER_CHECKPOINT = 1 << 16;

  private final ArraySpec spec;
  private final OutputPaths destination;
  private final String input;
  private final String options;
  private final LockedFile lock;
  private final RandomAccessFile checkpoint;
  private final byte[] buffer = new byte[BUFFER];
  private final CRC32C crc = new CRC32C();
  private @Nullable RandomAccessFile data;
  private @Nullable BackgroundSync sync;
  private @Nullable String discarded;
  private int buffered;
  private long rows;
  private long primary = -1;
  private long savedRows;
  private boolean disposable;

  /** Whether the checkpoint was that of a build with this input and these options. */
  private boolean sameBuild;

  private @Nullable ScatteredWriter scattered;

  /**
   * Locks the checkpoint, and changes nothing there until {@link #start}.
   *
   * @param input a digest of the text
   * @throws IOException if it cannot be written, or another build holds it
   */
  ResumableFile(ArraySpec spec, OutputPaths destination, String input) throws IOException {
    this.spec = spec;
    this.destination = destination;
    this.input = input;
    this.options = spec.options();
    LockedFile opened;
    try {
      opened = LockedFile.tryOpen(destination.checkpoint());
    } catch (IOException e) {
      throw destination.failure(e);
    }
    if (opened == null) {
      throw new OutputException(
          "another build is writing %s: wait for it, or choose another output",
          Escapes.oneLine(spec.name().toString()));
    }
    this.lock = opened;
    this.checkpoint = opened.file();
  }

  /** Keeps what an earlier run saved if it still fits, and otherwise starts afresh. */
  void start() throws IOException {
    try {
      Optional<Prefix> saved = checkpoint.length() == 0 ? Optional.empty() : recover();
      RandomAccessFile file = new RandomAccessFile(destination.draft().toFile(), "rw");
      data = file;
      Replacement.restrict(destination.draft(), destination.target());
      sync =
          new BackgroundSync(
              List.of(file.getFD(), checkpoint.getFD()), saved.orElse(BackgroundSync.EMPTY));
      if (saved.isPresent()) {
        rows = savedRows = saved.get().rows();
        primary = saved.get().primary();
        file.seek(size());
      } else {
        disposable = true;
        if (!sameBuild) { // Otherwise it may hold rows that a stage of the sort has saved.
          checkpoint.setLength(0);
          file.setLength(0);
        }
        crc.reset();
        byte[] header = spec.header();
        System.arraycopy(header, 0, buffer, 0, header.length);
        buffered = header.length;
        save();
      }
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Why the work of an earlier run was thrown away, if it was. */
  Optional<String> discarded() {
    return Optional.ofNullable(discarded);
  }

  /** The first rank that it does not hold yet. */
  long nextRank() {
    return spec.rows().rank(rows);
  }

  /** The rank of position 0 if that is among its rows, or else -1. */
  long primary() {
    return primary;
  }

  /** Fills the rest of the file with zeros, so that scratch files cannot take its room. */
  void reserve(long size) throws IOException {
    try {
      RandomAccessFile file = file();
      long end = file.getFilePointer();
      byte[] zeros = new byte[BUFFER];
      file.seek(file.length());
      for (long left = size - file.length(); left > 0; left -= BUFFER) {
        Interrupts.check();
        file.write(zeros, 0, (int) Math.min(BUFFER, left));
      }
      file.seek(end);
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Adds a run of its rows, which starts no later than {@link #nextRank}. */
  void append(Rows slice, InputWatch watch) throws IOException {
    try {
      int from = (int) Math.min(slice.size(), (nextRank() - slice.rank(0)) / spec.rows().step());
      for (int to; from < slice.size(); from = to) {
        to = Math.min(slice.size(), from + ROWS_PER_BATCH);
        if (spec.encoder().capacity(to - from) > BUFFER - buffered) {
          flush();
        }
        buffered = spec.encoder().encode(slice, from, to, buffer, buffered);
        rows += to - from;
        lookForPrimary(slice, from, to);
      }
    } catch (IOException e) {
      throw destination.failure(e);
    }
    if (rows - savedRows >= ROWS_PER_CHECKPOINT) {
      watch.check();
      saveProgress();
    }
  }

  /** Returns the writer for the rows that it lacks, where those come in any order. */
  ScatteredWriter scattered() throws IOException {
    if (scattered == null) {
      scattered = new ScatteredWriter(spec, nextRank(), destination, sync());
    }
    return scattered;
  }

  /**
   * Takes all rows for written, once the {@link #scattered} writer has had them. It reads them for
   * their checksum, and leaves saving that to {@link #saveProgress}.
   */
  void complete(long primaryRank) throws IOException {
    try {
      long start = size();
      rows = spec.rows().count();
      primary =
          spec.rows().from() <= primaryRank && primaryRank < spec.rows().span().to()
              ? primaryRank
              : -1;
      for (long left = size() - start; left > 0; left -= BUFFER) {
        Interrupts.check();
        int count = (int) Math.min(BUFFER, left);
        file().readFully(buffer, 0, count);
        crc.update(buffer, 0, count);
      }
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Rewrites the checkpoint. */
  void saveProgress() throws IOException {
    try {
      save();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Flushes and syncs the file, so that publishing needs no more disk space. */
  void finish() throws IOException {
    try {
      save();
      file().setLength(size());
      file().getFD().sync();
      sync().finish();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Renames it to its final name. The checkpoint stays until {@link #deleteOnClose}. */
  void publish() throws IOException {
    file().close();
    if (scattered != null) {
      scattered.close();
    }
    destination.publish();
  }

  /** Makes {@link #close} delete the checkpoint, and the partial file if it is unpublished. */
  void deleteOnClose() {
    disposable = true;
  }

  /** Makes {@link #close} keep the files, though they hold no prefix of rows yet. */
  void keepOnClose() {
    disposable = false;
  }

  /** Leaves the draft and its checkpoint only if a later run could use them. */
  @Override
  public void close() throws IOException {
    try (lock;
        RandomAccessFile _ = data;
        ScatteredWriter _ = scattered) {
      if (sync != null) {
        sync.await();
      }
      if (disposable || checkpoint.length() == 0) {
        Files.deleteIfExists(destination.draft());
        Files.deleteIfExists(destination.checkpoint());
      }
    }
  }

  private Optional<Prefix> recover() throws IOException {
    byte[] bytes = new byte[(int) Math.min(checkpoint.length(), Checkpoint.MAX_BYTES)];
    checkpoint.readFully(bytes);
    Checkpoint saved = Checkpoint.parse(bytes).orElse(null);
    if (saved == null) {
      return discard("its checkpoint is damaged, or of another version");
    }
    if (!saved.input().equals(input)) {
      return discard("the input has changed");
    }
    if (!saved.options().equals(options)) {
      return discard("the options have changed");
    }
    sameBuild = true;
    boolean complete = saved.written().rows() == spec.rows().count();
    if (complete
        && Files.notExists(destination.draft())
        && startsWith(destination.target(), saved.written())) {
      // The run ended between publishing this file and the next.
      Files.move(destination.target(), destination.draft(), ATOMIC_MOVE);
      return Optional.of(saved.written());
    }
    for (Prefix prefix : List.of(saved.written(), saved.synced())) {
      if (prefix.rows() > 0 && startsWith(destination.draft(), prefix)) {
        return Optional.of(prefix);
      }
    }
    return saved.written().rows() == 0
        ? Optional.empty()
        : discard("its saved rows are damaged or gone");
  }

  private Optional<Prefix> discard(String reason) {
    discarded = reason;
    return Optional.empty();
  }

  /**
   * Whether a file starts with the rows of {@code prefix}. If so, {@link #crc} can go on from
   * there.
   */
  private boolean startsWith(Path file, Prefix prefix) throws IOException {
    long size = spec.size(prefix.rows(), prefix.primary() >= 0);
    if (!Files.isRegularFile(file) || Files.size(file) < size) {
      return false;
    }
    crc.reset();
    try (InputStream bytes = Files.newInputStream(file)) {
      for (long left = size; left > 0; left -= BUFFER) {
        Interrupts.check();
        crc.update(buffer, 0, bytes.readNBytes(buffer, 0, (int) Math.min(BUFFER, left)));
      }
    }
    return crc.getValue() == prefix.crc();
  }

  private void lookForPrimary(Rows slice, int from, int to) {
    for (int i = from; i < to; i++) {
      if (slice.position(i) == 0) {
        primary = slice.rank(i);
      }
    }
  }

  private void flush() throws IOException {
    file().write(buffer, 0, buffered);
    crc.update(buffer, 0, buffered);
    buffered = 0;
  }

  private void save() throws IOException {
    flush();
    Prefix written = new Prefix(rows, primary, crc.getValue());
    checkpoint.seek(0);
    checkpoint.write(new Checkpoint(input, options, written, sync().synced()).toBytes());
    savedRows = rows;
    disposable &= rows == 0;
    sync().offer(written);
  }

  private long size() {
    return spec.size(rows, primary >= 0);
  }

  private RandomAccessFile file() {
    return Objects.requireNonNull(data, "not started");
  }

  private BackgroundSync sync() {
    return Objects.requireNonNull(sync, "not started");
  }
}
