package org.sufsel.cli.profile;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.Profile;
import org.sufsel.cli.output.Output;
import org.sufsel.formats.io.Escapes;

/** A profile as a screen of text. */
final class Summary {
  private static final int FILES = 10;
  private static final int REPEATS = 5;
  private static final int EXCERPT = 64;

  private final Report report;
  private final Profile profile;
  private final Output out;

  private Summary(Report report, Output out) {
    this.report = report;
    this.profile = report.profile();
    this.out = out;
  }

  static void write(Report report, Output out) {
    Summary summary = new Summary(report, out);
    out.put(report.name() + ": " + report.scope() + "\n");
    summary.compressibility();
    if (report.isWhole()) {
      summary.duplication();
      summary.files();
      summary.repeats();
      summary.indexes();
    }
    out.put("\n" + report.modelNote() + "\n");
  }

  private void compressibility() {
    heading("Compressibility");
    line("%-22s%s", "BWT runs per symbol", Figures.of(profile.runsPerSymbol(), Figures::decimal));
    line("%-22s%s", "Bits per symbol", Figures.of(profile.bitsPerSymbol(), Figures::decimal));
    List<String> entropies = profile.entropies().stream().map(Figures::decimal).toList();
    line(
        "%-22s%s",
        entropies.size() > 1 ? "Entropy, order 0 to " + (entropies.size() - 1) : "Entropy, order 0",
        entropies.isEmpty()
            ? "too many symbols to count: use --exact"
            : String.join(" ", entropies));
    if (report.isWhole()) {
      line("%-22s%s", "Delta", Figures.delta(profile));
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
                    Figures.of(share, Figures::percent),
                    Figures.distinct(profile, length)));
  }

  private void files() {
    List<Report.File> files = report.mostRepeatedFiles(FILES);
    if (!files.isEmpty()) {
      heading(report.filesHeading(FILES));
    }
    for (Report.File file : files) {
      List<String> shares = new ArrayList<>();
      file.repeatShares()
          .forEach(
              (length, share) -> shares.add(length + "+: " + Figures.of(share, Figures::percent)));
      line("%-28s %s", String.join(", ", shares), Escapes.oneLine(file.name()));
    }
  }

  private void repeats() {
    heading("Long repeats that cover the most");
    if (profile.topRepeats().isEmpty()) {
      line("None found.");
    }
    for (Profile.Repeat repeat : profile.topRepeats().stream().limit(REPEATS).toList()) {
      line(
          "%s × %s symbols, as at %s",
          Figures.count(repeat.count()), Figures.length(repeat), report.examples(repeat));
      line("  \"%s\"", report.excerpt(repeat, EXCERPT));
    }
  }

  private void indexes() {
    heading(Report.INDEX_HEADING);
    for (Profile.IndexSize size : profile.indexSizes()) {
      String bytes = Figures.of(size.bytes(), Figures::bytes);
      line("%-22s%-10s %s", Figures.name(size.kind()), bytes, size.formula());
    }
  }

  private void heading(String title) {
    out.put("\n" + title + "\n");
  }

  private void line(String template, Object... values) {
    out.put("  " + Figures.format(template, values) + "\n");
  }
}
