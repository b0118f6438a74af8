package org.sufsel.formats.read;

import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.StringTable;
import org.sufsel.memory.Workspace;

/**
 * The sources of a corpus, in scratch files, so that any number of them takes constant memory. The
 * garbage collector frees those files, because {@link #files} outlives the corpus.
 */
public final class SourceTable extends AbstractList<Source> implements RandomAccess {
  // The longs of a source. It has no file if it is standard input, and two if it has an index.
  private static final int INPUT = 0;
  private static final int IN_FOLDER = 1;
  private static final int SIZE = 2;
  private static final int READER = 3;
  private static final int FILES_END = 4;
  private static final int FIELDS = 5;

  private final List<Path> inputs;
  private final List<@Nullable FormatReader> readers;
  private final MemorySegment rows;
  private final StringTable paths;

  /** Per path, the index of the input that led to it. */
  private final MemorySegment pathInputs;

  private final long skipped;

  private SourceTable(Builder builder) {
    skipped = builder.skipped;
    Arena arena = Arena.ofAuto();
    inputs = builder.inputs;
    readers = builder.readers;
    rows = builder.rows.finish(arena);
    paths = builder.paths.finish(arena);
    pathInputs = builder.pathInputs.finish(arena);
  }

  @Override
  public int size() {
    return Math.toIntExact(rows.byteSize() / (FIELDS * Long.BYTES));
  }

  @Override
  public Source get(int source) {
    Objects.checkIndex(source, size());
    Path input = inputs.get((int) field(source, INPUT));
    long first = source == 0 ? 0 : field(source - 1, FILES_END);
    long files = field(source, FILES_END) - first;
    return new Source(
        files == 0 ? input : file(first),
        field(source, SIZE),
        files == 2 ? file(first + 1) : null,
        readers.get((int) field(source, READER)),
        field(source, IN_FOLDER) == 0 ? null : input);
  }

  /** The files that these sources read, indexes included. */
  public List<Path> files() {
    return new AbstractList<>() {
      @Override
      public int size() {
        return Math.toIntExact(paths.size());
      }

      @Override
      public Path get(int index) {
        return file(Objects.checkIndex(index, size()));
      }
    };
  }

  /** The housekeeping files in folders, which are not among the sources. */
  long skipped() {
    return skipped;
  }

  private long field(long source, int field) {
    return rows.getAtIndex(LONG, source * FIELDS + field);
  }

  private Path file(long index) {
    return StoredPaths.decode(
        paths.get(index), inputs.get((int) pathInputs.getAtIndex(LONG, index)));
  }

  /** Writes a table, source by source. */
  static final class Builder implements AutoCloseable {
    private final List<Path> inputs;
    private final List<@Nullable FormatReader> readers = new ArrayList<>();
    private final Spool rows;
    private final StringTable.Builder paths;
    private final Spool pathInputs;
    private long skipped;

    Builder(List<Path> inputs, Workspace workspace) {
      this.inputs = List.copyOf(inputs);
      rows = new Spool(workspace);
      paths = new StringTable.Builder(workspace);
      pathInputs = new Spool(workspace);
    }

    /** Adds a source that the input at index {@code input} led to. */
    void add(Source source, int input) {
      if (!Source.isStandardInput(source.path())) {
        addFile(source.path(), input);
      }
      if (source.index() != null) {
        addFile(source.index(), input);
      }
      if (!readers.contains(source.reader())) {
        readers.add(source.reader());
      }
      rows.writeNumber(input, Long.BYTES);
      rows.writeNumber(source.folder() == null ? 0 : 1, Long.BYTES);
      rows.writeNumber(source.size(), Long.BYTES);
      rows.writeNumber(readers.indexOf(source.reader()), Long.BYTES);
      rows.writeNumber(pathInputs.size() / Long.BYTES, Long.BYTES);
    }

    void countSkipped(long files) {
      skipped += files;
    }

    private void addFile(Path file, int input) {
      paths.add(StoredPaths.encode(file));
      pathInputs.writeNumber(input, Long.BYTES);
    }

    SourceTable finish() {
      return new SourceTable(this);
    }

    @Override
    public void close() {
      try (rows;
          paths) {
        pathInputs.close();
      }
    }
  }
}
