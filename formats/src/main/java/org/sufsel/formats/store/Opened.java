package org.sufsel.formats.store;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sufsel.Monitor;

/**
 * What a {@code Corpus} knows beyond its API, for the command line and the Spark module.
 *
 * @param announcement one printable line on how the input was read, unless as one file of plain
 *     bytes
 */
public record Opened(Contents contents, Optional<String> announcement, Monitor monitor) {
  /** This package may not name {@code Corpus}, which therefore hands in the way to its inside. */
  private static volatile @Nullable Function<AutoCloseable, Opened> opener;

  /** Called by {@code Corpus}, before there is an instance of it. */
  public static void setOpener(Function<AutoCloseable, Opened> function) {
    opener = function;
  }

  /** The inside of a {@code Corpus}. */
  public static Opened of(AutoCloseable corpus) {
    return Objects.requireNonNull(opener).apply(corpus);
  }

  /** Whether symbols are tokens, which are written as numbers even if they have 8 bits. */
  public boolean hasTokens() {
    return contents.alphabet() == Alphabet.TOKENS;
  }

  /** Whether the text was raised to upper case. */
  public boolean isUpperCased() {
    return contents.alphabet() == Alphabet.UPPER_CASE_BYTES;
  }

  /** See {@link Terminators#shown}. */
  public long terminator(OptionalLong chosen) {
    return Terminators.shown(contents, chosen);
  }

  /** See {@link Terminators#stored}. This reads the text, in 1 MiB. */
  public long storedTerminator(OptionalLong chosen) {
    return Terminators.stored(contents, chosen, monitor);
  }
}
