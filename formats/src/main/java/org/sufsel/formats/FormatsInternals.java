package org.sufsel.formats;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.sufsel.Settings;
import org.sufsel.formats.arrays.ArrayLayout;
import org.sufsel.formats.arrays.BuildSpec;
import org.sufsel.formats.arrays.Outputs;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.read.Pass;
import org.sufsel.formats.read.Streamer;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.formats.store.Terminators;

/**
 * Converts between the public types and what they wrap, for sufsel's own modules. This is not API:
 * it may change in any release, and the types that it returns are not exported.
 *
 * @hidden
 */
@SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know @hidden.
public final class FormatsInternals {
  private FormatsInternals() {}

  /** Returns the symbols and tables of a corpus. */
  public static Contents contents(Corpus corpus) {
    return corpus.loaded().contents();
  }

  /** Wraps contents in a corpus, which does not own them and must not be closed. */
  public static Corpus corpus(Contents contents) {
    return new Corpus(
        new LoadedCorpus(
            contents,
            contents.toText(),
            List.of(),
            OptionalLong.empty(),
            null,
            Settings.defaults().monitor(),
            Arena.global()));
  }

  /** Returns what {@link ArrayFiles#build} would write, for a caller that writes it elsewhere. */
  public static BuildSpec buildSpec(ArrayFiles files, Corpus corpus) {
    return Outputs.buildSpec(files.request(), corpus.loaded());
  }

  /** Returns whether a layout is a genome tool's index, which can be built but not read. */
  public static boolean isGenomeTool(Layout layout) {
    return implementation(layout).isGenomeTool();
  }

  /** Refuses options that no corpus could make right for a build. */
  public static void checkRequest(ArrayFiles files) {
    files.request().layout.checkRequest(files.request());
  }

  /** Returns a reader that names records by this top-level field, and not by {@code id}. */
  public static CorpusReader namedBy(CorpusReader reader, String field) {
    return reader.with(copy -> copy.nameField = field);
  }

  /** Returns what a reader would take a file for, having read only its header. */
  public static Pass.Peek peek(CorpusReader reader, Path file) throws IOException {
    try {
      return Pass.peek(file, reader.options);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /** Returns what reads a stream's files. */
  public static Streamer streamer(CorpusStream corpus) {
    return corpus.streamer;
  }

  /** Returns the rules of a layout. */
  public static ArrayLayout implementation(Layout layout) {
    return layout.implementation;
  }

  /** See {@link Terminators#shown}. */
  public static long shownTerminator(Corpus corpus, OptionalLong chosen) {
    return Terminators.shown(corpus.loaded().contents(), chosen, Setting.TERMINATOR);
  }

  /** See {@link Terminators#stored}. This reads the text. */
  public static long storedTerminator(Corpus corpus, OptionalLong chosen) {
    return Terminators.stored(
        corpus.loaded().contents(), chosen, Setting.TERMINATOR, corpus.loaded().monitor());
  }
}
