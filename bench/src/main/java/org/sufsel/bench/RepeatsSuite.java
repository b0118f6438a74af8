package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * No slow input: the worst window of each repetitive text, against a full sort of as much English.
 */
final class RepeatsSuite {
  private static final int LENGTH = 64 << 20;
  private static final List<String> WINDOWS = List.of("2%+1000", "40%+1000", "69%+1000", "-1000:");

  private RepeatsSuite() {}

  static void run(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "The slowest of four windows of 1,000 rows: the whole command, --threads 1 --memory 128M",
            "Text",
            "Seconds",
            "Share of libdivsufsort's time on English",
            "Peak RssAnon, MiB",
            "Symbols read per symbol");
    List<String> usual = new ArrayList<>(List.of("twice", "aligned16s", "chrX"));
    Stream.of(Family.values()).map(Family::label).forEach(usual::add);
    Path generated = Files.createTempFile("sufsel-bench", "");
    try {
      for (String name : lab.texts(usual.toArray(String[]::new))) {
        Optional<Family> family =
            Stream.of(Family.values()).filter(f -> f.label().equals(name)).findAny();
        measure(
            lab,
            table,
            name,
            family.isPresent()
                ? Files.write(generated, family.get().generate(LENGTH))
                : lab.file(name));
      }
    } finally {
      Files.delete(generated);
    }
  }

  private static void measure(Lab lab, Table table, String name, Path file) throws IOException {
    Reference english = lab.reference("english");
    try (Reference reference = Reference.of(lab.divsufsort(), file)) {
      double seconds = 0;
      long peak = 0;
      double inspected = 0;
      for (String window : WINDOWS) {
        Run run =
            Run.sufsel(
                    "select",
                    "-r",
                    window,
                    "--columns",
                    "rank,position,lcp,shared,bwt,context",
                    "--threads",
                    1,
                    "--memory",
                    "128M",
                    "--stats",
                    file)
                .checked(reference, 1000);
        long[] ranks = run.column("rank");
        long[] lcps = run.column("lcp");
        for (int i = 0; i < ranks.length; i += 37) {
          Reference.expect("lcp", ranks[i], reference.lcp(ranks[i]), lcps[i]);
        }
        seconds = Math.max(seconds, run.seconds());
        peak = Math.max(peak, run.peakMebibytes());
        inspected = Math.max(inspected, Double.parseDouble(run.statistic("symbols-inspected")));
      }
      double englishSeconds = english.seconds() / english.length() * reference.length();
      table.row(name, seconds, seconds / englishSeconds, peak, inspected / reference.length());
    }
  }
}
