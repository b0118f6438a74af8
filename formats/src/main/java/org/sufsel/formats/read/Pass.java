package org.sufsel.formats.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Monitor;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.memory.Workspace;

/** A reading of sources, one at a time, that keeps nothing of them. Its faults name the source. */
public final class Pass {
  private final ReaderOptions options;
  private final Workspace workspace;
  private final @Nullable ReadProgress progress;
  private final Remarks remarks = new Remarks();

  /** What is done with an open source. */
  @FunctionalInterface
  public interface Visitor {
    void visit(OpenSource input) throws IOException;
  }

  /** Makes the sink for a file's documents, once their kind of symbol is known. */
  @FunctionalInterface
  public interface Sinks {
    DocumentSink of(SymbolKind kind) throws BadInput;
  }

  /**
   * What a file's header says.
   *
   * @param description what it is read as, which all files of a folder must share
   * @param isPlain whether it is one sequence of symbols, with no documents in it
   */
  public record Peek(String description, SymbolKind kind, boolean isPlain)
      implements Serializable {}

  /** A pass over files alone, which reports no progress. */
  public Pass(ReaderOptions options, Workspace workspace) {
    this.options = options;
    this.workspace = workspace;
    this.progress = null;
  }

  /** A pass that reports its way through {@code sources} as this phase. */
  public Pass(ReaderOptions options, Workspace workspace, List<Source> sources, String phase) {
    this.options = options;
    this.workspace = workspace;
    this.progress = new ReadProgress(sources, reportingAs(phase, options));
  }

  private static ReaderOptions reportingAs(String phase, ReaderOptions options) {
    Monitor monitor = options.settings.monitor();
    ReaderOptions copy = options.copy();
    copy.settings =
        options.settings.withMonitor((_, done, total) -> monitor.progress(phase, done, total));
    return copy;
  }

  /** Opens a source for the visitor. A failure of the visitor's own passes through as it is. */
  public void visit(Source source, Visitor visitor) throws IOException {
    try (Arena arena = Arena.ofShared();
        OpenSource input =
            OpenSource.of(source, open(source), options, workspace, arena, remarks)) {
      visitor.visit(input);
    } catch (BadInput e) {
      throw e.in(source.label());
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof BadInput fault) {
        throw fault.in(source.label());
      }
      throw e;
    } catch (InsufficientMemoryException e) {
      String subject = Escapes.oneLine(e.subject() + " of " + source.label());
      throw new InsufficientMemoryException(subject, e.required());
    }
  }

  /**
   * Looks at the start of every file in a folder, so that a stray one is refused before any work.
   */
  public void refuseMixedFolders(List<Source> sources) throws BadInput {
    Source[] current = {sources.getFirst()};
    try (Arena arena = Arena.ofShared()) {
      new FolderKinds(
              sources,
              source -> {
                current[0] = source;
                return OpenSource.of(source, open(source), options, workspace, arena, remarks);
              })
          .refuseMixed();
    } catch (IOException e) {
      throw BadInput.in(current[0].label(), e);
    }
  }

  /** Looks at the start of one file. */
  public static Peek peek(Path file, ReaderOptions options) throws IOException {
    List<Peek> found = new ArrayList<>();
    try (Workspace workspace =
        new Workspace(options.settings.memory(), options.settings.tempDirectory())) {
      Visitor look =
          input -> {
            Decoder decoder = Detection.decoder(input);
            found.add(
                new Peek(decoder.description, options.asRead(decoder.kind), decoder.isPlain()));
          };
      new Pass(options, workspace).visit(Listing.of(List.of(file), options).getFirst(), look);
    }
    return found.getFirst();
  }

  /** Decodes all documents of a source. */
  public void decode(Source source, Sinks sinks) throws IOException {
    visit(
        source,
        input -> {
          Decoder decoder = Detection.decoder(input);
          decoder.decode(sinks.of(decoder.kind));
        });
  }

  /** Returns the rewriter of an input's format. */
  public static Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    return Detection.reader(input).rewriter(input, annotate);
  }

  /** Reports the end of the phase. */
  public void finish() {
    if (progress != null) {
      progress.finish();
    }
  }

  Remarks remarks() {
    return remarks;
  }

  private InputStream open(Source source) throws BadInput {
    try {
      return progress == null ? ReadProgress.openFile(source) : progress.open(source);
    } catch (IOException e) {
      throw BadInput.of(e);
    }
  }
}
