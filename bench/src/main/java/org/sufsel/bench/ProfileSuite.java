package org.sufsel.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sufsel.Duplicates;
import org.sufsel.Profile;
import org.sufsel.Profiler;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.profile.ConfidenceInterval;
import org.sufsel.profile.RowShares;
import org.sufsel.profile.WindowSample;

/**
 * How right and how fast a profile is.
 *
 * <p>The seeded runs do not scan the text again. They feed the profile's own sample and estimator
 * with libdivsufsort's rows, and one of them is checked against the real thing.
 */
final class ProfileSuite {
  private static final int SEEDS = 200;
  private static final int LONGEST = 4096;
  private static final long KNOWN_LENGTH = 100;
  private static final long[] LENGTHS = {8, 16, 32, 64, 100, 128, 256, 512, 1024, 2048, LONGEST};
  private static final int NOTICE = 2000;

  /**
   * Figures that other programs gave for a text.
   *
   * @param repeated the share of positions that start a repeat of 100
   * @param bzip3 its bits per byte
   */
  private record Known(double runs, double repeated, double bzip3) {}

  private static final Map<String, Known> KNOWN =
      Map.of(
          "english", new Known(0.348, 0.002, 1.50),
          "chrX", new Known(0.563, 0.072, 1.63),
          "bacteria", new Known(0.396, 0.491, 1.64),
          "aligned16s", new Known(0.024, 0.839, 0.14),
          "sources", new Known(0.184, 0.264, 0.98),
          "twice", new Known(0.175, 1.000, 0.76));

  private static final Known UNKNOWN = new Known(Double.NaN, Double.NaN, Double.NaN);

  private ProfileSuite() {}

  static void run(Lab lab) throws IOException {
    Table table =
        new Table(
            "Profiles: exact figures, and the intervals of " + SEEDS + " seeds",
            "Text",
            "Runs per symbol (known)",
            "Repeats of 100 (known)",
            "Least coverage",
            "Widest, runs",
            "Widest, repeats",
            "Bits, sampled",
            "Bits, all rows",
            "Sampled against bzip3");
    for (String name : lab.texts("english", "chrX", "bacteria", "aligned16s", "twice", "sources")) {
      accuracy(lab, name, table);
    }
    plantedNotice(lab.file("english"));
    for (String name : lab.texts("sources")) {
      speed(lab, name);
    }
  }

  /** What dedup would remove. Its points do not depend on the windows, so one of those will do. */
  static void removal(Lab lab) throws IOException {
    Table table =
        new Table(
            "What dedup would remove, and the share of " + SEEDS + " seeds whose interval holds it",
            "Text",
            "Exact, at 50",
            "Coverage",
            "Exact, at 100",
            "Coverage");
    for (String name : lab.texts("english", "chrX", "bacteria", "aligned16s", "sources")) {
      try (Text text = Text.map(lab.file(name))) {
        Profiler profiler = Profiler.of(Suffixes.of(text)).withSamples(1);
        List<Profile> runs =
            LongStream.range(0, SEEDS).mapToObj(seed -> profiler.withSeed(seed).profile()).toList();
        List<Object> cells = new ArrayList<>(List.of(name));
        for (long length : runs.getFirst().duplicateShares().keySet()) {
          LongSummaryStatistics spans = new LongSummaryStatistics();
          Duplicates.of(text, (int) length).stream(span -> spans.accept(span.length()));
          double truth = (double) spans.getSum() / text.length();
          long held =
              runs.stream()
                  .map(run -> requireNonNull(run.duplicateShares().get(length)))
                  .filter(share -> share.low() <= truth && truth <= share.high())
                  .count();
          cells.addAll(List.of(format("%.4f", truth), format("%.1f%%", 100.0 * held / SEEDS)));
        }
        table.row(cells.toArray());
      }
    }
  }

  private static void accuracy(Lab lab, String name, Table table) throws IOException {
    Reference reference = lab.reference(name);
    Known known = KNOWN.getOrDefault(name, UNKNOWN);
    try (Text text = Text.map(lab.file(name))) {
      Profiler profiler = Profiler.of(Suffixes.of(text)).withLengths(KNOWN_LENGTH);
      Profile exact = profiler.withAllRows().profile();
      Profile sampled = profiler.profile();
      List<List<ConfidenceInterval>> runs =
          LongStream.range(0, SEEDS).parallel().mapToObj(seed -> replay(reference, seed)).toList();
      if (!runs.getFirst().equals(intervals(sampled))) {
        throw new AssertionError("the replayed profile of " + name + " is not the real one");
      }
      table.row(
          name,
          format("%.4f (%.3f)", exact.runsPerSymbol().value(), known.runs),
          format("%.4f (%.3f)", intervals(exact).get(knownIndex()).value(), known.repeated),
          format("%.1f%%", 100 * leastCoverage(runs, intervals(exact))),
          format("±%.4f", widest(runs, 0, 1)),
          format("±%.4f", widest(runs, 1, 1 + LENGTHS.length)),
          sampled.bitsPerSymbol().value(),
          exact.bitsPerSymbol().value(),
          format("%+.0f%%", 100 * (sampled.bitsPerSymbol().value() / known.bzip3 - 1)));
    }
  }

  private static int knownIndex() {
    return 1 + Arrays.binarySearch(LENGTHS, KNOWN_LENGTH);
  }

  /** The runs, the repeat shares and the distinct substrings. */
  private static List<ConfidenceInterval> intervals(Profile profile) {
    List<Profile.Share> shares = new ArrayList<>(List.of(profile.runsPerSymbol()));
    shares.addAll(profile.repeatShares().values());
    shares.addAll(profile.distinctShares().values());
    return shares.stream().map(s -> new ConfidenceInterval(s.value(), s.low(), s.high())).toList();
  }

  private static List<ConfidenceInterval> replay(Reference reference, long seed) {
    WindowSample sample =
        WindowSample.sample(reference.length(), WindowSample.DEFAULT_WINDOWS, seed);
    RowShares shares = new RowShares(sample, LENGTHS);
    for (int window = 0; window < sample.windows(); window++) {
      long before = reference.lcp(sample.from(window), LONGEST);
      for (long rank = sample.from(window); rank < sample.to(window); rank++) {
        long after = reference.lcp(rank + 1, LONGEST);
        boolean startsRun = rank == 0 || reference.bwt(rank) != reference.bwt(rank - 1);
        shares.add(startsRun, before, after, reference.length() - reference.position(rank));
        before = after;
      }
      shares.endWindow(window);
    }
    List<ConfidenceInterval> intervals = new ArrayList<>(List.of(shares.runs()));
    intervals.addAll(shares.repeats().values());
    intervals.addAll(shares.distinct().values());
    return intervals;
  }

  /** Over all proportions, the least share of the runs whose interval holds the exact value. */
  private static double leastCoverage(
      List<List<ConfidenceInterval>> runs, List<ConfidenceInterval> exact) {
    int least = runs.size();
    for (int i = 0; i < exact.size(); i++) {
      double truth = exact.get(i).value();
      int held = 0;
      for (List<ConfidenceInterval> run : runs) {
        held += run.get(i).low() <= truth && truth <= run.get(i).high() ? 1 : 0;
      }
      least = Math.min(least, held);
    }
    return (double) least / runs.size();
  }

  private static double widest(List<List<ConfidenceInterval>> runs, int from, int to) {
    return runs.stream()
        .flatMap(run -> run.subList(from, to).stream())
        .mapToDouble(i -> Math.max(i.high() - i.value(), i.value() - i.low()))
        .max()
        .orElseThrow();
  }

  /** Cuts a text into documents, and puts one notice into the middle of every hundredth. */
  private static void plantedNotice(Path file) throws IOException {
    Table table =
        new Table(
            "A 2,000-byte notice in 1% of the documents of english",
            "Documents", "Planted", "Place among the top repeats", "Count", "Length");
    byte[] bytes = Files.readAllBytes(file);
    byte[] notice = new byte[NOTICE];
    new SplittableRandom(1).nextBytes(notice);
    for (int count : new int[] {1000, 10_000}) {
      int size = bytes.length / count;
      byte[][] documents = new byte[count][];
      Arrays.setAll(documents, i -> Arrays.copyOfRange(bytes, i * size, (i + 1) * size));
      for (int i = 0; i < count; i += 100) {
        System.arraycopy(notice, 0, documents[i], (size - NOTICE) / 2, NOTICE);
      }
      Text text = Text.ofDocuments(documents);
      List<Profile.Repeat> top = Profiler.of(Suffixes.of(text)).profile().topRepeats();
      Profile.Repeat found =
          top.stream()
              .filter(r -> r.length() >= NOTICE && text.documentAt(r.positions().get(0)) % 100 == 0)
              .findFirst()
              .orElseThrow(() -> new AssertionError("the notice was not found"));
      table.row(count, count / 100, top.indexOf(found) + 1, found.count(), found.length());
    }
  }

  private static void speed(Lab lab, String name) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel profile --memory 256M " + name + ", the whole command",
            "Threads",
            "Seconds",
            "Peak RssAnon, MiB",
            "libdivsufsort, s",
            "Against libdivsufsort");
    double peer = lab.reference(name).seconds();
    for (int threads : new int[] {1, Runtime.getRuntime().availableProcessors()}) {
      Run run =
          Run.medianOf(3, "profile", "--memory", "256M", "--threads", threads, lab.file(name));
      table.row(
          threads, run.seconds(), run.peakMebibytes(), peer, Table.times(peer / run.seconds()));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
