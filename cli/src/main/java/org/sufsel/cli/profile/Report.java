package org.sufsel.cli.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.sufsel.Profile;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.table.Escaper;
import org.sufsel.cli.table.Quoter;
import org.sufsel.formats.io.Escapes;

/** A profile, with the names and quotations that only its open input can give. */
public final class Report {
  static final String INDEX_HEADING = "Index sizes, for n rows, r runs and b bits per symbol";

  private static final int CONTEXT_SYMBOLS = 12;

  private final Input input;
  private final Profile profile;
  private final long seed;
  private final long[] fileStarts;
  private final Quoter quoter;

  /** One of several input files, and its repeat shares by length. */
  record InputFile(String name, long symbols, SortedMap<Long, Profile.Share> repeatShares) {}

  /** A position, with its document and its offset there. */
  record Place(long position, String file, long document, String name, long offset) {}

  Report(Input input, Profile profile, long seed, long[] fileStarts) {
    this.input = input;
    this.profile = profile;
    this.seed = seed;
    this.fileStarts = fileStarts;
    this.quoter = new Quoter(input, Escaper.Syntax.TSV);
  }

  /** The input's name, as one printable line. */
  String name() {
    String others = fileStarts.length > 1 ? " and " + (fileStarts.length - 1) + " more" : "";
    return Escapes.oneLine(input.corpus().file(0)) + others;
  }

  Input input() {
    return input;
  }

  Profile profile() {
    return profile;
  }

  long seed() {
    return seed;
  }

  /** Whether the profile is of the whole text, and not of chosen ranks. */
  boolean isWhole() {
    return profile.delta().isPresent();
  }

  /** What was profiled, and from which rows. */
  String scope() {
    Text text = input.text();
    if (!isWhole()) {
      return "%s chosen rows of %s."
          .formatted(FigureFormats.count(profile.rows()), FigureFormats.count(input.positions()));
    }
    String size = FigureFormats.count(profile.rows(), "symbol");
    if (text.isCollection()) {
      size += " in " + FigureFormats.count(text.documentCount(), "document");
    }
    return profile.isExact()
        ? size + ". Every row was read."
        : "%s. Sampled from %s with seed %s; ranges are 95%% intervals."
            .formatted(size, FigureFormats.count(profile.samples(), "window"), seed);
  }

  /** Says which figures are modelled. */
  String modelNote() {
    return isWhole()
        ? "Bits per symbol, delta and the index sizes are a model's figures, and have no interval."
        : "Bits per symbol is a model's figure.";
  }

  /** The files in their order, or none if there is only one. */
  List<InputFile> files() {
    List<InputFile> files = new ArrayList<>();
    for (SortedMap<Long, Profile.Share> shares : profile.partRepeatShares()) {
      int index = files.size();
      long end = index + 1 < fileStarts.length ? fileStarts[index + 1] : input.text().length();
      files.add(
          new InputFile(
              input.corpus().file(input.documentAt(fileStarts[index])),
              end - fileStarts[index],
              shares));
    }
    return files;
  }

  /** The top {@code limit} files, by the lower bound of their repeat share at the least length. */
  List<InputFile> mostRepeatedFiles(int limit) {
    Comparator<InputFile> byLowerBound =
        Comparator.comparingDouble(file -> file.repeatShares().firstEntry().getValue().low());
    return files().stream().sorted(byLowerBound.reversed()).limit(limit).toList();
  }

  /** The heading over {@link #mostRepeatedFiles}. */
  String filesHeading(int limit) {
    int files = fileStarts.length;
    return "Repeat share by file"
        + (files > limit ? ": the highest " + limit + " of " + FigureFormats.count(files) : "");
  }

  Place place(long position) {
    long document = input.documentAt(position);
    long offset = position - input.text().documentStart(document);
    return new Place(
        position, input.corpus().file(document), document, input.corpus().name(document), offset);
  }

  /** Where a repeat occurs, as one printable line. */
  String examples(Profile.Repeat repeat) {
    List<String> examples = new ArrayList<>();
    for (long position : repeat.positions()) {
      Place place = place(position);
      String within = input.text().isCollection() ? " of " + Escapes.oneLine(place.name()) : "";
      examples.add(place.offset() + within);
    }
    return "offsets " + String.join(", ", examples);
  }

  /**
   * The start of a repeat, as one printable line of about {@code width} characters at most. Padding
   * that would fill the line is skipped, since all repeats that start with it would look alike.
   */
  String excerpt(Profile.Repeat repeat, int width) {
    long start = repeat.positions().getFirst();
    long end = start + repeat.length();
    long runEnd = start;
    while (runEnd < end && input.symbol(runEnd) == input.symbol(start)) {
      runEnd++;
    }
    boolean padded = runEnd < end && runEnd >= lineEnd(start, end, width);
    long from = padded ? runEnd - 1 : start;
    long to = lineEnd(from, end, width);
    return (from > start ? "…" : "") + quoter.escaped(from, to) + (to < end ? "…" : "");
  }

  /** Where a quotation of {@code [from, end)} stops once it has {@code width} characters. */
  private long lineEnd(long from, long end, int width) {
    long to = from;
    for (int used = 0; used < width && to < end; ) {
      long next = quoter.cut(to, end, 1);
      used += quoter.escaped(to, next).length() + input.separator().length();
      to = next;
    }
    return to;
  }

  /** The end of a stretch's context, which is a short prefix of one of its suffixes. */
  long contextEnd(Profile.Stretch stretch) {
    long from = stretch.position();
    long terminator = input.text().documentEnd(input.documentAt(from));
    return quoter.cut(from, Math.min(terminator + 1, input.positions()), CONTEXT_SYMBOLS);
  }

  /** A stretch's context, as one printable line. */
  String context(Profile.Stretch stretch) {
    return quoter.escaped(stretch.position(), contextEnd(stretch));
  }

  /** About how many bytes of the input's names and symbols one line of a report may hold. */
  public long longestQuotation() {
    long longest = 0;
    for (Profile.Repeat repeat : profile.topRepeats()) {
      long from = repeat.positions().getFirst();
      long names =
          repeat.positions().stream()
              .mapToLong(position -> input.name(input.documentAt(position)).byteSize())
              .sum();
      longest = Math.max(longest, names + input.writtenSize(from, from + repeat.length()));
    }
    long contexts = 0; // A chart holds them all at once.
    for (Profile.Stretch stretch : profile.stretches()) {
      contexts += input.writtenSize(stretch.position(), contextEnd(stretch));
    }
    return Math.max(longest, contexts);
  }
}
