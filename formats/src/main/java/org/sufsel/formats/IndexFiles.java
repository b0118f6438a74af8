package org.sufsel.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.formats.arrays.ArrayParts;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.io.BadInput;

/**
 * The files of a built suffix array, to open for queries. {@link ArrayFiles} builds them.
 *
 * {@snippet :
 * try (Corpus genome = CorpusReader.create().open(Path.of("chrX"))) {
 *   Suffixes index = IndexFiles.of(Path.of("chrX.sa")).open(genome);
 *   index.count(genome.pattern("GATTACA"));
 * }
 * }
 *
 * <p>The width of the entries follows from a NumPy header, or else from the size. This object is
 * immutable, and each {@code with} method returns a changed copy.
 */
public final class IndexFiles {
  private final List<Path> paths;
  private final ArrayRequest options;

  private IndexFiles(List<Path> paths, ArrayRequest options) {
    this.paths = paths;
    this.options = options;
  }

  /** Names the array: one file, or a folder of parts such as Spark writes. */
  public static IndexFiles of(Path array) {
    return of(List.of(array));
  }

  /**
   * Names the shards of an array, in order. Each is a file or a folder of parts.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static IndexFiles of(List<Path> shards) {
    if (shards.isEmpty()) {
      throw new IllegalArgumentException("an array needs at least one file");
    }
    return new IndexFiles(List.copyOf(shards), new ArrayRequest(Layout.implementations()));
  }

  /** Reads another tool's table. The corpus must then be that tool's data file. */
  public IndexFiles withLayout(Layout layout) {
    ArrayRequest changed = options.copy();
    changed.layout = layout.implementation;
    return new IndexFiles(paths, changed);
  }

  /** Says that the array was built with a sentinel, which the suffixes then have too. */
  public IndexFiles withSentinel() {
    ArrayRequest changed = options.copy();
    changed.sentinel = true;
    return new IndexFiles(paths, changed);
  }

  /** Says that the files hold only these rows: see {@link org.sufsel.SuffixArray#withRanks}. */
  public IndexFiles withRanks(Ranks ranks) {
    ArrayRequest changed = options.copy();
    changed.ranks = Objects.requireNonNull(ranks);
    return new IndexFiles(paths, changed);
  }

  /**
   * Returns the files that {@link #open} maps, in order, which no output should replace.
   *
   * @throws InputException if a folder cannot be read, or has no parts
   */
  public List<Path> list() throws InputException {
    try {
      return ArrayParts.list(paths);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Maps the array until the corpus is closed, and returns the suffixes that {@linkplain
   * Suffixes#withArray answer from it}. This reads a few dozen pages, however large the files are.
   *
   * @throws InputException if a file cannot be read, or its size or a sample of its rows shows that
   *     it is not this corpus's array
   * @throws IllegalArgumentException if the options do not fit each other or the corpus
   */
  public Suffixes open(Corpus corpus) throws InputException {
    try {
      return ArrayParts.open(paths, options, corpus.loaded());
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }
}
