package org.sufsel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.sufsel.engine.ScanEngine;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.SuffixSource;

/**
 * The sorted suffixes of a text, from which any rows can be had without sorting the rest.
 *
 * {@snippet :
 * Rows rows = Suffixes.of(Text.of("banana")).select(Ranks.of(5, 0));
 * rows.positions(); // {5, 2}: "a" and "nana"
 * }
 *
 * <p>Making one does no work, and nothing is kept between calls. It is immutable and may be shared
 * between threads; each {@code with} method returns a changed copy.
 *
 * <p>Every call that does work has these in common. If its thread is interrupted it stops promptly
 * with {@link java.util.concurrent.CancellationException}, and leaves the interrupt set. If the cap
 * is too small it throws {@link InsufficientMemoryException}. If the disk fills up, or a mapped
 * text shrinks, it throws {@link java.io.UncheckedIOException}. It leaves no file behind.
 */
public final class Suffixes {
  /** Java's arrays stop a little short of {@link Integer#MAX_VALUE}. */
  private static final long MAX_HELD_ROWS = Integer.MAX_VALUE - 8;

  private final SuffixSource source;
  private final boolean collection;
  private final boolean sentinel;
  private final Columns columns;
  private final Settings settings;

  private Suffixes(
      SuffixSource source,
      boolean collection,
      boolean sentinel,
      Columns columns,
      Settings settings) {
    this.source = source;
    this.collection = collection;
    this.sentinel = sentinel;
    this.columns =
        new Columns(columns.lcp(), columns.shared(), columns.bwt() && source.hasSymbolValues());
    this.settings = settings;
  }

  /** Returns the suffixes of a text, answered by the scan engine. */
  public static Suffixes of(Text text) {
    return new Suffixes(
        new ScanEngine(text.symbols()),
        text.isCollection(),
        false,
        Columns.ALL,
        Settings.defaults());
  }

  /**
   * Appends an endmarker that is smaller than every symbol. Its suffix is one more row, row 0.
   *
   * @throws IllegalStateException for a collection, whose documents have terminators already
   */
  public Suffixes withSentinel() {
    if (collection) {
      throw new IllegalStateException(
          "a collection takes no sentinel: each document has its own terminator");
    }
    return new Suffixes(source, false, true, columns, settings);
  }

  /** Computes only these columns beside ranks and positions. The default is all of them. */
  public Suffixes withColumns(Rows.Column... wanted) {
    List<Rows.Column> list = List.of(wanted);
    Columns chosen =
        new Columns(
            list.contains(Rows.Column.LCP),
            list.contains(Rows.Column.SHARED),
            list.contains(Rows.Column.BWT));
    return new Suffixes(source, collection, sentinel, chosen, settings);
  }

  /** Uses up to this many threads, the caller's included. The default is all processors. */
  public Suffixes withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return with(
        new Settings(threads, settings.memory(), settings.tempDirectory(), settings.monitor()));
  }

  /**
   * Caps what one call allocates, on and off the heap. Less memory means more passes or scratch
   * files, never other rows. The text and mapped scratch files are not counted. The default is
   * three quarters of the JVM's maximum heap.
   */
  public Suffixes withMemory(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("memory cannot be negative: " + bytes);
    }
    return with(
        new Settings(settings.threads(), bytes, settings.tempDirectory(), settings.monitor()));
  }

  /** Keeps scratch files in this folder. The default is {@code java.io.tmpdir}. */
  public Suffixes withTempDirectory(Path directory) {
    Objects.requireNonNull(directory);
    return with(new Settings(settings.threads(), settings.memory(), directory, settings.monitor()));
  }

  /** Reports progress and statistics to {@code monitor}. */
  public Suffixes withMonitor(Monitor monitor) {
    Objects.requireNonNull(monitor);
    return with(
        new Settings(settings.threads(), settings.memory(), settings.tempDirectory(), monitor));
  }

  /** Returns the number of rows: the text's length, and one more with a sentinel. */
  public long rowCount() {
    return source.length() + (sentinel ? 1 : 0);
  }

  /**
   * Returns the rows at the given ranks.
   *
   * <p>For K rows of N, a window takes one pass over the text and O(N^(2/3) + K) memory. Scattered
   * ranks take two passes, and the time rises smoothly to that of a full sort at K = N. The result
   * counts against the cap, at 16 bytes for each row and column while it is put together: {@link
   * #stream} a larger one.
   *
   * @throws IndexOutOfBoundsException if a single rank is outside {@code [0, rowCount())}
   */
  public Rows select(Ranks ranks) {
    RankSet wanted = ranks.resolve(rowCount());
    long size = Math.min(wanted.sizeBound(), rowCount());
    if (size > MAX_HELD_ROWS) {
      throw new IllegalArgumentException(size + " rows are too many to hold at once: stream them");
    }
    return settings.run(
        job -> {
          job.workspace()
              .reserve("holding " + size + " rows at once", 2 * size * columns.bytesPerRow());
          List<RowBatch> batches = new ArrayList<>(List.of(RowBatch.blank(0, true, columns)));
          source.select(job, sentinel, wanted, columns, batches::add);
          return new Rows(RowBatch.join(batches));
        });
  }

  /**
   * Hands the rows at the given ranks to {@code consumer}, slice by slice in rank order, so that
   * any number of them fits the cap. The time is that of {@link #select}.
   *
   * <p>The consumer is called by one thread at a time, not always the caller's. It may keep the
   * slices. {@link Rows#shared} runs on across them. An exception from it ends the call.
   *
   * @throws IndexOutOfBoundsException if a single rank is outside {@code [0, rowCount())}
   */
  public void stream(Ranks ranks, Consumer<? super Rows> consumer) {
    RankSet wanted = ranks.resolve(rowCount());
    settings.run(
        job -> {
          source.select(job, sentinel, wanted, columns, batch -> consumer.accept(new Rows(batch)));
          return wanted;
        });
  }

  private Suffixes with(Settings changed) {
    return new Suffixes(source, collection, sentinel, columns, changed);
  }
}
