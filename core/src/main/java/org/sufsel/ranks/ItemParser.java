package org.sufsel.ranks;

import java.math.BigInteger;

/** Reads one item of the rank syntax. */
final class ItemParser {
  private final String item;
  private final String noun;

  private ItemParser(String item, String noun) {
    this.item = item;
    this.noun = noun;
  }

  static Item parse(String item, String noun) {
    return new ItemParser(item, noun).item();
  }

  /** Whether {@code text} is one or more ASCII digits. */
  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private Item item() {
    String[] parts = item.split(":", -1);
    if (parts.length > 3) {
      throw malformed();
    }
    if (parts.length > 1) {
      return slice(parts[0], parts[1], parts.length == 3 ? parts[2] : "");
    }
    int plus = item.indexOf('+');
    if (plus < 0) {
      return new Item.Single(index(item));
    }
    return new Item.Window(index(item.substring(0, plus)), count(item.substring(plus + 1)));
  }

  private Item slice(String start, String stop, String step) {
    long stride =
        step.isEmpty() ? 1 : step.startsWith("-") ? -count(step.substring(1)) : count(step);
    if (stride == 0) {
      throw new IllegalArgumentException(
          "malformed %s '%s': the step cannot be 0".formatted(noun, item));
    }
    return new Item.Slice(
        start.isEmpty() ? null : index(start), stop.isEmpty() ? null : index(stop), stride);
  }

  private RankIndex index(String text) {
    boolean negative = text.startsWith("-");
    boolean percent = text.endsWith("%");
    String number = text.substring(negative ? 1 : 0, text.length() - (percent ? 1 : 0));
    int point = percent ? number.indexOf('.') : -1;
    String digits = point < 0 ? number : number.substring(0, point) + number.substring(point + 1);
    if (!isDigits(digits)) {
      throw malformed();
    }
    BigInteger amount = new BigInteger(digits);
    int decimals = point < 0 ? 0 : digits.length() - point;
    return new RankIndex(amount, decimals, percent, negative && amount.signum() != 0);
  }

  private long count(String text) {
    if (!isDigits(text)) {
      throw malformed();
    }
    return index(text).resolve(0);
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException(
        "malformed %s '%s': write it like 7, -1, 50%%, 10:20, ::100 or 50%%+1000"
            .formatted(noun, item));
  }
}
