package org.sufsel.spark.command;

import java.io.IOException;
import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sufsel.DocumentStream;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.read.Pass.Peek;
import org.sufsel.spark.duplicates.ShareStream;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.InputFile;
import org.sufsel.spark.storage.Storage;

/**
 * The files of a corpus, divided into shares of consecutive files, and how a task reads them. A
 * document's label is its file's number, above its number in that file, so labels are in text
 * order.
 */
final class CorpusFiles implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int DOCUMENT_BITS = 39;
  private static final int MAX_FILES = 1 << (Long.SIZE - 1 - DOCUMENT_BITS);

  private final Storage storage;
  private final InputOptions options;
  private final ArrayList<InputFile> files;

  /** The first file of each share, and then the number of files. */
  private final int[] starts;

  /** What the first file is, and the first of each folder. All others must agree with them. */
  private final HashMap<Integer, Peek> leaders;

  /** For each file, the first of its folder, or else the first of all. */
  private final int[] leaderOf;

  /** Divides files into at most so many shares of about equal size. */
  CorpusFiles(
      Storage storage,
      InputOptions options,
      List<InputFile> files,
      int shares,
      Map<Integer, Peek> leaders) {
    if (files.size() > MAX_FILES) {
      throw new CommandException("there are over " + MAX_FILES + " files: join them into fewer");
    }
    this.storage = storage;
    this.options = options;
    this.files = new ArrayList<>(files);
    this.starts = divide(files, shares);
    this.leaders = new HashMap<>(leaders);
    this.leaderOf = leadersOf(files);
  }

  static int[] leadersOf(List<InputFile> files) {
    int[] leaders = new int[files.size()];
    for (int i = 1; i < leaders.length; i++) {
      String folder = files.get(i).folder();
      if (folder != null) {
        leaders[i] = folder.equals(files.get(i - 1).folder()) ? leaders[i - 1] : i;
      }
    }
    return leaders;
  }

  static long label(int file, long document) {
    return (long) file << DOCUMENT_BITS | document;
  }

  static int fileOf(long label) {
    return (int) (label >>> DOCUMENT_BITS);
  }

  static long documentOf(long label) {
    return label & ((1L << DOCUMENT_BITS) - 1);
  }

  int shareCount() {
    return starts.length - 1;
  }

  int shareOf(long label) {
    int found = Arrays.binarySearch(starts, fileOf(label));
    return found >= 0 ? found : ~found - 1;
  }

  /** The numbers of a share's files. */
  int[] filesOf(int share) {
    return IntStream.range(starts[share], starts[share + 1]).toArray();
  }

  InputFile file(int number) {
    return files.get(number);
  }

  /** What the first file is. */
  Peek first() {
    return peekOf(0);
  }

  /** One plain file alone is not a collection. */
  boolean isCollection() {
    return files.size() > 1 || files.getFirst().folder() != null || !first().isPlain();
  }

  Storage storage() {
    return storage;
  }

  /** The reader for the running task. */
  CorpusReader reader() {
    return options.decoding().withSettings(Tasks.settings());
  }

  /** Fetches a file for the running task, and refuses one that does not belong with the others. */
  LocalFile fetch(int number) throws IOException {
    LocalFile local = new LocalFile(storage, file(number));
    try {
      check(number, local.read(path -> FormatsInternals.peek(reader(), path)));
      return local;
    } catch (IOException | RuntimeException e) {
      local.close();
      throw e;
    }
  }

  /** The documents of a share, in the symbols of a query. */
  ShareStream stream(int share, Corpus query) {
    return sink -> {
      for (int file : filesOf(share)) {
        try (LocalFile local = fetch(file)) {
          local.use(
              path -> reader().stream(List.of(path), query).feed(new Labeller(sink, file, local)));
        }
      }
    };
  }

  private void check(int number, Peek own) {
    InputFile file = file(number);
    Peek leader = peekOf(leaderOf[number]);
    if (file.folder() != null && !own.description().equals(leader.description())) {
      throw new CommandException(
          "%s: the folder mixes kinds of file: %s is %s, but %s is %s: choose among them with --include GLOB"
              .formatted(
                  file.folder(),
                  file(leaderOf[number]).label(),
                  leader.description(),
                  file.label(),
                  own.description()));
    }
    if (!own.kind().isSameType(first().kind())) {
      throw new CommandException(
          "%s: it holds %s, but the inputs before it hold %s: read inputs of one kind at a time"
              .formatted(file.label(), own.kind(), first().kind()));
    }
  }

  private Peek peekOf(int leader) {
    return Objects.requireNonNull(leaders.get(leader));
  }

  private static int[] divide(List<InputFile> files, int shares) {
    double total = files.stream().mapToLong(file -> file.file().size() + 1).sum();
    IntStream.Builder starts = IntStream.builder();
    long before = 0;
    for (int i = 0, latest = -1; i < files.size(); i++) {
      long size = files.get(i).file().size() + 1;
      int share = shares >= files.size() ? i : (int) ((before + size / 2) / total * shares);
      if (share > latest) {
        starts.add(i);
        latest = share;
      }
      before += size;
    }
    return starts.add(files.size()).build().toArray();
  }

  private static final class Labeller implements DocumentStream.Sink {
    private final ShareStream.Sink sink;
    private final LocalFile local;
    private long label;

    Labeller(ShareStream.Sink sink, int file, LocalFile local) {
      this.sink = sink;
      this.local = local;
      this.label = label(file, 0);
    }

    @Override
    public void append(MemorySegment symbols) {
      sink.append(symbols);
    }

    @Override
    public void endDocument(String name) {
      sink.endDocument(label++, local.restored(name));
    }
  }
}
