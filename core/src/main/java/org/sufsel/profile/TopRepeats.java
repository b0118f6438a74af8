package org.sufsel.profile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sufsel.job.Job;
import org.sufsel.rows.RowEngine;
import org.sufsel.text.Symbols;

/**
 * Turns {@link RepeatCandidates} into the few long repeats that cover the most text.
 *
 * <ol>
 *   <li>A candidate starts anywhere within its repeat, so it is extended both ways as far as its
 *       copies agree.
 *   <li>Candidates from one repeat now start alike, and are merged. That also trims what the copies
 *       in one window happened to share beyond its end.
 *   <li>The most promising are counted exactly, by a {@link RepeatCounter}.
 *   <li>The best are kept, unless they are mostly part of a better one.
 * </ol>
 */
public final class TopRepeats {
  /** A longer repeat is represented by this many of its first symbols. */
  public static final int LONGEST = 1 << 14;

  private static final int COUNTED = 48;
  private static final int KEPT = 10;
  private static final int EXAMPLES = 3;

  /** Half the bytes of the shortest repeat. */
  private static final int PERIOD_PROBE = 16;

  private static final Comparator<Repeat> MOST_COVERAGE_FIRST =
      Comparator.comparingLong(Repeat::coverage).reversed();

  /**
   * The order before exact counts are known. It ignores the overlap of a run's copies, since the
   * sample has seen only part of the run.
   */
  private static final Comparator<Repeat> MOST_SEEN_FIRST =
      Comparator.comparingLong((Repeat repeat) -> repeat.count() * repeat.length()).reversed();

  private final Job job;
  private final Symbols text;

  /**
   * The symbols that may still be read to extend candidates more than {@link #LONGEST} to the left.
   */
  private long readBudget;

  TopRepeats(Job job, Symbols text) {
    this.job = job;
    this.text = text;
    this.readBudget = 4 * text.length();
  }

  /**
   * The least length of a long repeat. It is lower for wide symbols, which carry more information.
   */
  static int shortest(Symbols text) {
    return text.width() == 1 ? 32 : 16;
  }

  /** The memory that {@link #choose} needs, beside the engine's. */
  static long leastBytes() {
    return RepeatCounter.leastBytes(COUNTED);
  }

  List<Repeat> choose(List<Repeat> candidates, SeedChooser chooser, RowEngine engine) {
    List<Repeat> whole = new ArrayList<>();
    for (Repeat candidate : candidates.stream().sorted(MOST_SEEN_FIRST).toList()) {
      job.checkpoint();
      Repeat piece = shortenedIfRun(candidate);
      (piece.isRun() ? Optional.of(piece) : extended(piece)).ifPresent(whole::add);
    }
    List<Repeat> promising =
        merged(whole).stream()
            .sorted(MOST_SEEN_FIRST)
            .limit(COUNTED)
            .map(this::shortenedIfRun)
            .toList();
    List<Repeat> kept = new ArrayList<>();
    for (Repeat repeat : counted(promising, chooser, engine)) {
      if (kept.size() < KEPT && kept.stream().noneMatch(better -> isMostlyIn(repeat, better))) {
        kept.add(repeat);
      }
    }
    return kept;
  }

  /** A run has no natural length, so it is represented by a short piece. */
  private Repeat shortenedIfRun(Repeat candidate) {
    // A period repeats the first bytes, and the JDK searches a string with vectors.
    byte[] bytes = new byte[candidate.length() * text.width() / 2 + PERIOD_PROBE];
    text.copyBytes(candidate.start(), bytes, bytes.length);
    String half = new String(bytes, StandardCharsets.ISO_8859_1);
    String probe = half.substring(0, PERIOD_PROBE);
    for (int at = half.indexOf(probe, 1); at > 0; at = half.indexOf(probe, at + 1)) {
      int period = at / text.width();
      if (at % text.width() == 0
          && agree(candidate.start(), candidate.start() + period, candidate.length() - period)) {
        int length = Math.max(shortest(text), 2 * period);
        return new Repeat(candidate.positions(), length, period, candidate.count());
      }
    }
    return candidate;
  }

  /**
   * Extends a candidate to the left by exponential search, and then to the right. A huge repeat
   * yields many candidates, so once {@link #readBudget} is spent those deep inside one are dropped.
   */
  private Optional<Repeat> extended(Repeat candidate) {
    List<Long> positions = candidate.positions();
    long back = 0;
    long stride = 1;
    for (; agreeBefore(positions, back, stride); stride *= 2) {
      back += stride;
      if (back > LONGEST && (readBudget -= stride * positions.size()) < 0) {
        return Optional.empty();
      }
    }
    for (stride /= 2; stride > 0; stride /= 2) {
      back += agreeBefore(positions, back, stride) ? stride : 0;
    }
    List<Long> starts = new ArrayList<>();
    int length = LONGEST;
    for (long position : positions) {
      starts.add(position - back);
      length = (int) text.match(starts.getFirst(), position - back, length);
    }
    return Optional.of(new Repeat(starts, length, length, candidate.count()));
  }

  /** Whether the same {@code length} symbols end {@code back} before each position. */
  private boolean agreeBefore(List<Long> positions, long back, long length) {
    long shift = back + length;
    long first = positions.getFirst() - shift;
    for (long position : positions.subList(1, positions.size())) {
      if (first < 0 || position < shift || !agree(first, position - shift, length)) {
        return false;
      }
    }
    return true;
  }

  /** Joins repeats that have three quarters of their symbols in common, from the start. */
  private List<Repeat> merged(List<Repeat> repeats) {
    repeats.sort(this::compareStrings);
    List<Repeat> merged = new ArrayList<>();
    int longest = 0;
    for (Repeat repeat : repeats) {
      Repeat last = merged.isEmpty() ? repeat : merged.getLast();
      int common = merged.isEmpty() ? 0 : commonPrefix(last, repeat);
      longest = Math.max(longest, repeat.length());
      if (common >= shortest(text) && 4 * common >= 3 * longest) {
        long count = last.count() + repeat.count();
        merged.set(merged.size() - 1, new Repeat(last.positions(), common, common, count));
      } else {
        merged.add(repeat);
        longest = repeat.length();
      }
    }
    return merged;
  }

  private int compareStrings(Repeat a, Repeat b) {
    int common = commonPrefix(a, b);
    return common == Math.min(a.length(), b.length())
        ? Integer.compare(a.length(), b.length())
        : Long.compare(text.stored(a.start() + common), text.stored(b.start() + common));
  }

  private List<Repeat> counted(List<Repeat> repeats, SeedChooser chooser, RowEngine engine) {
    long[] counts = new RepeatCounter(job, text, repeats).count(chooser, engine);
    List<Repeat> counted = new ArrayList<>();
    for (int i = 0; i < repeats.size(); i++) {
      Repeat repeat = repeats.get(i);
      List<Long> examples = repeat.positions().stream().sorted().limit(EXAMPLES).toList();
      counted.add(new Repeat(examples, repeat.length(), repeat.period(), counts[i]));
    }
    counted.sort(MOST_COVERAGE_FIRST);
    return counted;
  }

  /** Whether the middle half of a repeat occurs in {@code other}, and both or neither are runs. */
  private boolean isMostlyIn(Repeat repeat, Repeat other) {
    long middle = repeat.start() + repeat.length() / 4;
    int half = repeat.length() / 2;
    for (int at = 0; repeat.isRun() == other.isRun() && at + half <= other.length(); at++) {
      if (agree(middle, other.start() + at, half)) {
        return true;
      }
    }
    return false;
  }

  private int commonPrefix(Repeat a, Repeat b) {
    return (int) text.match(a.start(), b.start(), Math.min(a.length(), b.length()));
  }

  private boolean agree(long a, long b, long length) {
    return text.match(a, b, length) == length;
  }
}
