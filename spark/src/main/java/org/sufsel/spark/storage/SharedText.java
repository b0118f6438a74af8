package org.sufsel.spark.storage;

import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.PackedFormat;
import org.sufsel.memory.Workspace;

/**
 * A text that an executor can map without decoding anything.
 *
 * @param bare how to read a file that holds nothing but symbols, or null for a packed file
 */
public record SharedText(SharedFile file, @Nullable Bare bare) implements Serializable {
  /** The facts that a packed file's header would give. */
  record Bare(SymbolWidth width, Alphabet alphabet, String name) implements Serializable {}

  /** Opens the text, once in a process. The corpus is not to be closed. */
  public Corpus open(Storage storage, Workspace workspace) {
    return ExecutorCache.get(
        this,
        () -> {
          MemorySegment bytes = file.map(storage, workspace);
          return FormatsInternals.corpus(
              bare == null
                  ? PackedFormat.read(bytes)
                  : Contents.plain(bytes, bare.width, bare.alphabet, bare.name));
        });
  }
}
