package org.sufsel.cli.process;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sufsel.Engine;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Monitor;
import org.sufsel.Settings;
import org.sufsel.Suffixes;
import org.sufsel.formats.ArrayFiles;

/** What one run of a command may use. It also hears how the run is going. */
public final class Resources implements Monitor, AutoCloseable {
  /** A thread's stack is outside the budget, so a small cap is shared among fewer threads. */
  private static final long BUDGET_PER_THREAD = 1 << 20;

  /** What the library keeps, however much else is reserved. */
  private static final long SMALLEST_BUDGET = 2 << 20;

  /** The launcher's starting heap, which the JVM's allowance covers. */
  private static final long IDLE_HEAP = 24 << 20;

  /** What {@link Engine#COMPARISON} takes, and about how many bytes it needs for each. */
  private static final long COMPARED_SYMBOLS = Integer.MAX_VALUE - 10;

  private static final long BYTES_PER_COMPARED_SYMBOL = 100;

  private final long startNanos = System.nanoTime();
  private final Console console;
  private final Engine engine;
  private final int threads;
  private final MemoryCap cap;
  private final ScratchFiles scratchFiles;
  private final boolean statisticsWanted;
  private final Progress progress;
  private final Map<String, String> statistics = new LinkedHashMap<>();
  private long reserved;

  Resources(
      Console console,
      Engine engine,
      int threads,
      MemoryCap cap,
      ScratchFiles scratchFiles,
      boolean statisticsWanted) {
    this.console = console;
    this.engine = engine;
    this.threads = (int) Math.min(threads, cap.budget() / BUDGET_PER_THREAD);
    this.cap = cap;
    this.scratchFiles = scratchFiles;
    this.statisticsWanted = statisticsWanted;
    this.progress = new Progress(console, System::nanoTime);
  }

  public Console console() {
    return console;
  }

  public ScratchFiles scratchFiles() {
    return scratchFiles;
  }

  /** The bytes that a library call may allocate. */
  public long budget() {
    return cap.budget() - reserved;
  }

  /** Whether {@link #reserve} would succeed. */
  public boolean hasRoomFor(long bytes) {
    return bytes + SMALLEST_BUDGET <= budget();
  }

  /** Takes from the budget what {@code subject}, a noun phrase, holds for the rest of the run. */
  public void reserve(String subject, long bytes) {
    reserve(subject, bytes, 0);
  }

  /** As {@link #reserve(String, long)}, but a refusal counts what will be needed later too. */
  public void reserve(String subject, long bytes, long later) {
    if (!hasRoomFor(bytes + later)) {
      throw new InsufficientMemoryException(subject, bytes + later + SMALLEST_BUDGET);
    }
    reserved += bytes;
  }

  /**
   * Gives back the heap that earlier work grew, such as an xz window, before the budget is reused.
   */
  public void releaseGarbage() {
    if (Runtime.getRuntime().totalMemory() > IDLE_HEAP) {
      System.gc();
    }
  }

  /** Restates a shortage of {@link #budget} as a shortage of the whole cap's share for work. */
  public InsufficientMemoryException includingReserved(InsufficientMemoryException shortage) {
    return new InsufficientMemoryException(shortage.subject(), shortage.required() + reserved);
  }

  /** What a library call may use now. */
  public Settings settings() {
    return Settings.defaults()
        .withThreads(threads)
        .withMemory(budget())
        .withTempDirectory(scratchFiles.directory())
        .withMonitor(this);
  }

  /** Returns {@code suffixes}, held to these resources. */
  public Suffixes limit(Suffixes suffixes) {
    long symbols = suffixes.rowCount();
    if (engine == Engine.COMPARISON && symbols > COMPARED_SYMBOLS) {
      throw new CommandException(
          ("the comparison engine, for %d symbols, would need about %dG of memory, and takes at"
                  + " most %d: use --engine scan or a shorter input")
              .formatted(symbols, (symbols * BYTES_PER_COMPARED_SYMBOL) >> 30, COMPARED_SYMBOLS));
    }
    return suffixes.withEngine(engine).withSettings(settings());
  }

  /** Returns {@code files}, held to these resources. */
  public ArrayFiles limit(ArrayFiles files) {
    return files.withEngine(engine).withSettings(settings());
  }

  @Override
  public void notice(String line) {
    console.announce(line);
  }

  @Override
  public void progress(String phase, long done, long total) {
    progress.update(phase, done, total);
  }

  @Override
  public void statistic(String name, String value) {
    statistics.put(name, value);
  }

  /** Adds this process's limits to the statistics. They say nothing of a cluster's work. */
  public void recordLimits() {
    statistics.putIfAbsent("threads", Integer.toString(threads)); // An engine may use fewer.
    statistic("memory-cap-bytes", Long.toString(cap.bytes()));
  }

  /** Prints the statistics, if they were asked for. */
  public void printStatistics() {
    progress.close();
    if (statisticsWanted) {
      long millis = (System.nanoTime() - startNanos) / 1_000_000;
      statistic("seconds", millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1));
      statistics.forEach((name, value) -> console.printLine(name + ": " + value));
    }
  }

  @Override
  public void close() {
    progress.close();
  }
}
