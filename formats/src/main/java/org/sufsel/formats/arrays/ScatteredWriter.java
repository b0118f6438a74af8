package org.sufsel.formats.arrays;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32C;
import org.sufsel.RowBlock;
import org.sufsel.formats.errors.OutputException;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Interrupts;

/** Writes blocks of rows at their places in a partial file. Threads may do so at once. */
final class ScatteredWriter implements Closeable {
  private static final int ROWS_PER_WRITE = 1 << 16;

  private final ArraySpec spec;
  private final long firstRank;
  private final OutputPaths destination;
  private final BackgroundSync sync;
  private final FileChannel channel;
  private final int headerBytes;

  /** By offset. Neighbours are joined, so there are about as many as buckets, however many rows. */
  private final TreeMap<Long, Extent> extents = new TreeMap<>();

  /** A writer for the file's rows from {@code firstRank} on. */
  ScatteredWriter(ArraySpec spec, long firstRank, OutputPaths destination, BackgroundSync sync)
      throws IOException {
    this.spec = spec;
    this.firstRank = firstRank;
    this.destination = destination;
    this.sync = sync;
    this.headerBytes = spec.header().length;
    this.channel = FileChannel.open(destination.draft(), READ, WRITE);
  }

  /** Returns a buffer for one thread's calls of {@link #write}. */
  static byte[] newBuffer() {
    return new byte[(ROWS_PER_WRITE + 2) * Long.BYTES];
  }

  /** Whether the row of position 0 has no entry, so that {@link #write} must know its rank. */
  boolean skipsPrimary() {
    return spec.encoder().kind() == RowEncoder.Kind.LIBSAIS_BWT;
  }

  /** Writes those of the rows that belong in the file. */
  void write(RowBlock rows, long primary, byte[] buffer) throws IOException {
    int end = Math.clamp(spec.rows().span().to() - rows.firstRank(), 0, rows.size());
    for (int from = Math.clamp(firstRank - rows.firstRank(), 0, end);
        from < end;
        from += ROWS_PER_WRITE) {
      int to = Math.min(end, from + ROWS_PER_WRITE);
      long rank = rows.firstRank() + from;
      long offset =
          headerBytes
              + spec.encoder()
                  .size(spec.rows().from(), rank, spec.rows().from() <= primary && primary < rank);
      ByteBuffer bytes =
          ByteBuffer.wrap(buffer, 0, spec.encoder().encode(rows, from, to, buffer, 0));
      try {
        while (bytes.hasRemaining()) {
          channel.write(bytes, offset + bytes.position());
        }
        record(new Extent(offset, bytes.limit(), crc(bytes)), to - from);
      } catch (ClosedChannelException _) { // Only an interrupt closes it under us.
        throw new CancellationException("interrupted");
      } catch (IOException e) {
        throw destination.failure(e);
      }
    }
  }

  /** What has been written, by this process or before. */
  synchronized List<Extent> extents() {
    return List.copyOf(extents.values());
  }

  /** Whether the file still holds what an earlier process wrote. */
  boolean holds(List<Extent> saved) throws IOException {
    byte[] buffer = newBuffer();
    for (Extent extent : saved) {
      CRC32C crc = new CRC32C();
      for (int done = 0, read; done < extent.size(); done += read) {
        Interrupts.check();
        int wanted = Math.min(buffer.length, extent.size() - done);
        read = channel.read(ByteBuffer.wrap(buffer, 0, wanted), extent.offset() + done);
        if (read < 0) {
          return false;
        }
        crc.update(buffer, 0, read);
      }
      if (crc.getValue() != extent.crc()) {
        return false;
      }
    }
    return true;
  }

  /** Throws unless the file holds all that was written to it. */
  void check() throws IOException {
    if (!holds(extents())) {
      throw new OutputException(
          "%s was damaged during the build: run it again once nothing else writes to it",
          Escapes.oneLine(destination.draft().toString()));
    }
  }

  /** Takes what it {@link #holds} for written. */
  synchronized void restore(List<Extent> saved) {
    saved.forEach(this::add);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private synchronized void record(Extent extent, int rows) throws IOException {
    add(extent);
    sync.offerScattered(rows);
  }

  private void add(Extent extent) {
    Map.Entry<Long, Extent> before = extents.lowerEntry(extent.offset());
    Extent joined =
        before != null && before.getValue().canJoin(extent)
            ? before.getValue().join(extent)
            : extent;
    Extent after = extents.get(extent.offset() + extent.size());
    if (after != null && joined.canJoin(after)) {
      extents.remove(after.offset());
      joined = joined.join(after);
    }
    extents.merge(joined.offset(), joined, (a, b) -> a.size() < b.size() ? b : a);
  }

  private static long crc(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.rewind());
    return crc.getValue();
  }
}
