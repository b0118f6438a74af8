package org.sufsel.cli.profile;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.Profile;
import org.sufsel.cli.output.Output;
import org.sufsel.formats.io.Escapes;

/** A profile as a screen of text. */
final class TextReport {
  private static final int MAX_FILES = 10;
  private static final int MAX_REPEATS = 5;
  private static final int EXCERPT_WIDTH = 64;

  private final Report report;
  private final Profile profile;
  private final Output out;

  private TextReport(Report report, Output out) {
    this.report = report;
    this.profile = report.profile();
    this.out = out;
  }

  static void write(Report report, Output out) {
    TextReport summary = new TextReport(report, out);
    out.put(report.name() + ": " + report.scope() + "\n");
    summary.compressibility();
    if (report.isWhole()) {
      summary.duplication();
      summary.removals();
      summary.files();
      summary.repeats();
      summary.indexes();
    }
    out.put("\n" + report.modelNote() + "\n");
  }

  private void compressibility() {
    heading("Compressibility");
    line(
        "%-22s%s",
        "BWT runs per symbol", FigureFormats.of(profile.runsPerSymbol(), FigureFormats::decimal));
    line(
        "%-22s%s",
        "Bits per symbol", FigureFormats.of(profile.bitsPerSymbol(), FigureFormats::decimal));
    List<String> entropies = profile.entropies().stream().map(FigureFormats::decimal).toList();
    line(
        "%-22s%s",
        entropies.size() > 1 ? "Entropy, order 0 to " + (entropies.size() - 1) : "Entropy, order 0",
        entropies.isEmpty()
            ? "too many symbols to count: use --exact"
            : String.join(" ", entropies));
    if (report.isWhole()) {
      line("%-22s%s", "Delta", FigureFormats.delta(profile));
    }
  }

  private void duplication() {
    heading("Duplication");
    line("%6s  %-28s%s", "Length", "Positions starting a repeat", " Distinct substrings");
    profile
        .repeatShares()
        .forEach(
            (length, share) ->
                line(
                    "%6d  %-28s %s",
                    length,
                    FigureFormats.of(share, FigureFormats::percent),
                    FigureFormats.distinct(profile, length)));
  }

  private void removals() {
    heading(DedupShare.HEADING);
    for (DedupShare removal : DedupShare.of(profile)) {
      line("%-40s%s", removal.command(), removal.amount());
    }
  }

  private void files() {
    List<Report.InputFile> files = report.mostRepeatedFiles(MAX_FILES);
    if (!files.isEmpty()) {
      heading(report.filesHeading(MAX_FILES));
    }
    for (Report.InputFile file : files) {
      List<String> shares = new ArrayList<>();
      file.repeatShares()
          .forEach(
              (length, share) ->
                  shares.add(length + "+: " + FigureFormats.of(share, FigureFormats::percent)));
      line("%-28s %s", String.join(", ", shares), Escapes.oneLine(file.name()));
    }
  }

  private void repeats() {
    heading("Long repeats that cover the most");
    if (profile.topRepeats().isEmpty()) {
      line("None found.");
    }
    for (Profile.Repeat repeat : profile.topRepeats().stream().limit(MAX_REPEATS).toList()) {
      line(
          "%s × %s symbols, as at %s",
          FigureFormats.count(repeat.count()),
          FigureFormats.length(repeat),
          report.examples(repeat));
      line("  \"%s\"", report.excerpt(repeat, EXCERPT_WIDTH));
    }
  }

  private void indexes() {
    heading(Report.INDEX_HEADING);
    for (Profile.IndexSize size : profile.indexSizes()) {
      String bytes = FigureFormats.of(size.bytes(), FigureFormats::bytes);
      line("%-22s%-10s %s", FigureFormats.name(size.kind()), bytes, size.formula());
    }
  }

  private void heading(String title) {
    out.put("\n" + title + "\n");
  }

  private void line(String template, Object... values) {
    out.put("  " + FigureFormats.format(template, values) + "\n");
  }
}
