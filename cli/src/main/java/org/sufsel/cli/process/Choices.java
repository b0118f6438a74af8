package org.sufsel.cli.process;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Spells enum constants as option values: {@code DOC_PER_LINE} is {@code doc-per-line}. */
public final class Choices {
  /** The values that shell completion offers for an option. Picocli wants a class for each list. */
  public abstract static class Candidates implements Iterable<String> {
    private final List<String> labels;

    protected Candidates(Enum<?>... choices) {
      this(labels(choices));
    }

    protected Candidates(List<String> labels) {
      this.labels = labels;
    }

    @Override
    public Iterator<String> iterator() {
      return labels.iterator();
    }
  }

  private Choices() {}

  public static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the choice spelled {@code value}, or fails with a message that lists them all. */
  public static <E extends Enum<E>> E parse(String option, String value, E[] choices) {
    return choices[indexOf(option, value, labels(choices))];
  }

  /** As {@link #parse}, but returns the index of {@code value} among {@code labels}. */
  public static int indexOf(String option, String value, List<String> labels) {
    for (int i = 0; i < labels.size(); i++) {
      if (labels.get(i).equalsIgnoreCase(value)) {
        return i;
      }
    }
    throw new CommandException(
        "unknown " + option + " '" + value + "': choose from " + String.join(", ", labels));
  }

  private static List<String> labels(Enum<?>[] choices) {
    return Arrays.stream(choices).map(Choices::label).toList();
  }
}
