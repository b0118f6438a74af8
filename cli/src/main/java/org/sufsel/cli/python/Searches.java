package org.sufsel.cli.python;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sufsel.CountBounds;
import org.sufsel.RankRange;
import org.sufsel.Search;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/** Answers questions about patterns, as columns of numbers. */
public final class Searches {
  private final Session session;

  public Searches(Session session) {
    this.session = session;
  }

  /** Whether a built array answers, so that one pattern is too quick to be worth a {@link Call}. */
  public boolean isIndexed() {
    return session.indexed != null;
  }

  /** Counts one pattern in the built array. */
  public long count(byte[] pattern, int width) {
    return Objects.requireNonNull(session.indexed).count(pattern(pattern, width));
  }

  /** Answers a question about one pattern from the built array. */
  public long[][] askNow(String question, @Nullable String longest, byte[] pattern, int width) {
    Suffixes suffixes = Objects.requireNonNull(session.indexed);
    return answer(question, longest, suffixes.search(pattern(pattern, width)));
  }

  /**
   * Answers a question about each pattern.
   *
   * @param longest the part of each pattern that is kept, as in {@code find --longest}, or null
   */
  public Call<long[][]> ask(String question, @Nullable String longest, Buffer patterns) {
    return session.call(
        resources -> {
          Text symbols = Query.patterns(session.input, patterns);
          return answer(question, longest, session.suffixes(resources).search(symbols));
        });
  }

  private Text pattern(byte[] pattern, int width) {
    return Query.pattern(session.input, pattern, width);
  }

  private static long[][] answer(String question, @Nullable String longest, Search whole) {
    Search search =
        longest == null
            ? whole
            : longest.equals("prefix") ? whole.longestPrefixes() : whole.longestSuffixes();
    return switch (question) {
      case "count" -> new long[][] {search.counts()};
      case "length" ->
          new long[][] {IntStream.range(0, search.size()).mapToLong(search::length).toArray()};
      case "bounds" -> {
        List<CountBounds> bounds = search.bounds();
        yield new long[][] {
          bounds.stream().mapToLong(CountBounds::low).toArray(),
          bounds.stream().mapToLong(CountBounds::high).toArray()
        };
      }
      case "range" -> {
        RankRange only = search.ranges().getFirst();
        yield new long[][] {{only.from()}, {only.to()}};
      }
      case "next" -> {
        long[][] only = new long[2][];
        search.forEachNext(
            (next, _) -> {
              only[0] = next.symbols();
              only[1] = next.counts();
            });
        yield only;
      }
      default -> throw new AssertionError(question);
    };
  }
}
