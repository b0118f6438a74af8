package org.sufsel.cli.process;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Spells enum constants as option values: {@code DOC_PER_LINE} is {@code doc-per-line}. */
public final class Choices {
  /** The values that shell completion offers for an option. Picocli wants a class for each list. */
  public abstract static class Candidates implements Iterable<String> {
    private final Enum<?>[] choices;

    protected Candidates(Enum<?>... choices) {
      this.choices = choices;
    }

    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(choices).map(Choices::label).iterator();
    }
  }

  private Choices() {}

  public static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the choice spelled {@code value}, or fails with a message that lists them all. */
  public static <E extends Enum<E>> E parse(String option, String value, E[] choices) {
    for (E choice : choices) {
      if (label(choice).equalsIgnoreCase(value)) {
        return choice;
      }
    }
    String labels = Arrays.stream(choices).map(Choices::label).collect(Collectors.joining(", "));
    throw new CommandException("unknown " + option + " '" + value + "': choose from " + labels);
  }
}
