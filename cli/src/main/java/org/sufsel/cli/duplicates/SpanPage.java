package org.sufsel.cli.duplicates;

import static org.sufsel.cli.duplicates.Tally.percent;
import static org.sufsel.cli.output.Markup.escaped;
import static org.sufsel.cli.profile.FigureFormats.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.sufsel.cli.duplicates.Leaders.Group;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.output.HtmlPage;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.table.TableSpec;
import org.sufsel.formats.clean.Excerpts.Range;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Utf8;

/** The page of a search: how much it found and where, and spans in context beside their sources. */
final class SpanPage {
  private final SpanSearch search;
  private final Tally tally;
  private final Highlights highlights;
  private final HtmlPage page;
  private final String symbols;
  private final int margin;
  private final int spare;
  private Map<Range, byte[]> spanQuotes = Map.of();
  private Map<Range, byte[]> sourceQuotes = Map.of();

  SpanPage(SpanSearch search, Tally tally, Highlights highlights, Output out) {
    this.search = search;
    this.tally = tally;
    this.highlights = highlights;
    this.page = new HtmlPage(out);
    this.symbols = search.noun() + "s";
    Input input = search.held.input();
    this.margin = 2 * TableSpec.defaultContext(input);
    this.spare = input.hasTokens() || input.hasTextSymbols() ? 0 : Utf8.MAX_BYTES - 1;
  }

  void write() throws IOException {
    List<Group> longest = highlights.longest.list();
    List<Group> copied =
        highlights.mostCopied.list().stream().filter(group -> group.spans() > 1).toList();
    readQuotes(List.of(longest, copied));
    headlines();
    if (tally.spans > 0) {
      page.put("<div class='pair'>");
      tables();
      page.put("</div>");
      examples(
          "The longest spans", "Beside each is the first place with its first window.", longest);
      examples(
          "The most copied spans",
          copied.isEmpty()
              ? "No two spans start with the same window."
              : "Those that start with the same window count as copies. The longest is shown.",
          copied);
    }
    page.put("<p>Every figure is exact. Offsets count %s from 0.</p>\n</html>", symbols);
  }

  private void readQuotes(List<List<Group>> lists) throws IOException {
    List<Range> ofSpans = new ArrayList<>();
    List<Range> ofSources = new ArrayList<>();
    for (List<Group> groups : lists) {
      for (Group group : groups) {
        ofSpans.addAll(span(group.example()).ranges());
        ofSources.addAll(source(group.example()).ranges());
      }
    }
    spanQuotes = search.target.quote(ofSpans);
    sourceQuotes = search.source.quote(ofSources);
  }

  private void headlines() throws IOException {
    SpanText side = search.target;
    String name = "an empty input";
    if (side.documents() > 0) {
      String first = side.file(0);
      String last = side.file(side.documents() - 1);
      name = first.equals(last) ? first : first + " to " + last;
    }
    page.start(
        search.isOverlap() ? "Overlap of" : "Duplicates in",
        Escapes.oneLine(name),
        "A span is covered by windows of %s that %s."
            .formatted(count(search.length, search.noun()), Escapes.oneLine(search.rule)));
    page.put("<dl>");
    page.headline(
        search.isOverlap() ? "Found in the input" : "To remove",
        percent(tally.symbols, side.symbols()),
        count(tally.symbols) + " of " + count(side.symbols(), search.noun()));
    page.headline(
        "Documents with a span",
        count(tally.documents),
        percent(tally.documents, side.documents()) + " of " + count(side.documents()));
    List<Group> longest = highlights.longest.list();
    page.headline(
        "Spans",
        count(tally.spans),
        longest.isEmpty()
            ? "none found"
            : "the longest has " + count(longest.getFirst().symbols(), search.noun()));
    page.put("</dl>");
  }

  private void tables() {
    page.put("<div>");
    SpanText side = search.target;
    shares(
        "file",
        "each",
        highlights.files,
        group -> group.key().toString(),
        group -> side.fileSymbols(group.example().document()));
    if (search.isOverlap()) {
      shares(
          "file of the source",
          "the query",
          highlights.sourceFiles,
          g -> g.key().toString(),
          _ -> side.symbols());
    }
    page.put("</div><div>");
    lengths();
    if (search.isOverlap()) {
      shares(
          "document",
          "each",
          highlights.documents,
          group -> side.name(group.example().document(), group.example()),
          group -> search.held.length(group.example().document()));
    }
    page.put("</div>");
  }

  private void shares(
      String what,
      String of,
      Leaders leaders,
      Function<Group, String> name,
      ToLongFunction<Group> whole) {
    List<Group> groups = leaders.list();
    String some =
        leaders.groups() > groups.size()
            ? " These %d have the most, of %s with any."
                .formatted(groups.size(), count(leaders.groups()))
            : "";
    startTable("By " + what, "The share of " + of + " that is in spans." + some, "Name");
    for (Group group : groups) {
      row(name.apply(group), group.spans(), group.symbols(), whole.applyAsLong(group));
    }
    page.put("</table></section>");
  }

  private void lengths() {
    startTable(
        "By span length", "The share of the whole that is in spans of each length.", "Length");
    long[] spans = highlights.spansByLength;
    for (int i = 0; i < spans.length; i++) {
      if (spans[i] > 0) {
        long least = (long) search.length << i;
        String range = count(least) + " to " + count(2 * least - 1);
        row(range, spans[i], highlights.symbolsByLength[i], search.target.symbols());
      }
    }
    page.put("</table></section>");
  }

  private void startTable(String title, String caption, String heading) {
    page.section(title, caption);
    page.put("<table class='shares'>");
    String unit = symbols.substring(0, 1).toUpperCase(Locale.ROOT) + symbols.substring(1);
    page.row("th", List.of(heading, "Spans", unit, "Share", ""));
  }

  private void row(String name, long spans, long part, long whole) {
    page.put(
        "<tr><td>%s</td><td>%s</td><td>%s</td><td>%s</td>"
            + "<td><div class='meter'><div style='width:%.2f%%'></div></div></td></tr>",
        escaped(Escapes.oneLine(name)),
        count(spans),
        count(part),
        percent(part, whole),
        100.0 * part / whole);
  }

  private void examples(String title, String caption, List<Group> groups) {
    page.section(title, caption);
    for (Group group : groups) {
      Finding span = group.example();
      String copies = group.spans() > 1 ? count(group.spans()) + " copies, of up to " : "";
      page.put(
          "<article class='pair'><div><b>%s%s</b> <small>at %s</small>%s</div>",
          copies,
          count(span.length(), search.noun()),
          place(search.target, span.document(), span.start(), span),
          span(span).html(spanQuotes));
      if (span.isOwnSource()) {
        page.put("<div><b>Source</b><p>This is the first copy.</p></div></article>");
      } else {
        page.put(
            "<div class='source'><b>Source</b> <small>at %s</small>%s</div></article>",
            place(search.source, span.sourceDocument(), span.sourceOffset(), span),
            source(span).html(sourceQuotes));
      }
    }
    page.put("</section>");
  }

  private static String place(SpanText side, long document, long offset, Finding span) {
    String name =
        side.isCollection() ? "document " + side.name(document, span) : side.file(document);
    return "offset " + count(offset) + " in " + escaped(Escapes.oneLine(name));
  }

  private Passage span(Finding span) {
    return new Passage(span.document(), span.start(), span.end(), margin, spare);
  }

  private Passage source(Finding span) {
    long start = span.sourceOffset();
    return new Passage(span.sourceDocument(), start, start + search.length, margin, spare);
  }
}
