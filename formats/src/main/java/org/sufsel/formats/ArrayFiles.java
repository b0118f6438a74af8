package org.sufsel.formats;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.sufsel.Engine;
import org.sufsel.Fault;
import org.sufsel.Ranks;
import org.sufsel.Settings;
import org.sufsel.Suffixes;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.arrays.Build;
import org.sufsel.formats.arrays.Verification;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.BadInput;

/**
 * A corpus's suffix array, LCP array and BWT as files, to build or to verify.
 *
 * {@snippet :
 * ArrayFiles files = ArrayFiles.create().withSuffixArray(Path.of("chrX.sa"));
 * try (Corpus genome = CorpusReader.create().open(Path.of("chrX.fa.gz"))) {
 *   files.build(genome);
 *   files.verify(genome); // empty
 * }
 * }
 *
 * <p>Arrays are unsigned and little-endian. They have no header, unless the name ends in {@code
 * .npy}. This object is immutable. A call can stop in the ways that those of {@link Suffixes} can,
 * and throws {@link IllegalArgumentException} if the options do not fit each other or the corpus.
 */
public final class ArrayFiles {
  private final ArrayRequest options;

  private ArrayFiles(ArrayRequest options) {
    this.options = options;
  }

  /** Returns no files yet, in the {@link Layout#PLAIN} layout. */
  public static ArrayFiles create() {
    return new ArrayFiles(new ArrayRequest(Layout.implementations()));
  }

  /** Names the suffix array, or a corpus tool's table. */
  public ArrayFiles withSuffixArray(Path file) {
    return withFile(Fault.Array.SA, file);
  }

  /** Names the LCP array. */
  public ArrayFiles withLcp(Path file) {
    return withFile(Fault.Array.LCP, file);
  }

  /** Names the BWT, which has a {@link PrimaryFile} beside it. */
  public ArrayFiles withBwt(Path file) {
    return withFile(Fault.Array.BWT, file);
  }

  /**
   * Names the index of {@link Layout#BWA} or {@link Layout#BWA_MEM2}, whose files are called as
   * this path with an extension added.
   *
   * {@snippet :
   * try (Corpus genome = CorpusReader.create().withKeepCase().open(Path.of("hg38.fa.gz"))) {
   *   ArrayFiles.create().withLayout(Layout.BWA).withPrefix(Path.of("hg38")).build(genome);
   * }
   * }
   */
  public ArrayFiles withPrefix(Path prefix) {
    return with(copy -> copy.prefix = Objects.requireNonNull(prefix));
  }

  /** Follows another tool's conventions. */
  public ArrayFiles withLayout(Layout layout) {
    return with(copy -> copy.layout = layout.implementation);
  }

  /**
   * Builds suffix and LCP arrays with entries of 1 to 8 bytes. The default is the layout's, or else
   * 4 up to 2^31 − 1 rows and 8 beyond.
   */
  public ArrayFiles withWidth(int bytes) {
    if (bytes < 1 || bytes > Long.BYTES) {
      throw new SettingException(
          "an entry cannot have %d bytes: give %s a value from 1 to 8", bytes, Setting.WIDTH);
    }
    return with(copy -> copy.width = OptionalInt.of(bytes));
  }

  /** See {@link Suffixes#withSentinel}. */
  public ArrayFiles withSentinel() {
    return with(copy -> copy.sentinel = true);
  }

  /**
   * Stores terminators or the sentinel in the BWT as this value, which the text must not use. The
   * default is {@code $}, or among tokens all ones. If the text uses that, it is the smallest
   * unused value, and the monitor gets a notice.
   */
  public ArrayFiles withTerminator(long value) {
    return with(copy -> copy.terminator = OptionalLong.of(value));
  }

  /** Builds only these rows, which must be a range or a stride. {@link IndexFiles} queries them. */
  public ArrayFiles withRanks(Ranks ranks) {
    return with(copy -> copy.ranks = Objects.requireNonNull(ranks));
  }

  /**
   * Builds only share {@code index} of {@code count} equal shares of the rows, counted from 0. The
   * shares, end to end, are the whole files. Only the share that holds position 0 gets a {@link
   * PrimaryFile}.
   */
  public ArrayFiles withShard(int index, int count) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "there is no shard %d/%d: shards count from 0, so I/M needs an I below M"
              .formatted(index, count));
    }
    return with(
        copy -> {
          copy.shard = index;
          copy.shards = count;
        });
  }

  /** See {@link Suffixes#withEngine}. A {@link #plan} is always the scan engine's. */
  public ArrayFiles withEngine(Engine engine) {
    return with(copy -> copy.engine = Objects.requireNonNull(engine));
  }

  /**
   * Works within these settings. Each file takes a buffer of 128 KiB beside their cap. Their
   * monitor is told when a build resumes or starts afresh.
   */
  public ArrayFiles withSettings(Settings settings) {
    return with(copy -> copy.settings = Objects.requireNonNull(settings));
  }

  /**
   * Makes every check that {@link #build} starts with, and writes nothing. The text is read only to
   * choose a terminator, or to make the scratch copy that a genome tool's layout sorts.
   *
   * @throws IOException if a file cannot be written, would not fit, or is one of the inputs
   */
  public BuildPlan plan(Corpus corpus) throws IOException {
    try (Arena arena = Arena.ofShared()) {
      return new BuildPlan(Build.of(options, corpus.loaded(), arena).plan());
    }
  }

  /**
   * Writes the files, at the cost of {@link Suffixes#stream}. Each appears under its name only when
   * all are complete.
   *
   * <p>A build that fails or is killed leaves its finished rows beside those names, and the next
   * one with the same text and options goes on from there. Threads and memory may differ.
   *
   * <p>After a BWT of consecutive rows, the monitor gets the statistics {@code bwt-runs}, its
   * number of runs of equal symbols, and {@code bwt-symbols}.
   *
   * @throws IOException if a file cannot be written, would not fit, or is one of the inputs
   */
  public void build(Corpus corpus) throws IOException {
    try (Arena arena = Arena.ofShared()) {
      Build.of(options, corpus.checked(), arena).run();
    }
  }

  /**
   * Checks whole files from any tool, at the cost of {@link org.sufsel.Verifier#check}. The suffix
   * array must be among them. Widths follow from the files' sizes.
   *
   * @return a fault, or nothing if the files are right
   * @throws InputException if a file cannot be read
   */
  public Optional<Fault> verify(Corpus corpus) throws InputException {
    try {
      return Verification.run(options, corpus.checked());
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  ArrayRequest request() {
    return options;
  }

  private ArrayFiles withFile(Fault.Array array, Path file) {
    return with(copy -> copy.files.put(array, Objects.requireNonNull(file)));
  }

  private ArrayFiles with(Consumer<ArrayRequest> change) {
    ArrayRequest copy = options.copy();
    change.accept(copy);
    return new ArrayFiles(copy);
  }
}
