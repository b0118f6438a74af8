package org.sufsel.ranks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ranks or positions as they were written. They become a {@link RankSet} once the number of rows is
 * known.
 */
public final class RankSpec {
  private static final int MAX_DESCRIPTION = 100;

  /** The most digits that always fit a {@code long}. */
  private static final int SAFE_DIGITS = 18;

  /** Plain numbers are kept apart from the items, since a file may list millions. */
  private final long[] numbers;

  private final List<Item> items;
  private final String description;

  private RankSpec(long[] numbers, List<Item> items, String description) {
    this.numbers = numbers;
    this.items = items;
    this.description =
        description.length() <= MAX_DESCRIPTION
            ? description
            : description.substring(0, MAX_DESCRIPTION) + "...";
  }

  private RankSpec(Item item, String description) {
    this(new long[0], List.of(item), description);
  }

  public static RankSpec of(long... numbers) {
    return new RankSpec(numbers.clone(), List.of(), describe(Arrays.stream(numbers).boxed()));
  }

  public static RankSpec window(long from, long count) {
    return new RankSpec(
        new Item.Window(RankIndex.of(atLeast(0, from, "from")), atLeast(0, count, "count")),
        from + "+" + count);
  }

  public static RankSpec stride(long from, long to, long step) {
    RankIndex start = RankIndex.of(atLeast(0, from, "from"));
    RankIndex stop = RankIndex.of(atLeast(from, to, "to"));
    String slice = from + ":" + (to == Long.MAX_VALUE ? "" : to) + (step == 1 ? "" : ":" + step);
    return new RankSpec(new Item.Slice(start, stop, atLeast(1, step, "step")), slice);
  }

  public static RankSpec quantiles(long pieces) {
    return new RankSpec(
        new Item.Quantiles(atLeast(1, pieces, "the number of quantiles")),
        "quantiles(" + pieces + ")");
  }

  /** Reads a comma-separated list of items. Errors call a member a {@code noun}. */
  public static RankSpec parse(String list, String noun) {
    String[] words = list.split(",", -1);
    long[] numbers = new long[words.length];
    int count = 0;
    List<Item> items = new ArrayList<>();
    for (String word : words) {
      String item = word.strip();
      if (item.length() <= SAFE_DIGITS && ItemParser.isDigits(item)) {
        numbers[count++] = Long.parseLong(item);
      } else {
        items.add(ItemParser.parse(item, noun));
      }
    }
    return new RankSpec(Arrays.copyOf(numbers, count), items, list);
  }

  public static RankSpec union(List<RankSpec> parts) {
    int total = 0;
    for (RankSpec part : parts) {
      total = Math.addExact(total, part.numbers.length);
    }
    long[] numbers = new long[total];
    int filled = 0;
    List<Item> items = new ArrayList<>();
    for (RankSpec part : parts) {
      System.arraycopy(part.numbers, 0, numbers, filled, part.numbers.length);
      filled += part.numbers.length;
      items.addAll(part.items);
    }
    return new RankSpec(numbers, items, describe(parts.stream()));
  }

  /**
   * The set that is meant among {@code rows} rows.
   *
   * @throws IndexOutOfBoundsException calling it a {@code noun}, if a single one is outside them
   */
  public RankSet resolve(long rows, String noun) {
    for (long number : numbers) {
      if (number < 0 || number >= rows) {
        throw Item.outOfRange(number, rows, noun);
      }
    }
    RankSetBuilder set = new RankSetBuilder().addAll(numbers.clone());
    for (Item item : items) {
      item.addTo(set, rows, noun);
    }
    return set.build();
  }

  /** The items in the syntax of {@link #parse}, cut short if they are many. */
  @Override
  public String toString() {
    return description;
  }

  /** Joins only the items that a description has room for. */
  private static String describe(Stream<?> items) {
    StringBuilder list = new StringBuilder();
    for (Iterator<?> rest = items.iterator();
        rest.hasNext() && list.length() <= MAX_DESCRIPTION; ) {
      list.append(list.isEmpty() ? "" : ",").append(rest.next());
    }
    return list.toString();
  }

  private static long atLeast(long least, long value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(
          "%s must be at least %d, not %d".formatted(name, least, value));
    }
    return value;
  }
}
