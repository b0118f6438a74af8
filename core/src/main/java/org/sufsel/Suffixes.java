package org.sufsel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.comparison.ComparisonEngine;
import org.sufsel.comparison.ListSymbols;
import org.sufsel.index.IndexEngine;
import org.sufsel.index.StoredRows;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.PatternSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.scan.ScanEngine;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.text.Symbols;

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
 * is too small it throws {@link InsufficientMemoryException}. If the disk fills up it throws {@link
 * ScratchFileException}, and if a mapped text shrinks {@link java.io.UncheckedIOException}. It
 * leaves no file behind.
 */
public final class Suffixes {
  /** Java's arrays stop a little short of {@link Integer#MAX_VALUE}. */
  private static final long MAX_HELD_ROWS = Integer.MAX_VALUE - 8;

  /** The text, or null for the suffixes of a list, whose symbols only the engine can reach. */
  private final @Nullable Symbols text;

  private final RowEngine engine;

  /** The engine of a built array, which takes over selections and searches, or null. */
  private final @Nullable IndexEngine index;

  /** What {@link #withEngine} asked for. */
  private final Engine choice;

  private final boolean sentinel;
  private final Columns columns;
  private final Settings settings;

  private Suffixes(@Nullable Symbols text, RowEngine engine) {
    this(text, engine, null, Engine.AUTO, false, Columns.ALL, Settings.defaults());
  }

  private Suffixes(
      @Nullable Symbols text,
      RowEngine engine,
      @Nullable IndexEngine index,
      Engine choice,
      boolean sentinel,
      Columns columns,
      Settings settings) {
    this.text = text;
    this.engine = engine;
    this.index = index;
    this.choice = choice;
    this.sentinel = sentinel;
    this.columns = new Columns(columns.lcp(), columns.shared(), columns.bwt() && text != null);
    this.settings = settings;
  }

  /** Returns the suffixes of a text. Unless told otherwise, the scan engine answers. */
  public static Suffixes of(Text text) {
    return new Suffixes(text.symbols(), Engine.AUTO.over(text.symbols()));
  }

  /**
   * Returns the suffixes of a list of any symbols, answered by {@link Engine#COMPARISON}.
   *
   * <p>A {@link java.util.RandomAccess} list is wrapped, and must not change while it is in use.
   * Any other is copied. Only the comparator looks at a symbol, so null is allowed if it allows it.
   * Its exceptions are passed on. If it is no total order, a call returns some rows or throws
   * {@link IllegalArgumentException}. {@link Rows#bwtSymbols(List)} gives the BWT of its rows.
   */
  @SuppressWarnings("exports") // Callers do not need JSpecify.
  public static <T extends @Nullable Object> Suffixes of(
      List<? extends T> symbols, Comparator<? super T> comparator) {
    Objects.requireNonNull(comparator);
    List<? extends T> indexed = MultiSelection.randomAccess(symbols);
    return new Suffixes(
        null, new ComparisonEngine(indexed.size(), new ListSymbols<T>(indexed, comparator), null));
  }

  /**
   * Chooses the engine. The default is {@link Engine#AUTO}.
   *
   * @throws IllegalArgumentException if a list is to be scanned
   */
  public Suffixes withEngine(Engine engine) {
    if (Objects.requireNonNull(engine) == Engine.SCAN && text == null) {
      throw new IllegalArgumentException(
          "the scan engine needs a Text of integers: use the comparison engine for a list");
    }
    RowEngine chosen = text == null ? this.engine : engine.over(text);
    return new Suffixes(text, chosen, index, engine, sentinel, columns, settings);
  }

  /**
   * Appends an endmarker that is smaller than every symbol. Its suffix is one more row, row 0.
   *
   * @throws IllegalStateException for a collection, whose documents have terminators already, or
   *     after {@link #withArray}
   */
  public Suffixes withSentinel() {
    if (text != null && text.documents() != null) {
      throw new IllegalStateException(
          "a collection takes no sentinel: each document has its own terminator");
    }
    if (index != null && !sentinel) {
      throw new IllegalStateException("the sentinel adds a row: ask for it before the array");
    }
    return new Suffixes(text, engine, index, choice, true, columns, settings);
  }

  /**
   * Answers from a built suffix array, with the same results. {@link #select} and {@link #stream}
   * then read their rows from it, and a search is a binary search in it. Calls that take positions
   * still go to the {@linkplain #withEngine engine}.
   *
   * <p>The array must have been built with the sentinel if these suffixes have one. Its size and
   * the order of a few dozen rows are checked now, and each entry's range when it is read. That
   * notices the array of another text, but only {@link Verifier} proves an array right.
   *
   * @throws SuffixArrayException if the array does not fit the text. Later calls may throw it too
   * @throws IllegalStateException if these are the suffixes of a list
   */
  public Suffixes withArray(SuffixArray array) {
    Symbols symbols = text("a built array");
    StoredRows rows = array.rowsOf(symbols, rowCount());
    Function<Job, LongBinaryOperator> commonPrefixes =
        job -> new ScanContext(job, symbols, Tuning.DEFAULT).oracle().comparator()::commonPrefix;
    IndexEngine built = Settings.translating(() -> new IndexEngine(rows, commonPrefixes));
    return new Suffixes(text, engine, built, choice, sentinel, columns, settings);
  }

  /** Computes only these columns beside ranks and positions. The default is all of them. */
  public Suffixes withColumns(Rows.Column... wanted) {
    List<Rows.Column> list = List.of(wanted);
    Columns chosen =
        new Columns(
            list.contains(Rows.Column.LCP),
            list.contains(Rows.Column.SHARED),
            list.contains(Rows.Column.BWT));
    return new Suffixes(text, engine, index, choice, sentinel, chosen, settings);
  }

  /** Works within these settings, in place of all earlier ones. */
  public Suffixes withSettings(Settings settings) {
    return new Suffixes(
        text, engine, index, choice, sentinel, columns, Objects.requireNonNull(settings));
  }

  /** Changes one setting, as {@link Settings#withThreads} does. */
  public Suffixes withThreads(int threads) {
    return withSettings(settings.withThreads(threads));
  }

  /** Changes one setting, as {@link Settings#withMemory} does. */
  public Suffixes withMemory(long bytes) {
    return withSettings(settings.withMemory(bytes));
  }

  /** Changes one setting, as {@link Settings#withTempDirectory} does. */
  public Suffixes withTempDirectory(Path directory) {
    return withSettings(settings.withTempDirectory(directory));
  }

  /** Changes one setting, as {@link Settings#withMonitor} does. */
  public Suffixes withMonitor(Monitor monitor) {
    return withSettings(settings.withMonitor(monitor));
  }

  /** Returns the number of rows: the text's length, and one more with a sentinel. */
  public long rowCount() {
    return engine.length() + (sentinel ? 1 : 0);
  }

  /**
   * Returns the rows at the given ranks.
   *
   * <p>In the scan engine, for K rows of N, a window takes one pass over the text and O(N^(2/3) +
   * K) memory. Scattered ranks take two passes, and the time rises smoothly to that of a full sort
   * at K = N. {@link Engine#COMPARISON} states its own costs. The result counts against the cap, at
   * 16 bytes for each row and column while it is put together: {@link #stream} a larger one.
   *
   * @throws OutOfRangeException if a single rank is outside {@code [0, rowCount())}
   */
  public Rows select(Ranks ranks) {
    return collect(selection(), ranks.resolve(rowCount()), true, columns);
  }

  /**
   * Returns the rows at the given ranks, and the gap between them in which each suffix lies.
   *
   * <p>The comparison engine answers, with no more comparisons than for the rows alone, and 4 more
   * bytes for each symbol.
   *
   * @throws OutOfRangeException if a single rank is outside {@code [0, rowCount())}
   * @throws IllegalStateException if the scan engine was chosen
   */
  public Partition partition(Ranks ranks) {
    if (choice == Engine.SCAN) {
      throw new IllegalStateException(
          "the scan engine gives no partition: use the comparison engine");
    }
    RankSet wanted = ranks.resolve(rowCount());
    ComparisonEngine comparer =
        text == null ? (ComparisonEngine) engine : ComparisonEngine.of(text);
    return settings.run(
        job -> {
          List<RowBatch> batches = reserveRows(job, wanted, true, columns);
          int[] gaps = comparer.partition(job, sentinel, wanted, columns, batches::add);
          return new Partition(rows(RowBatch.join(batches)), gaps, (int) rowCount());
        });
  }

  /**
   * Hands the rows at the given ranks to {@code consumer}, slice by slice in rank order, so that
   * any number of them fits the cap. The time is that of {@link #select}.
   *
   * <p>The consumer is called by one thread at a time, not always the caller's. It may keep the
   * slices. {@link Rows#shared} runs on across them. An exception from it ends the call.
   *
   * @throws OutOfRangeException if a single rank is outside {@code [0, rowCount())}
   */
  public void stream(Ranks ranks, Consumer<? super Rows> consumer) {
    emit(selection(), ranks.resolve(rowCount()), columns, consumer);
  }

  /**
   * Hands every row to {@code consumer} once, in blocks of consecutive ranks. This is the fastest
   * way to a whole array: the blocks come in any order, and on several threads at once. They have
   * the LCP and BWT columns, unless {@link #withColumns} leaves those out.
   *
   * {@snippet :
   * int[] array = new int[Math.toIntExact(suffixes.rowCount())];
   * suffixes.withColumns().sortAll(block -> {
   *   for (int i = 0; i < block.size(); i++) {
   *     array[(int) block.firstRank() + i] = (int) block.position(i);
   *   }
   * });
   * }
   *
   * <p>It takes O(N) time by induced sorting, whatever repeats the text has. Half a byte of memory
   * for each symbol is plenty, and what does not fit the cap goes to scratch files, usually about 6
   * bytes a symbol. The LCP column takes 4 more. An exception from the consumer ends the call.
   */
  public void sortAll(Consumer<? super RowBlock> consumer) {
    Objects.requireNonNull(consumer);
    if (!new AllRows(this, columns.lcp(), columns.bwt()).induce(null, consumer)) {
      stream(Ranks.all(), rows -> consumer.accept(rows.asBlock()));
    }
  }

  /**
   * Returns the suffixes at the given positions, sorted: a sparse suffix array. They are compared
   * to their ends, not just within a segment. The rows have no ranks and no LCP column.
   *
   * <p>The scan engine makes no pass over the text. For K positions it takes O(K log K) steps and
   * 16 bytes each, beside the result, and O(N) more time only if they share very long prefixes. The
   * comparison engine takes O(K log K + N) comparisons for a segment, O(N log(N/q) + N) for every
   * qth position, and O(N log N) at worst.
   *
   * @throws OutOfRangeException if a single position is outside {@code [0, rowCount())}
   */
  public Rows sort(Positions positions) {
    return collect(engine::sort, positions.resolve(rowCount()), false, columns.withoutLcp());
  }

  /** As {@link #sort(Positions)}, but streams the rows as {@link #stream} does. */
  public void sort(Positions positions, Consumer<? super Rows> consumer) {
    emit(engine::sort, positions.resolve(rowCount()), columns.withoutLcp(), consumer);
  }

  /**
   * Returns the rows of the suffixes at the given positions, with their true ranks and in rank
   * order: a partial inverse suffix array.
   *
   * <p>The scan engine takes one pass over the text, and 32 bytes for each position. The LCP column
   * takes a second pass. If the positions do not fit the cap, or much of the text repeats them, it
   * sorts the whole text instead. The comparison engine takes O(N) comparisons for each position,
   * and O(N log N) at most.
   *
   * @throws OutOfRangeException if a single position is outside {@code [0, rowCount())}
   */
  public Rows rank(Positions positions) {
    return collect(engine::rank, positions.resolve(rowCount()), true, columns);
  }

  /** As {@link #rank(Positions)}, but streams the rows as {@link #stream} does. */
  public void rank(Positions positions, Consumer<? super Rows> consumer) {
    emit(engine::rank, positions.resolve(rowCount()), columns, consumer);
  }

  /**
   * Returns the ranks of the suffixes that start with {@code pattern}, in one pass over the text,
   * or by a binary search in a {@linkplain #withArray built array}. Overlapping occurrences count.
   * If there is none, the range is empty and lies where it would sort.
   *
   * <p>Symbols are compared by value, so the pattern may be of another width. It never matches
   * across documents. The empty pattern matches every row.
   *
   * <p>{@link Text#of(CharSequence)} gives UTF-16 units, which beyond ASCII do not match a text of
   * UTF-8 bytes. Search such a text for {@code Text.of(string.getBytes(UTF_8))}, and a corpus for
   * what its {@code pattern} method returns.
   *
   * @throws IllegalArgumentException if the pattern is a collection: see {@link #findEach}
   * @throws IllegalStateException if these are the suffixes of a list
   */
  public RankRange find(Text pattern) {
    return searchOne(pattern).ranges().getFirst();
  }

  /**
   * As {@link #find(Text)}, for the suffixes of a list, in O(N) comparisons.
   *
   * @throws ClassCastException if the comparator does not take the pattern's symbols
   * @throws IllegalStateException if these are the suffixes of a {@link Text}
   */
  public RankRange find(List<?> pattern) {
    if (!(engine instanceof ComparisonEngine comparer
        && comparer.order() instanceof ListSymbols<?> list)) {
      throw new IllegalStateException("the pattern for a Text is a Text too, not a list");
    }
    List<?> indexed = MultiSelection.randomAccess(pattern);
    long[] belowAndMatching = settings.run(job -> list.find(job, indexed));
    long from = belowAndMatching[0] + (sentinel ? 1 : 0);
    return new RankRange(pattern.isEmpty() ? 0 : from, from + belowAndMatching[1]);
  }

  /**
   * Returns the number of a pattern's occurrences, as {@link #find(Text)} finds them. With a built
   * array it takes microseconds, and starts no thread.
   */
  public long count(Text pattern) {
    return searchOne(pattern).counts()[0];
  }

  /** Returns what follows a pattern's occurrences, at the cost of {@link Search#forEachNext}. */
  public NextSymbols next(Text pattern) {
    List<NextSymbols> only = new ArrayList<>(1);
    searchOne(pattern).forEachNext((next, _) -> only.add(next));
    return only.getFirst();
  }

  /**
   * Prepares a search for each document of {@code patterns}, or for a plain text as one pattern.
   *
   * @throws IllegalStateException if these are the suffixes of a list
   */
  public Search search(Text patterns) {
    return new Search(this, new PatternSet(patterns.symbols()));
  }

  /**
   * Returns what {@link #find(Text)} would for each document of {@code patterns}, in their order.
   *
   * <p>The scan engine makes one pass for them all. It holds two copies of the patterns, and 96
   * bytes for each. The comparison engine takes O(N) comparisons for each pattern, or else sorts
   * the text once.
   *
   * @throws IllegalStateException if these are the suffixes of a list
   */
  public List<RankRange> findEach(Text patterns) {
    return search(patterns).ranges();
  }

  /**
   * Returns what the scan engine would take to {@link #stream} these ranks. The text is not read.
   *
   * @throws IllegalStateException for a list
   */
  public Plan plan(Ranks ranks) {
    RankSet wanted = ranks.resolve(rowCount());
    ScanEngine scanner = new ScanEngine(text("a plan"));
    return new Plan(settings.run(job -> scanner.estimate(job, sentinel, wanted, columns)));
  }

  /** An engine's {@code select}, {@code sort} or {@code rank}. */
  @FunctionalInterface
  private interface Query {
    void run(Job job, boolean sentinel, RankSet wanted, Columns columns, Consumer<RowBatch> sink);
  }

  private Query selection() {
    IndexEngine built = index;
    return built == null
        ? engine::select
        : (job, _, wanted, chosen, sink) -> built.select(job, wanted, chosen, sink);
  }

  private Search searchOne(Text pattern) {
    if (pattern.isCollection()) {
      throw new IllegalArgumentException("a collection is many patterns: use findEach or search");
    }
    return search(pattern);
  }

  private Rows collect(Query query, RankSet wanted, boolean ranked, Columns chosen) {
    return settings.run(
        job -> {
          List<RowBatch> batches = reserveRows(job, wanted, ranked, chosen);
          query.run(job, sentinel, wanted, chosen, batches::add);
          return rows(RowBatch.join(batches));
        });
  }

  private void emit(Query query, RankSet wanted, Columns chosen, Consumer<? super Rows> consumer) {
    Objects.requireNonNull(consumer);
    settings.run(
        job -> {
          query.run(job, sentinel, wanted, chosen, batch -> consumer.accept(rows(batch)));
          return wanted;
        });
  }

  /** Returns the text. For a list it throws, with a message that names {@code purpose}. */
  Symbols text(String purpose) {
    if (text == null) {
      throw new IllegalStateException(purpose + " needs a Text of integers, not a list");
    }
    return text;
  }

  Settings settings() {
    return settings;
  }

  private Rows rows(RowBatch batch) {
    return new Rows(batch, rowCount(), text);
  }

  @Nullable IndexEngine index() {
    return index;
  }

  boolean hasSentinel() {
    return sentinel;
  }

  RowEngine engine() {
    return engine;
  }

  /** Reserves the memory to hold these rows at once, and returns a list for their batches. */
  private List<RowBatch> reserveRows(Job job, RankSet wanted, boolean ranked, Columns chosen) {
    long size = Math.min(wanted.sizeBound(), rowCount());
    if (size > MAX_HELD_ROWS) {
      throw new IllegalArgumentException(size + " rows are too many to hold at once: stream them");
    }
    long bytes = 2 * size * chosen.bytesPerRow();
    // Check for the engine's memory too, so that a refusal names a cap that is enough.
    job.workspace()
        .reserve("holding " + size + " rows at once", bytes + engine.leastBytes())
        .close();
    job.workspace().account(bytes);
    return new ArrayList<>(List.of(RowBatch.blank(0, ranked, chosen)));
  }
}
