package org.sufsel.spark.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.store.Contents;
import org.sufsel.spark.duplicates.Fragments;
import org.sufsel.spark.job.Tasks;

/**
 * Decodes the files of a share, one at a time, and returns their documents as {@link Fragments}.
 */
final class FileFragments implements Iterator<byte[]> {
  private final CorpusFiles files;
  private final PrimitiveIterator.OfInt numbers;
  private final CorpusReader reader;
  private final int maxBytes;

  private @Nullable Open open;
  private long document;

  /** The bytes of the document that have been returned. */
  private long done;

  private record Open(int number, LocalFile local, Corpus corpus, Contents contents) {}

  /** For fragments of up to {@code maxBytes}, which is a multiple of every symbol's width. */
  FileFragments(CorpusFiles files, int share, CorpusReader reader, int maxBytes) {
    this.files = files;
    this.numbers = Arrays.stream(files.filesOf(share)).iterator();
    this.reader = reader;
    this.maxBytes = maxBytes;
    Tasks.atEnd(this::closeFile);
  }

  @Override
  public boolean hasNext() {
    while (open == null || document == open.contents.documentCount()) {
      closeFile();
      if (!numbers.hasNext()) {
        return false;
      }
      open = openFile(numbers.nextInt());
      document = 0;
    }
    return true;
  }

  @Override
  public byte[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Open file = Objects.requireNonNull(open);
    MemorySegment rest = file.contents.document(document).asSlice(done);
    if (rest.byteSize() > maxBytes) {
      done += maxBytes;
      return Fragments.of(rest.asSlice(0, maxBytes), Fragments.GOES_ON);
    }
    done = 0;
    return Fragments.of(rest, CorpusFiles.label(file.number, document++));
  }

  /** The next document's own name, which is empty if it has none. Call {@link #hasNext} first. */
  MemorySegment nextName() {
    Contents contents = Objects.requireNonNull(open).contents;
    return contents.ends() == null
        ? MemorySegment.NULL
        : contents.origins().names().slice(document);
  }

  /** The next document's file, and its number there. */
  String nextPlace() {
    Open file = Objects.requireNonNull(open);
    return files.file(file.number).label() + ", record " + (document + 1);
  }

  private Open openFile(int number) {
    try {
      LocalFile local = files.fetch(number);
      try {
        Corpus corpus = local.read(reader::open);
        if (corpus.hasBothStrands()) {
          corpus.close();
          throw new CommandException(
              files.file(number).label() + " is packed with both strands: use the original");
        }
        return new Open(number, local, corpus, FormatsInternals.contents(corpus));
      } catch (IOException | RuntimeException e) {
        local.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void closeFile() {
    Open file = open;
    open = null;
    if (file != null) {
      try (LocalFile _ = file.local) {
        file.corpus.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }
}
