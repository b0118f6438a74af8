package org.sufsel.ranks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Ranks or positions as they were asked for. They get their meaning from the number of rows. */
public final class Selection {
  private static final long[] NO_NUMBERS = {};

  /** The most digits that always fit a {@code long}. */
  private static final int SAFE_DIGITS = 18;

  /** Plain numbers are kept apart from the items, since a file may list millions. */
  private final long[] numbers;

  private final List<Item> items;

  private Selection(long[] numbers, List<Item> items) {
    this.numbers = numbers;
    this.items = items;
  }

  private Selection(Item item) {
    this(NO_NUMBERS, List.of(item));
  }

  public static Selection of(long... numbers) {
    return new Selection(numbers.clone(), List.of());
  }

  public static Selection window(long from, long count) {
    return new Selection(
        new Item.Window(Place.of(atLeast(0, from, "from")), atLeast(0, count, "count")));
  }

  public static Selection stride(long from, long to, long step) {
    Place start = Place.of(atLeast(0, from, "from"));
    Place stop = Place.of(atLeast(from, to, "to"));
    return new Selection(new Item.Slice(start, stop, atLeast(1, step, "step")));
  }

  public static Selection quantiles(long pieces) {
    return new Selection(new Item.Quantiles(atLeast(1, pieces, "the number of quantiles")));
  }

  /** Reads a comma-separated list of items. Errors call a member a {@code noun}. */
  public static Selection parse(String list, String noun) {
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
    return new Selection(Arrays.copyOf(numbers, count), items);
  }

  public static Selection union(List<Selection> parts) {
    int total = 0;
    for (Selection part : parts) {
      total = Math.addExact(total, part.numbers.length);
    }
    long[] numbers = new long[total];
    int filled = 0;
    List<Item> items = new ArrayList<>();
    for (Selection part : parts) {
      System.arraycopy(part.numbers, 0, numbers, filled, part.numbers.length);
      filled += part.numbers.length;
      items.addAll(part.items);
    }
    return new Selection(numbers, items);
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

  private static long atLeast(long least, long value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(
          "%s must be at least %d, not %d".formatted(name, least, value));
    }
    return value;
  }
}
