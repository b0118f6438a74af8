package org.sufsel.cli.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.Suffixes;
import org.sufsel.cli.process.Resources;

/** The open text, with its built suffix array if one was named. */
public final class IndexedInput implements AutoCloseable {
  private final Input input;
  private final @Nullable Suffixes indexed;
  private final List<TruncationCheck> truncationChecks;

  IndexedInput(Input input, @Nullable Suffixes indexed, List<Path> arrayFiles) {
    this.input = input;
    this.indexed = indexed;
    this.truncationChecks =
        arrayFiles.stream().map(file -> new TruncationCheck(List.of(file))).toList();
  }

  public Input input() {
    return input;
  }

  /** The suffixes, which read the array or else scan, with the budget that is left now. */
  public Suffixes suffixes(Resources resources) {
    return indexed == null ? input.suffixes(resources) : indexed.withSettings(resources.settings());
  }

  /** Unmaps the text and the array, and fails if a file was truncated while in use. */
  @Override
  public void close() {
    input.close();
    truncationChecks.forEach(TruncationCheck::check);
  }
}
