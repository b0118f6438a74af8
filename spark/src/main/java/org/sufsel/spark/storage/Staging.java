package org.sufsel.spark.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.sufsel.Settings;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.PackedFormat;

/** A hidden folder that all machines share, and that lasts until it is closed or the JVM ends. */
public final class Staging implements Closeable {
  /** Longer than any header or magic number. */
  private static final int HEAD_BYTES = 1 << 16;

  private final Storage storage;
  private final FileSystem system;
  private final Path folder;

  /** Makes a new folder in {@code parent}, which must exist. */
  public Staging(Storage storage, Path parent) throws IOException {
    this.storage = storage;
    this.system = storage.fileSystem(parent);
    this.folder = new Path(parent, ".sufsel-" + UUID.randomUUID());
    if (!system.exists(parent) || !system.getFileStatus(parent).isDirectory()) {
      throw new IOException("cannot write in " + parent + ": no such folder: create it first");
    }
    if (!system.mkdirs(folder)) {
      throw new IOException("cannot write in " + parent + ": choose a folder that is writable");
    }
    system.deleteOnExit(folder);
  }

  public Path resolve(String name) {
    return new Path(folder, name);
  }

  /**
   * Makes {@code contents}, which are the corpus's or derive from them, readable to the executors.
   * They get the input itself if that needs no decoding, and otherwise a packed file in here.
   */
  public SharedText share(Corpus corpus, Contents contents, HadoopInputs sources)
      throws IOException {
    List<java.nio.file.Path> files = corpus.inputFiles();
    boolean asRead = contents.symbols().equals(FormatsInternals.contents(corpus).symbols());
    Contents named = sources.restoreNames(contents);
    if (asRead && files.size() == 1 && Files.isRegularFile(files.getFirst())) {
      Optional<SharedText> inPlace = inPlace(named, files.getFirst(), sources);
      if (inPlace.isPresent()) {
        return inPlace.get();
      }
    }
    Path packed = resolve("text");
    try (OutputStream out = system.create(packed)) {
      PackedFormat.write(named, out, Settings.defaults().monitor());
    }
    return new SharedText(SharedFile.of(storage, packed), null);
  }

  /** From now on, only closing removes the folder. */
  void outliveJvm() {
    system.cancelDeleteOnExit(folder);
  }

  @Override
  public void close() throws IOException {
    system.delete(folder, true);
    system.cancelDeleteOnExit(folder);
  }

  private Optional<SharedText> inPlace(
      Contents contents, java.nio.file.Path file, HadoopInputs sources) throws IOException {
    SharedFile origin = SharedFile.of(storage, sources.origin(file));
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment bytes = Mapping.of(file, arena);
      if (origin.size() != bytes.byteSize()) {
        throw new IOException(
            "%s has %d bytes, but the driver read %d: run the job again once nothing writes to it"
                .formatted(origin.path(), origin.size(), bytes.byteSize()));
      }
      boolean numbers = contents.alphabet().isBytes() || contents.alphabet() == Alphabet.TOKENS;
      if (contents.ends() == null && numbers && startAlike(bytes, contents)) {
        SharedText.Bare bare =
            new SharedText.Bare(contents.width(), contents.alphabet(), contents.origins().file(0));
        return Optional.of(new SharedText(origin, bare));
      }
      return isPacked(bytes, contents)
          ? Optional.of(new SharedText(origin, null))
          : Optional.empty();
    }
  }

  /**
   * Whether the file is the symbols themselves. Any decoding changes the size or the first bytes.
   */
  private static boolean startAlike(MemorySegment bytes, Contents contents) {
    long head = Math.min(HEAD_BYTES, bytes.byteSize());
    return bytes.byteSize() == contents.symbols().byteSize()
        && MemorySegment.mismatch(bytes, 0, head, contents.symbols(), 0, head) < 0;
  }

  /**
   * Whether the file is packed and holds these very contents, which a reader may have joined or
   * split.
   */
  private static boolean isPacked(MemorySegment bytes, Contents contents) {
    try {
      Contents packed = PackedFormat.read(bytes);
      return packed.alphabet() == contents.alphabet()
          && (packed.ends() == null) == (contents.ends() == null)
          && packed.documentCount() == contents.documentCount()
          && startAlike(packed.symbols(), contents);
    } catch (BadInput _) {
      return false;
    }
  }
}
