package org.sufsel.cli.duplicates;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Flags;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.Format;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.errors.Explained;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.SymbolKind;
import picocli.CommandLine.Option;

/** The options that {@code dedup} and {@code overlap} share: the window, the query and the page. */
public final class SearchOptions {
  private static final int BYTES_IN_WINDOW = 100;
  private static final int TOKENS_IN_WINDOW = 50;

  @Option(
      names = "--length",
      order = 3,
      paramLabel = "L",
      description = "Symbols in a window. Default: 100 bytes or chars, or else 50.")
  @Nullable Integer length;

  @Option(
      names = "--fold",
      order = 4,
      description = "With --symbols words, compare them in lower case and without punctuation.")
  boolean fold;

  @Option(
      names = "--query-format",
      order = 5,
      paramLabel = "FORMAT",
      completionCandidates = InputOptions.Formats.class,
      description = "As --format, for the file that the input is compared with.")
  @Nullable String queryFormat;

  @Option(
      names = "--query-field",
      order = 6,
      paramLabel = "NAME",
      description = "As --field, for that file.")
  @Nullable String queryField;

  @Option(
      names = "--html",
      order = 61,
      paramLabel = "FILE",
      description = "Also write a self-contained page, with the longest and most copied spans.")
  @Nullable Path html;

  @Option(
      names = "--dry-run",
      order = 62,
      description = "Print the plan, with its memory and temporary disk, and stop.")
  boolean dryRun;

  /** Checks the options, and passes {@code --fold} on to the inputs. */
  public void applyTo(InputOptions inputs, boolean hasQuery) {
    if (length != null && length < 1) {
      throw new CommandException("--length must be 1 or more, not " + length);
    }
    if (inputs.hasSentinel()) {
      throw new CommandException("no window holds an endmarker: leave out --sentinel");
    }
    if (inputs.hasBothStrands() && inputs.isJoined()) {
      throw new CommandException("a joined text has no strands to tell apart: leave out --join");
    }
    if (!hasQuery && (queryFormat != null || queryField != null)) {
      throw new CommandException(
          "--query-format and --query-field describe another file: add --against FILE");
    }
    if (queryFormat != null) {
      Choices.parse("--query-format", queryFormat, Format.values());
    }
    if (fold) {
      inputs.foldWords();
    }
  }

  /** Describes the query: its own format and field, and the symbols of the inputs. */
  public InputOptions query(Path file, InputOptions inputs) {
    return inputs.forQuery(file, queryFormat, queryField);
  }

  /** Opens a query, with errors that advise its own options. */
  public static Input openQuery(InputOptions query, Resources resources) {
    try {
      return query.open(resources);
    } catch (CommandException e) {
      if (e.getCause() instanceof Explained cause) {
        throw new CommandException(cause.explanation().text(SearchOptions::queryFlag), e);
      }
      throw e;
    }
  }

  /** The symbols in a window of this text. */
  public int length(Input input) {
    return length(FormatsInternals.contents(input.corpus()).kind());
  }

  /** The symbols in a window of such a text. */
  public int length(SymbolKind kind) {
    boolean small = kind.alphabet().isBytes() || kind.alphabet() == Alphabet.CHARS;
    return length != null ? length : small ? BYTES_IN_WINDOW : TOKENS_IN_WINDOW;
  }

  public boolean isDryRun() {
    return dryRun;
  }

  private static String queryFlag(Setting setting, String value) {
    String flag = Flags.name(setting, value);
    boolean own = setting == Setting.FORMAT || setting == Setting.FIELD;
    return own ? "--query-" + flag.substring("--".length()) : flag;
  }
}
