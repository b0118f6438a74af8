package org.sufsel.cli.duplicates;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sufsel.cli.output.Markup;
import org.sufsel.formats.clean.Excerpts.Range;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Utf8;

/**
 * A marked range of a document, with some text on either side. The middle of a long one is left
 * out.
 *
 * @param margin the symbols shown on either side
 * @param spare the symbols read past each part so that it can end with a whole character: 3 among
 *     bytes, and otherwise none
 */
record Passage(long document, long start, long end, int margin, int spare) {
  /** The ranges whose text {@link #html} needs: before, the head, the tail and after. */
  List<Range> ranges() {
    return List.of(
        range(Math.max(0, start - margin), start),
        range(start, headEnd()),
        range(tailStart(), end),
        range(end, end + margin));
  }

  /** The passage as markup, in which the corpus's text is only text. */
  String html(Map<Range, byte[]> quotes) {
    if (!quotes.containsKey(ranges().getFirst())) {
      return "<p>Its text streamed by, and cannot be read again.</p>";
    }
    List<String> parts =
        ranges().stream()
            .map(range -> text(range, Objects.requireNonNull(quotes.get(range))))
            .toList();
    String gap = tailStart() > headEnd() ? "</mark> <small>[…]</small> <mark>" : "";
    // A line end straight after <pre> would be dropped, hence the span.
    return "<pre class='passage'><span>%s</span><mark>%s%s%s</mark>%s</pre>"
        .formatted(parts.get(0), parts.get(1), gap, parts.get(2), parts.get(3));
  }

  private long headEnd() {
    return Math.min(end, start + 3L * margin);
  }

  private long tailStart() {
    return Math.max(headEnd(), end - margin);
  }

  private Range range(long from, long to) {
    return new Range(document, from, to + spare);
  }

  /** Among bytes, a part has the characters that start in it. */
  private String text(Range range, byte[] bytes) {
    long stop =
        spare == 0 ? bytes.length : Math.min(bytes.length, range.end() - spare - range.start());
    int at = 0;
    while (range.start() > 0
        && at < Math.min(spare, stop)
        && Utf8.isContinuation(bytes[at] & 0xff)) {
      at++;
    }
    StringBuilder text = new StringBuilder();
    while (at < stop) {
      int c = Utf8.decode(bytes, at, bytes.length);
      if (c == Utf8.MALFORMED) {
        text.append("\\x").append(HexFormat.of().toHexDigits(bytes[at++]));
      } else {
        boolean shown = c == '\n' || c == '\t' || !Escapes.isUnprintable(c);
        text.append(shown ? Character.toString(c) : Escapes.escape(c));
        at += Utf8.length(c);
      }
    }
    return Markup.escaped(text.toString());
  }
}
