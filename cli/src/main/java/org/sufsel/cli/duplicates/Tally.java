package org.sufsel.cli.duplicates;

import static org.sufsel.cli.profile.FigureFormats.count;

import java.util.Locale;

/** Counts findings, which come in order, for the summary. */
final class Tally {
  private long latest = -1;
  long documents;
  long spans;
  long symbols;

  void add(Finding span) {
    documents += span.document() == latest ? 0 : 1;
    latest = span.document();
    spans++;
    symbols += span.length();
  }

  /** Such as "2 spans in 1 of 3 documents cover 250 of 1,000 bytes (25.00%)". */
  String summary(SpanSearch search) {
    SpanText side = search.target;
    return "%s in %s of %s %s %s of %s (%s)"
        .formatted(
            count(spans, "span"),
            count(documents),
            count(side.documents(), search.isOverlap() ? "query document" : "document"),
            spans == 1 ? "covers" : "cover",
            count(symbols),
            count(side.symbols(), search.noun()),
            percent(symbols, side.symbols()));
  }

  /** A share, which shows as none or as all only if it is. */
  static String percent(long part, long whole) {
    double percent = part == 0 ? 0 : 100.0 * part / whole;
    if (part > 0 && percent < 0.005) {
      return "under 0.01%";
    }
    return String.format(Locale.ROOT, "%.2f%%", part < whole ? Math.min(percent, 99.99) : percent);
  }
}
