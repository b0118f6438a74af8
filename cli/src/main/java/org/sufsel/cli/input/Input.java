package org.sufsel.cli.input;

import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.process.Resources;

/** The open text, as the options describe it. Close it before an output is committed. */
public final class Input implements AutoCloseable {
  private final Source source;
  private final boolean sentinel;
  private final Terminator terminator;

  Input(Source source, boolean sentinel, Terminator terminator) {
    this.source = source;
    this.sentinel = sentinel;
    this.terminator = terminator;
  }

  public Text text() {
    return source.text();
  }

  /** The text's suffixes, with the sentinel if one was asked for. */
  public Suffixes suffixes(Resources resources) {
    Suffixes suffixes = resources.limit(Suffixes.of(text()));
    return sentinel ? suffixes.withSentinel() : suffixes;
  }

  /** The number of positions, the sentinel's included. */
  public long positions() {
    return text().length() + (sentinel ? 1 : 0);
  }

  /** The symbol at one of the {@link #positions}, or {@link Text#TERMINATOR}. */
  public long symbol(long position) {
    Text text = text();
    return position == text.length() ? Text.TERMINATOR : text.symbol(position);
  }

  /** The value that shows a terminator or the sentinel. The text may use it too. */
  public long terminator() {
    return terminator.value();
  }

  /** The same for a stored file, where it must differ from every symbol. This reads the text. */
  public long storedTerminator(Resources resources) {
    return sentinel || text().isCollection()
        ? terminator.unambiguous(text(), resources)
        : terminator.value();
  }

  @Override
  public void close() {
    source.close();
  }
}
