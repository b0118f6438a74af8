package org.sufsel.cli.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Profiler;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.ranks.RowRequest;
import org.sufsel.formats.Corpus;
import picocli.CommandLine.Option;

/** The options that say what a profile measures, and from which rows. */
public final class ProfileOptions {
  /** A file's start, in a builder and two arrays. */
  private static final int BYTES_PER_FILE = 4 * Long.BYTES;

  /** What {@link Profiler#withParts} takes for each file and length. */
  private static final int BYTES_PER_SHARE = 512;

  private static final int BYTES_PER_WINDOW = 96;
  private static final int PROFILE_BYTES = 9 << 20;

  @Option(names = "--exact", order = 1, description = "Read every row, as for a small input.")
  boolean exact;

  @Option(
      names = "--samples",
      order = 2,
      paramLabel = "N",
      description = "Sample this many windows of 64 rows. Default: 4096.")
  @Nullable Integer samples;

  @Option(
      names = "--seed",
      order = 3,
      paramLabel = "N",
      description = "Draw the sample from this seed. Default: 0.")
  long seed;

  @Option(
      names = "--length",
      order = 4,
      paramLabel = "L",
      split = ",",
      description = "Measure repeats of L symbols too, beside 8, 16, ... 4096. May be repeated.")
  List<Long> lengths = new ArrayList<>();

  /** Checks the options. {@code ranked} says whether ranks were chosen too. */
  public void check(boolean ranked) {
    if (exact && samples != null) {
      throw new CommandException("--exact reads every row, and --samples only some: choose one");
    }
    if (ranked && (samples != null || !lengths.isEmpty())) {
      throw new CommandException(
          "with ranks, a profile has only the runs, bits and entropies of those rows: leave out "
              + (samples != null ? "--samples" : "--length"));
    }
    try {
      profiler(Suffixes.of(Text.of(""))); // The library checks the values before any input is read.
    } catch (IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** Profiles the given ranks of an input, or all of it. */
  public Report profile(Input input, @Nullable RowRequest<Ranks> request, Resources resources) {
    if (input.text().length() == 0) {
      throw new CommandException("the input is empty, so there is nothing to profile");
    }
    long files = input.fileCount();
    long shares = request == null ? files * Math.max(1, lengths.size()) * BYTES_PER_SHARE : 0;
    if (!resources.hasRoomFor(files * BYTES_PER_FILE + shares)) {
      // The profile has needs of its own, and an error should ask for all at once.
      long windows = samples == null ? 0 : samples;
      throw new InsufficientMemoryException(
          "profiling " + files + " files",
          files * BYTES_PER_FILE + shares + windows * BYTES_PER_WINDOW + PROFILE_BYTES);
    }
    resources.reserve("profiling " + files + " files", files * BYTES_PER_FILE);
    Suffixes suffixes = input.suffixes(resources).withMonitor(new HeapShrinker(resources));
    long[] fileStarts = fileStarts(input.corpus());
    if (request == null) {
      return new Report(
          input, profiler(suffixes).withParts(fileStarts).profile(), seed, fileStarts);
    }
    Ranks ranks = request.checkedAgainst(suffixes);
    if (ranks.count(suffixes.rowCount()) == 0) {
      throw new CommandException(
          "the ranks hold no row: choose some from 0 to " + (suffixes.rowCount() - 1));
    }
    return new Report(input, profiler(suffixes).profile(ranks), seed, fileStarts);
  }

  private Profiler profiler(Suffixes suffixes) {
    Profiler profiler =
        Profiler.of(suffixes)
            .withSeed(seed)
            .withLengths(lengths.stream().mapToLong(Long::longValue).toArray());
    if (samples != null) {
      return profiler.withSamples(samples);
    }
    return exact ? profiler.withAllRows() : profiler;
  }

  /** Where each file starts, if there are several. A file's documents are consecutive. */
  private static long[] fileStarts(Corpus corpus) {
    Text text = corpus.text();
    LongStream.Builder starts = LongStream.builder();
    for (long document = 0; document < text.documentCount(); document++) {
      starts.add(text.documentStart(document));
      document = lastOfFile(corpus, document);
    }
    long[] all = starts.build().toArray();
    return all.length > 1 ? all : new long[0];
  }

  /** Finds the last document of this one's file, by exponential search. */
  private static long lastOfFile(Corpus corpus, long document) {
    String file = corpus.file(document);
    long last = document;
    for (long stride = 1; stride > 0; ) {
      long next = last + stride;
      if (next < corpus.text().documentCount() && corpus.file(next).equals(file)) {
        last = next;
        stride *= 2;
      } else {
        stride /= 2;
      }
    }
    return last;
  }
}
