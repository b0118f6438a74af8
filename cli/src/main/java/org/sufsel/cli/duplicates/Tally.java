package org.sufsel.cli.duplicates;

import static org.sufsel.cli.profile.FigureFormats.count;

import java.util.Locale;
import org.sufsel.formats.store.SymbolKind;

/** Counts findings, which come in order, for the summary. */
public final class Tally {
  private long latest = -1;
  long documents;
  long spans;
  long symbols;

  Tally() {}

  /** Findings that were counted elsewhere: the documents that have spans, and what those cover. */
  public Tally(long documents, long spans, long symbols) {
    this.documents = documents;
    this.spans = spans;
    this.symbols = symbols;
  }

  void add(Finding span) {
    documents += span.document() == latest ? 0 : 1;
    latest = span.document();
    spans++;
    symbols += span.length();
  }

  /** Such as "2 spans in 1 of 3 documents cover 250 of 1,000 bytes (25.00%)". */
  String summary(SpanSearch search) {
    SpanText side = search.target;
    String noun = search.isOverlap() ? "query document" : "document";
    return summary(side.documents(), noun, side.symbols(), search.held.kind());
  }

  /** The same, of a text that has so many documents and symbols in all. */
  public String summary(long allDocuments, String noun, long allSymbols, SymbolKind kind) {
    return "%s in %s of %s %s %s of %s (%s)"
        .formatted(
            count(spans, "span"),
            count(documents),
            count(allDocuments, noun),
            spans == 1 ? "covers" : "cover",
            count(symbols),
            count(allSymbols, SpanSearch.noun(kind)),
            percent(symbols, allSymbols));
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
