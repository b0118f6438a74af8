package org.sufsel.formats.clean;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sufsel.formats.compression.Compressor;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.read.Listing;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.read.Pass;
import org.sufsel.formats.read.ReaderOptions;
import org.sufsel.formats.read.Source;
import org.sufsel.formats.read.SourceTable;
import org.sufsel.memory.Workspace;

/**
 * Writes a cleaned copy of each input. A file is read twice, and none of its text is kept: its
 * decoder's output shows where the spans lie in bytes, and then its rewriter copies it.
 */
public final class Cleaner {
  private static final int BUFFER = 64 << 10;

  private final SourceTable sources;
  private final ReaderOptions options;
  private final Targets targets;

  /** The {@link Targets#stamp} of each source, from before its spans were found. */
  private final long[] stamps;

  /** Adds all spans of the corpus. */
  @FunctionalInterface
  public interface SpanFinder {
    void find(SpanTable spans) throws IOException;
  }

  public Cleaner(List<Path> inputs, ReaderOptions options, Path folder) throws BadInput {
    if (options.join) {
      throw new SettingException(
          "a span of joined documents may belong to several: leave out %s to write them",
          Setting.JOIN);
    }
    if (options.bothStrands) {
      throw new SettingException(
          "a reverse strand is in no file: leave out %s to write them", Setting.BOTH_STRANDS);
    }
    this.sources = Listing.of(inputs, options);
    this.options = options;
    this.targets = new Targets(folder);
    stamps = new long[sources.size()];
    for (int i = 0; i < stamps.length; i++) {
      Source source = sources.get(i);
      if (source.isStream()) {
        throw new BadInput(
                "it can be read only once, and so cannot be cleaned", "save it in a file first")
            .in(source.label());
      }
      stamps[i] = Targets.stamp(source);
    }
  }

  /** Returns the files to write, having refused all that can be refused before any work. */
  public List<Path> check(boolean annotate, List<Path> alsoRead) throws IOException {
    try (Workspace workspace = workspace()) {
      Pass pass = new Pass(options, workspace);
      pass.refuseMixedFolders(sources);
      for (Source source : sources) {
        pass.visit(source, input -> Pass.rewriter(input, annotate));
      }
    }
    return targets.check(
        sources, Stream.concat(sources.files().stream(), alsoRead.stream()).toList());
  }

  /** Finds the spans, and writes every file. Returns how many documents were left out. */
  public long write(SpanFinder finder, boolean annotate, long dropUnder) throws IOException {
    try (Workspace workspace = workspace();
        Arena arena = Arena.ofShared();
        SpanTable table = new SpanTable(workspace)) {
      finder.find(table);
      SpanTable.Reader spans = table.finish(arena);
      for (int i = 0; i < stamps.length; i++) {
        checkUnchanged(i);
      }
      Pass decoding = new Pass(options, workspace);
      Pass writing = new Pass(options, workspace, sources, "writing");
      long dropped = 0;
      for (int i = 0; i < stamps.length; i++) {
        int index = i;
        try (FileEdits edits = new FileEdits(workspace)) {
          Source source = sources.get(i);
          decoding.decode(source, kind -> edits.sink(options.asRead(kind), spans, dropUnder));
          writing.visit(
              source,
              input -> {
                edits.finish(input.arena());
                rewrite(index, input, edits, annotate);
              });
          dropped += edits.dropped();
        }
      }
      spans.finish();
      writing.finish();
      return dropped;
    }
  }

  private void rewrite(int number, OpenSource input, Edits edits, boolean annotate)
      throws IOException {
    Source source = input.source();
    Path indexFile = source.index();
    try (OutputFile data = create(source, source.path());
        OutputFile index = indexFile == null ? null : create(source, indexFile)) {
      try (OutputStream output = new BufferedOutputStream(compressing(input, data), BUFFER)) {
        Pass.rewriter(input, annotate).write(edits, output, index);
      }
      checkUnchanged(number);
      data.commit();
      if (index != null) {
        index.commit();
      }
    }
  }

  private OutputFile create(Source source, Path file) throws IOException {
    Path copy = targets.of(source, file);
    Targets.makeParents(copy);
    return new OutputFile(copy, List.of(file));
  }

  /** Closing the result ends the compressed stream, and leaves the file open for its commit. */
  private OutputStream compressing(OpenSource input, OutputFile file) throws IOException {
    OutputStream unclosed =
        new FilterOutputStream(file) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            file.write(bytes, offset, length);
          }

          @Override
          public void close() {}
        };
    try (InputStream original = Files.newInputStream(input.source().path())) {
      byte[] head = original.readNBytes(Compressor.HEAD);
      // The other half is left to the decompressor's window.
      return Compressor.like(input.compression(), head, unclosed, options.settings.memory() / 2);
    }
  }

  private void checkUnchanged(int number) throws BadInput {
    Source source = sources.get(number);
    if (Targets.stamp(source) != stamps[number]) {
      throw Edits.changed().in(source.label());
    }
  }

  private Workspace workspace() {
    return new Workspace(options.settings.memory(), options.settings.tempDirectory());
  }
}
