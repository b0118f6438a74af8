package org.sufsel.cli.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sufsel.cli.output.Markup.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sufsel.Profile;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.profile.Charts.Bar;
import org.sufsel.formats.io.Escapes;

/** A profile as one HTML page. It has no script, and its policy lets it load nothing. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang='en'>
      <meta charset='utf-8'>
      <meta name='viewport' content='width=device-width, initial-scale=1'>
      <meta http-equiv='Content-Security-Policy'
            content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <link rel='icon' href='data:,'>
      <title>Profile of %1$s</title>
      <style>
      %3$s</style>
      <h1>%1$s</h1>
      <p>%2$s</p>""";

  private static final long HEADLINE_LENGTH = 64;
  private static final int MAX_FILES = 30;
  private static final int EXCERPT_WIDTH = 200;

  private final Report report;
  private final Profile profile;
  private final Output out;

  private HtmlReport(Report report, Output out) {
    this.report = report;
    this.profile = report.profile();
    this.out = out;
  }

  public static void write(Report report, Output out) throws IOException {
    try (InputStream style =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("page.css"))) {
      new HtmlReport(report, out).write(new String(style.readAllBytes(), UTF_8));
    }
  }

  private void write(String style) {
    put(HEAD, escaped(report.name()), report.scope(), style);
    headlines();
    if (report.isWhole()) {
      put("<div class='pair'><div>");
      duplication();
      entropy();
      put("</div>");
      stretches();
      put("</div>");
      repeats();
      files();
      tables();
    } else {
      entropy();
    }
    put("<p>%s</p>\n</html>", report.modelNote());
  }

  private void headlines() {
    put("<dl>");
    headline(
        "Bits per symbol",
        FigureFormats.of(profile.bitsPerSymbol(), FigureFormats::decimal),
        "model");
    Profile.Share runs = profile.runsPerSymbol();
    headline(
        "Runs per symbol",
        FigureFormats.value(runs, FigureFormats::decimal),
        FigureFormats.range(runs, FigureFormats::decimal));
    Profile.Share repeated = profile.repeatShares().get(HEADLINE_LENGTH);
    if (repeated != null) {
      headline(
          "Starts a repeat of " + HEADLINE_LENGTH,
          FigureFormats.value(repeated, FigureFormats::percent),
          FigureFormats.range(repeated, FigureFormats::percent));
      headline("Complexity δ", FigureFormats.delta(profile), "model");
    }
    put("</dl>");
  }

  private void headline(String name, String value, String note) {
    put("<div><dt>%s</dt><dd><b>%s</b>%s</dd></div>", name, value, note.isEmpty() ? "exact" : note);
  }

  private void duplication() {
    List<Bar> bars = new ArrayList<>();
    profile
        .repeatShares()
        .forEach((length, s) -> bars.add(new Bar(length.toString(), s.value(), s.low(), s.high())));
    String title = "Duplication";
    section(title, "Percent of positions that start a repeat of at least this length.");
    put("%s</section>", Charts.columns(title, bars, 1, s -> FigureFormats.format("%.1f", 100 * s)));
  }

  private void entropy() {
    List<Bar> bars = new ArrayList<>();
    for (double bits : profile.entropies()) {
      bars.add(new Bar(Integer.toString(bars.size()), bits));
    }
    String title = "Entropy";
    section(
        title,
        "Bits per symbol, given this many symbols of context."
            + (profile.isExact() ? "" : " Higher orders need <code>--exact</code>."));
    if (!bars.isEmpty()) {
      put(
          "%s",
          Charts.columns(title, bars, Math.max(1, bars.getFirst().value()), HtmlReport::bits));
    }
    put("</section>");
  }

  private void stretches() {
    List<Bar> bars =
        profile.stretches().stream()
            .map(stretch -> new Bar(context(stretch), stretch.bitsPerSymbol()))
            .toList();
    String title = "Compressibility along the ranks";
    section(title, "Bits per symbol in equal stretches of the BWT, by a context from each.");
    put("%s</section>", Charts.rows(title, bars, HtmlReport::bits));
  }

  private String context(Profile.Stretch stretch) {
    String context = report.context(stretch);
    return report.input().separator().isEmpty() ? context.replace(' ', '␣') : context;
  }

  private void repeats() {
    boolean none = profile.topRepeats().isEmpty();
    section("Top repeats", none ? "None found." : "Those that cover the most. Counts are exact.");
    for (Profile.Repeat repeat : profile.topRepeats()) {
      put(
          "<article><b>%s × %s symbols</b> <small>as at %s</small><pre>%s</pre></article>",
          FigureFormats.count(repeat.count()),
          FigureFormats.length(repeat),
          escaped(report.examples(repeat)),
          escaped(report.excerpt(repeat, EXCERPT_WIDTH)));
    }
    put("</section>");
  }

  private void files() {
    List<Report.InputFile> files = report.mostRepeatedFiles(MAX_FILES);
    if (files.isEmpty()) {
      return;
    }
    section(report.filesHeading(MAX_FILES), "The other copy may be in any file.");
    List<String> headings = new ArrayList<>(List.of("File"));
    files.getFirst().repeatShares().keySet().forEach(length -> headings.add("Length " + length));
    put("<table>");
    row("th", headings);
    for (Report.InputFile file : files) {
      List<String> cells = new ArrayList<>(List.of(Escapes.oneLine(file.name())));
      file.repeatShares()
          .values()
          .forEach(share -> cells.add(FigureFormats.of(share, FigureFormats::percent)));
      row("td", cells);
    }
    put("</table></section>");
  }

  private void tables() {
    put("<div class='pair'><section><h2>Substrings by length</h2><table>");
    row("th", List.of("Length", "Starts a repeat", "Distinct"));
    profile
        .repeatShares()
        .forEach(
            (length, share) ->
                row(
                    "td",
                    List.of(
                        length.toString(),
                        FigureFormats.of(share, FigureFormats::percent),
                        FigureFormats.distinct(profile, length))));
    put("</table></section><section><h2>%s</h2><table>", Report.INDEX_HEADING);
    row("th", List.of("Index", "Size", "Bytes"));
    for (Profile.IndexSize size : profile.indexSizes()) {
      String bytes = FigureFormats.of(size.bytes(), FigureFormats::bytes);
      row("td", List.of(FigureFormats.name(size.kind()), bytes, size.formula()));
    }
    put("</table></section></div>");
  }

  private void section(String title, String caption) {
    put("<section><h2>%s</h2><p>%s</p>", title, caption);
  }

  private void row(String tag, List<String> cells) {
    put("<tr>");
    cells.forEach(cell -> put("<%1$s>%2$s</%1$s>", tag, escaped(cell)));
    put("</tr>");
  }

  private static String bits(double bits) {
    return FigureFormats.format("%.2f", bits);
  }

  private void put(String template, Object... values) {
    out.put(FigureFormats.format(template, values) + "\n");
  }
}
