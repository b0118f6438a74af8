package org.sufsel.cli.profile;

import static org.sufsel.cli.output.Markup.escaped;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.Profile;
import org.sufsel.cli.output.HtmlPage;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.profile.Charts.Bar;
import org.sufsel.formats.io.Escapes;

/** A profile as one HTML page. */
public final class HtmlReport {
  private static final long HEADLINE_LENGTH = 64;
  private static final int MAX_FILES = 30;
  private static final int EXCERPT_WIDTH = 200;

  private final Report report;
  private final Profile profile;
  private final HtmlPage page;

  private HtmlReport(Report report, Output out) {
    this.report = report;
    this.profile = report.profile();
    this.page = new HtmlPage(out);
  }

  public static void write(Report report, Output out) throws IOException {
    new HtmlReport(report, out).write();
  }

  private void write() throws IOException {
    page.start("Profile of", report.name(), report.scope());
    headlines();
    if (report.isWhole()) {
      page.put("<div class='pair'><div>");
      duplication();
      entropy();
      page.put("</div>");
      stretches();
      page.put("</div>");
      removals();
      repeats();
      files();
      tables();
    } else {
      entropy();
    }
    page.put("<p>%s</p>\n</html>", report.modelNote());
  }

  private void headlines() {
    page.put("<dl>");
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
    page.put("</dl>");
  }

  private void headline(String name, String value, String note) {
    page.headline(name, value, note.isEmpty() ? "exact" : note);
  }

  private void duplication() {
    List<Bar> bars = new ArrayList<>();
    profile
        .repeatShares()
        .forEach((length, s) -> bars.add(new Bar(length.toString(), s.value(), s.low(), s.high())));
    String title = "Duplication";
    page.section(title, "Percent of positions that start a repeat of at least this length.");
    page.put(
        "%s</section>", Charts.columns(title, bars, 1, s -> FigureFormats.format("%.1f", 100 * s)));
  }

  private void entropy() {
    List<Bar> bars = new ArrayList<>();
    for (double bits : profile.entropies()) {
      bars.add(new Bar(Integer.toString(bars.size()), bits));
    }
    String title = "Entropy";
    page.section(
        title,
        "Bits per symbol, given this many symbols of context."
            + (profile.isExact() ? "" : " Higher orders need <code>--exact</code>."));
    if (!bars.isEmpty()) {
      page.put(
          "%s",
          Charts.columns(title, bars, Math.max(1, bars.getFirst().value()), HtmlReport::bits));
    }
    page.put("</section>");
  }

  private void stretches() {
    List<Bar> bars =
        profile.stretches().stream()
            .map(stretch -> new Bar(context(stretch), stretch.bitsPerSymbol()))
            .toList();
    String title = "Compressibility along the ranks";
    page.section(title, "Bits per symbol in equal stretches of the BWT, by a context from each.");
    page.put("%s</section>", Charts.rows(title, bars, HtmlReport::bits));
  }

  private String context(Profile.Stretch stretch) {
    String context = report.context(stretch);
    return report.input().separator().isEmpty() ? context.replace(' ', '␣') : context;
  }

  private void removals() {
    page.section(
        DedupShare.HEADING, "It keeps the first copy. Give it the same input and options.");
    page.put("<table>");
    page.row("th", List.of("Length", "Removed", "Command"));
    for (DedupShare removal : DedupShare.of(profile)) {
      page.row("td", List.of(Long.toString(removal.length()), removal.amount(), removal.command()));
    }
    page.put("</table></section>");
  }

  private void repeats() {
    boolean none = profile.topRepeats().isEmpty();
    page.section(
        "Top repeats", none ? "None found." : "Those that cover the most. Counts are exact.");
    for (Profile.Repeat repeat : profile.topRepeats()) {
      page.put(
          "<article><b>%s × %s symbols</b> <small>as at %s</small><pre>%s</pre></article>",
          FigureFormats.count(repeat.count()),
          FigureFormats.length(repeat),
          escaped(report.examples(repeat)),
          escaped(report.excerpt(repeat, EXCERPT_WIDTH)));
    }
    page.put("</section>");
  }

  private void files() {
    List<Report.InputFile> files = report.mostRepeatedFiles(MAX_FILES);
    if (files.isEmpty()) {
      return;
    }
    page.section(report.filesHeading(MAX_FILES), "The other copy may be in any file.");
    List<String> headings = new ArrayList<>(List.of("File"));
    files.getFirst().repeatShares().keySet().forEach(length -> headings.add("Length " + length));
    page.put("<table>");
    page.row("th", headings);
    for (Report.InputFile file : files) {
      List<String> cells = new ArrayList<>(List.of(Escapes.oneLine(file.name())));
      file.repeatShares()
          .values()
          .forEach(share -> cells.add(FigureFormats.of(share, FigureFormats::percent)));
      page.row("td", cells);
    }
    page.put("</table></section>");
  }

  private void tables() {
    page.put("<div class='pair'><section><h2>Substrings by length</h2><table>");
    page.row("th", List.of("Length", "Starts a repeat", "Distinct"));
    profile
        .repeatShares()
        .forEach(
            (length, share) ->
                page.row(
                    "td",
                    List.of(
                        length.toString(),
                        FigureFormats.of(share, FigureFormats::percent),
                        FigureFormats.distinct(profile, length))));
    page.put("</table></section><section><h2>%s</h2><table>", Report.INDEX_HEADING);
    page.row("th", List.of("Index", "Size", "Bytes"));
    for (Profile.IndexSize size : profile.indexSizes()) {
      String bytes = FigureFormats.of(size.bytes(), FigureFormats::bytes);
      page.row("td", List.of(FigureFormats.name(size.kind()), bytes, size.formula()));
    }
    page.put("</table></section></div>");
  }

  private static String bits(double bits) {
    return FigureFormats.format("%.2f", bits);
  }
}
