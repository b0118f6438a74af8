package org.sufsel.bench;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints a Markdown table, each row as soon as it is measured. */
final class Table {
  Table(String title, String... headings) {
    System.out.println("\n" + title + "\n");
    print(List.of(headings));
    print(Collections.nCopies(headings.length, "---"));
  }

  /** Doubles get three significant digits, and NaN a dash. */
  void row(Object... cells) {
    print(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
            .toList());
  }

  /** A ratio, such as 12.5×. */
  static String times(double ratio) {
    return Double.isNaN(ratio) ? number(ratio) : number(ratio) + "×";
  }

  static String number(double value) {
    return Double.isNaN(value)
        ? "–"
        : String.format(Locale.ROOT, value >= 100 ? "%,.0f" : "%.3g", value);
  }

  private static void print(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
