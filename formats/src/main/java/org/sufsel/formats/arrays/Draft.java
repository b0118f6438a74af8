package org.sufsel.formats.arrays;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.sufsel.Rows;
import org.sufsel.formats.arrays.Checkpoint.Mark;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Interrupts;

/**
 * An array that is being written under another name, with a {@link Checkpoint} from which a later
 * run can go on. Each file of a build has its own, and skips the rows that it already holds.
 *
 * <p>Saved rows are trusted only if their checksum is right, so nothing rests on the order in which
 * writes reach the disk. The files are not channels, which an interrupt would close before the last
 * checkpoint is written.
 */
public final class Draft implements Closeable {
  private static final int BUFFER = 128 << 10;
  private static final int ENCODED_ROWS = 1 << 12;

  /** The checkpoint is rewritten after about this many rows. */
  private static final int SAVED_ROWS = 1 << 16;

  private final ArraySpec spec;
  private final Destination destination;
  private final String input;
  private final String options;
  private final RandomAccessFile checkpoint;
  private final byte[] buffer = new byte[BUFFER];
  private final CRC32C crc = new CRC32C();
  private @Nullable RandomAccessFile data;
  private @Nullable Syncer syncer;
  private @Nullable String discarded;
  private int buffered;
  private long rows;
  private long primary = -1;
  private long savedRows;
  private boolean disposable;

  /**
   * Takes hold of a destination, and changes nothing there until {@link #start}.
   *
   * @param input a digest of the text
   * @throws IOException if it cannot be written, or another build holds it
   */
  public Draft(ArraySpec spec, Destination destination, String input) throws IOException {
    this.spec = spec;
    this.destination = destination;
    this.input = input;
    this.options = spec.options();
    try {
      this.checkpoint = new RandomAccessFile(destination.checkpoint().toFile(), "rw");
    } catch (IOException e) {
      throw destination.failure(e);
    }
    if (!lock()) {
      checkpoint.close();
      throw new IOException(
          Escapes.oneLine(
              "another build is writing %s: wait for it, or choose another output"
                  .formatted(spec.name())));
    }
  }

  /** Keeps what an earlier run saved if it still fits, and otherwise starts afresh. */
  public void start() throws IOException {
    try {
      Optional<Mark> saved = checkpoint.length() == 0 ? Optional.empty() : recover();
      RandomAccessFile file = new RandomAccessFile(destination.draft().toFile(), "rw");
      data = file;
      syncer = new Syncer(List.of(file.getFD(), checkpoint.getFD()), saved.orElse(Syncer.NOTHING));
      if (saved.isPresent()) {
        rows = savedRows = saved.get().rows();
        primary = saved.get().primary();
        file.seek(size());
      } else {
        disposable = true;
        checkpoint.setLength(0);
        file.setLength(0);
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
  public Optional<String> discarded() {
    return Optional.ofNullable(discarded);
  }

  /** The first rank that it does not hold yet. */
  public long nextRank() {
    return spec.from() + rows;
  }

  /** The rank of position 0 if that is among its rows, or else -1. */
  public long primary() {
    return primary;
  }

  /** Fills the rest of the file with zeros, so that scratch files cannot take its room. */
  public void reserve(long size) throws IOException {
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

  /** Adds consecutive rows, which start no later than {@link #nextRank}. */
  public void append(Rows slice) throws IOException {
    try {
      int from = (int) Math.min(slice.size(), nextRank() - slice.rank(0));
      for (int to; from < slice.size(); from = to) {
        to = Math.min(slice.size(), from + ENCODED_ROWS);
        if (spec.encoder().capacity(to - from) > BUFFER - buffered) {
          flush();
        }
        buffered = spec.encoder().encode(slice, from, to, buffer, buffered);
        rows += to - from;
        lookForPrimary(slice, from, to);
      }
      if (rows - savedRows >= SAVED_ROWS) {
        save();
      }
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Puts all of it on the disk, ready to be published. */
  public void finish() throws IOException {
    try {
      save();
      file().setLength(size());
      file().getFD().sync();
      syncer().finish();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Gives it its name. The checkpoint stays until {@link #forget}. */
  public void publish() throws IOException {
    file().close();
    destination.publish();
  }

  /** Has closing remove all that is unpublished, the checkpoint included. */
  public void forget() {
    disposable = true;
  }

  /** Leaves the draft and its checkpoint only if a later run could use them. */
  @Override
  public void close() throws IOException {
    try (checkpoint;
        RandomAccessFile _ = data) {
      if (syncer != null) {
        syncer.await();
      }
      if (disposable || checkpoint.length() == 0) {
        Files.deleteIfExists(destination.draft());
        Files.deleteIfExists(destination.checkpoint());
      }
    }
  }

  private boolean lock() {
    try {
      return checkpoint.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException _) {
      return false;
    } catch (IOException _) {
      return true; // Some network file systems have no locks.
    }
  }

  private Optional<Mark> recover() throws IOException {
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
    boolean complete = saved.written().rows() == spec.to() - spec.from();
    if (complete
        && Files.notExists(destination.draft())
        && holds(destination.target(), saved.written())) {
      // The run ended between publishing this file and the next.
      Files.move(destination.target(), destination.draft(), ATOMIC_MOVE);
      return Optional.of(saved.written());
    }
    for (Mark mark : List.of(saved.written(), saved.synced())) {
      if (mark.rows() > 0 && holds(destination.draft(), mark)) {
        return Optional.of(mark);
      }
    }
    return saved.written().rows() == 0
        ? Optional.empty()
        : discard("its saved rows are damaged or gone");
  }

  private Optional<Mark> discard(String reason) {
    discarded = reason;
    return Optional.empty();
  }

  /** Whether a file starts with the marked rows. If so, {@link #crc} can go on from there. */
  private boolean holds(Path file, Mark mark) throws IOException {
    long size = spec.size(mark.rows(), mark.primary() >= 0);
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
    return crc.getValue() == mark.crc();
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
    Mark written = new Mark(rows, primary, crc.getValue());
    checkpoint.seek(0);
    checkpoint.write(new Checkpoint(input, options, written, syncer().synced()).toBytes());
    savedRows = rows;
    disposable &= rows == 0;
    syncer().offer(written);
  }

  private long size() {
    return spec.size(rows, primary >= 0);
  }

  private RandomAccessFile file() {
    return Objects.requireNonNull(data, "not started");
  }

  private Syncer syncer() {
    return Objects.requireNonNull(syncer, "not started");
  }
}
