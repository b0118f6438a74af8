package org.sufsel.cli.process;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sufsel.Engine;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Monitor;
import org.sufsel.Settings;
import org.sufsel.Suffixes;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.errors.Setting;

/** The threads, memory and temporary folder of one run, and the monitor of its progress. */
public final class Resources implements Monitor, Setting.Naming, AutoCloseable {
  /** A thread's stack is outside the budget, so a small cap is shared among fewer threads. */
  private static final long BUDGET_PER_THREAD = 1 << 20;

  /** The least budget that reservations must leave to the library. */
  private static final long MIN_BUDGET = 2 << 20;

  /** The launcher's starting heap, which the JVM's allowance covers. */
  private static final long INITIAL_HEAP = 24 << 20;

  /** The longest text that {@link Engine#COMPARISON} accepts. */
  private static final long MAX_COMPARISON_SYMBOLS = Integer.MAX_VALUE - 10;

  private static final long COMPARISON_BYTES_PER_SYMBOL = 100;

  private final long startNanos = System.nanoTime();
  private final Console console;
  private final Engine engine;
  private final int threads;
  private final MemoryCap cap;
  private final Path tempDirectory;
  private final boolean statisticsWanted;
  private final Progress progress;
  private final Map<String, String> statistics = new LinkedHashMap<>();
  private long reserved;

  Resources(
      Console console,
      Engine engine,
      int threads,
      MemoryCap cap,
      Path tempDirectory,
      boolean statisticsWanted) {
    this.console = console;
    this.engine = engine;
    this.threads = (int) Math.min(threads, cap.budget() / BUDGET_PER_THREAD);
    this.cap = cap;
    this.tempDirectory = tempDirectory;
    this.statisticsWanted = statisticsWanted;
    this.progress = new Progress(console, System::nanoTime);
  }

  public Console console() {
    return console;
  }

  public Path tempDirectory() {
    return tempDirectory;
  }

  /** The bytes that a library call may allocate. */
  public long budget() {
    return cap.budget() - reserved;
  }

  /** Whether {@link #reserve} would succeed. */
  public boolean hasRoomFor(long bytes) {
    return bytes + MIN_BUDGET <= budget();
  }

  /**
   * Takes {@code bytes} from the budget for the rest of the run. A refusal names {@code subject},
   * which is a noun phrase.
   */
  public void reserve(String subject, long bytes) {
    reserve(subject, bytes, 0);
  }

  /**
   * As {@link #reserve(String, long)}, but also requires room for {@code later} bytes, so that one
   * refusal names a cap that is enough for both.
   */
  public void reserve(String subject, long bytes, long later) {
    if (!hasRoomFor(bytes + later)) {
      throw new InsufficientMemoryException(subject, bytes + later + MIN_BUDGET);
    }
    reserved += bytes;
  }

  /** Shrinks the heap after work that grew it, such as decoding with a large xz window. */
  public void shrinkHeap() {
    if (Runtime.getRuntime().totalMemory() > INITIAL_HEAP) {
      System.gc();
    }
  }

  /** Adds the reserved bytes to a shortage, since the library knows only of {@link #budget}. */
  public InsufficientMemoryException includingReserved(InsufficientMemoryException shortage) {
    return new InsufficientMemoryException(shortage.subject(), shortage.required() + reserved);
  }

  /** The settings for a library call, with the budget that is left now. */
  public Settings settings() {
    return Settings.defaults()
        .withThreads(threads)
        .withMemory(budget())
        .withTempDirectory(tempDirectory)
        .withMonitor(this);
  }

  /** Returns {@code suffixes} with this engine and these settings. */
  public Suffixes limit(Suffixes suffixes) {
    long symbols = suffixes.rowCount();
    if (engine == Engine.COMPARISON && symbols > MAX_COMPARISON_SYMBOLS) {
      throw new CommandException(
          ("the comparison engine, for %d symbols, would need about %dG of memory, and takes at"
                  + " most %d: use --engine scan or a shorter input")
              .formatted(
                  symbols,
                  (symbols * COMPARISON_BYTES_PER_SYMBOL) / (1 << 30),
                  MAX_COMPARISON_SYMBOLS));
    }
    return suffixes.withEngine(engine).withSettings(settings());
  }

  /** Returns {@code files} with this engine and these settings. */
  public ArrayFiles limit(ArrayFiles files) {
    return files.withEngine(engine).withSettings(settings());
  }

  @Override
  public String name(Setting setting, String value) {
    return Flags.name(setting, value);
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

  /** The value that the library last reported for a statistic, if any. */
  public Optional<String> statistic(String name) {
    return Optional.ofNullable(statistics.get(name));
  }

  /** Adds this process's limits to the statistics. A Spark driver does not call this. */
  public void recordLimits() {
    statistics.putIfAbsent("threads", Integer.toString(threads)); // An engine may use fewer.
    statistic("memory-cap-bytes", Long.toString(cap.bytes()));
  }

  /** Prints the statistics, if they were asked for. */
  public void printStatistics() {
    progress.close();
    if (statisticsWanted) {
      long millis = (System.nanoTime() - startNanos) / 1_000_000;
      // Adding 1000 pads the milliseconds to three digits, without loading java.util.Formatter.
      statistic("seconds", millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1));
      statistics.forEach((name, value) -> console.printLine(name + ": " + value));
    }
  }

  @Override
  public void close() {
    progress.close();
  }
}
