package org.sufsel.cli.duplicates;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.table.Escaper;
import org.sufsel.cli.table.Quoter;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.clean.Excerpts.Range;
import org.sufsel.formats.store.SymbolKind;

/** An open input, which can be read at random. */
final class HeldSide implements SpanText {
  private final Input input;
  private final Text text;
  private final Quoter quoter;

  HeldSide(Input input) {
    if (input.corpus().hasBothStrands()) {
      throw new CommandException(
          "spans lie on one strand, but %s is packed with both: use the original"
              .formatted(
                  input.corpus().inputFiles().stream()
                      .findFirst()
                      .map(Path::toString)
                      .orElse("the input")));
    }
    this.input = input;
    this.text = input.text();
    this.quoter = new Quoter(input, Escaper.Syntax.TSV);
  }

  Input input() {
    return input;
  }

  SymbolKind kind() {
    return FormatsInternals.contents(input.corpus()).kind();
  }

  @Override
  public boolean isCollection() {
    return text.isCollection();
  }

  @Override
  public long documents() {
    return text.documentCount();
  }

  @Override
  public long symbols() {
    return text.length() - (isCollection() ? documents() : 0);
  }

  long length(long document) {
    return text.documentEnd(document) - text.documentStart(document);
  }

  @Override
  public String name(long document, Finding finding) {
    return input.corpus().name(document);
  }

  @Override
  public String file(long document) {
    return input.corpus().file(document);
  }

  @Override
  public long fileSymbols(long document) {
    long first = farthestInFile(document, -1);
    long last = farthestInFile(document, 1);
    return text.documentEnd(last) - text.documentStart(first) - (last - first);
  }

  /** The first {@code limit} symbols of a range, run on to the end of a UTF-8 character. */
  byte[] context(Range range, int limit) {
    long first = text.documentStart(range.document());
    long from = first + range.start();
    return quoter.bytes(from, quoter.cut(from, first + range.end(), limit));
  }

  @Override
  public Map<Range, byte[]> quote(Collection<Range> ranges) {
    Map<Range, byte[]> quotes = new HashMap<>();
    for (Range range : ranges) {
      long first = text.documentStart(range.document());
      long end = Math.min(range.end(), length(range.document()));
      ByteArrayOutputStream quote = new ByteArrayOutputStream();
      if (range.start() < end) {
        quote.writeBytes(quoter.bytes(first + range.start(), first + end));
        quote.writeBytes(input.separator().getBytes(UTF_8));
      }
      quotes.put(range, quote.toByteArray());
    }
    return quotes;
  }

  /** The first or last document of this one's file, by exponential search. */
  private long farthestInFile(long document, int direction) {
    String file = file(document);
    long found = document;
    for (long stride = 1; stride > 0; ) {
      long next = found + direction * stride;
      boolean inFile = next >= 0 && next < documents() && file(next).equals(file);
      found = inFile ? next : found;
      stride = inFile ? 2 * stride : stride / 2;
    }
    return found;
  }
}
