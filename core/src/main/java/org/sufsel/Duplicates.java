package org.sufsel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.sufsel.dedup.DuplicateSearch;

/**
 * Finds the duplicated spans of a text, exactly, without a suffix array.
 *
 * {@snippet :
 * Duplicates duplicates = Duplicates.of(Text.of("abcXabcY"), 3);
 * duplicates.spans(); // [4, 7)
 * duplicates.withKeep(Duplicates.Keep.NONE).spans(); // [0, 3) and [4, 7)
 * }
 *
 * <p>A <em>window</em> is L consecutive symbols within one document. A <em>span</em> is a maximal
 * range of symbols that chosen windows cover. Ranges that touch are one span.
 *
 * <p>A search reads the text once in order, and its repeated parts once more at random. It holds
 * about 52/L bytes for each symbol, in scratch files where the cap has no room. Interrupting the
 * calling thread ends it with a {@link java.util.concurrent.CancellationException}.
 *
 * <p>It is immutable, and each {@code with} method returns a changed copy.
 */
public final class Duplicates {
  /** Which occurrences of a repeated window are left out of the spans. */
  public enum Keep {
    /** Chooses each window that also starts at an earlier position, overlapping or not. */
    FIRST,
    /** Chooses each window that also starts at any other position. */
    NONE
  }

  /**
   * The positions {@code [start, end)} of the text, which lie in one document.
   *
   * @param source -1, or after {@link #withSources} the first position that has the span's first
   *     window. Under {@link Keep#NONE} that may be {@code start}
   */
  public record Span(long start, long end, long source) {
    /** Returns the number of symbols. */
    public long length() {
      return end - start;
    }
  }

  private final Text text;
  private final int length;
  private final Keep keep;
  private final boolean sources;
  private final Settings settings;

  private Duplicates(Text text, int length, Keep keep, boolean sources, Settings settings) {
    this.text = Objects.requireNonNull(text);
    this.length = length;
    this.keep = Objects.requireNonNull(keep);
    this.sources = sources;
    this.settings = Objects.requireNonNull(settings);
  }

  /**
   * Returns a search for windows of {@code length} symbols.
   *
   * @throws IllegalArgumentException unless the length is positive
   */
  public static Duplicates of(Text text, int length) {
    return new Duplicates(text, checkedLength(length), Keep.FIRST, false, Settings.defaults());
  }

  /** Chooses windows by this rule. The default is {@link Keep#FIRST}. */
  public Duplicates withKeep(Keep keep) {
    return new Duplicates(text, length, keep, sources, settings);
  }

  /**
   * Also finds each span's source. That takes another pass, or several if the cap has under 250
   * bytes for each span.
   */
  public Duplicates withSources() {
    return new Duplicates(text, length, keep, true, settings);
  }

  /** Uses these threads, memory, scratch folder and monitor. */
  public Duplicates withSettings(Settings settings) {
    return new Duplicates(text, length, keep, sources, settings);
  }

  /**
   * Passes the spans to {@code spans} in text order, on the calling thread, once all are known.
   *
   * @throws ScratchFileException if a scratch file cannot be written
   */
  public void stream(Consumer<? super Span> spans) {
    Objects.requireNonNull(spans);
    settings.run(
        job -> {
          new DuplicateSearch(job, text.symbols(), length)
              .run(
                  keep == Keep.NONE,
                  sources,
                  (start, end, source) -> spans.accept(new Span(start, end, source)));
          return true;
        });
  }

  /** Returns what {@link #stream} gives, in a new list that the cap does not count. */
  public List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    stream(spans::add);
    return spans;
  }

  /** Returns what the search is expected to take, without reading the text. */
  public Plan plan() {
    return Plan.of(
        settings.run(job -> new DuplicateSearch(job, text.symbols(), length).cost(sources)));
  }

  static int checkedLength(int length) {
    if (length < 1) {
      throw new IllegalArgumentException("the length must be at least 1, not " + length);
    }
    return length;
  }
}
