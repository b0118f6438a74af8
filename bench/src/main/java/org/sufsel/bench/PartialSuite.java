package org.sufsel.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sufsel.Positions;
import org.sufsel.RankRange;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/** Suffixes chosen by position or by pattern: warm, on one thread. */
final class PartialSuite {
  private static final int STEP = 1000;
  private static final int PATTERN_LENGTH = 16;
  private static final List<String> WORDS = List.of("e", "return", "spin_lock_irqsave", "zqxjkvw");

  private PartialSuite() {}

  /** Sorting, ranking and finding, against a full sort and against grep. */
  static void run(Lab lab) throws IOException {
    for (String name : lab.texts("sources")) {
      Reference reference = lab.reference(name);
      try (Text text = Text.map(lab.file(name))) {
        Suffixes suffixes = oneThread(text);
        Table table =
            new Table(
                "Partial indexes of " + name + ", warm, on one thread",
                "Task",
                "Seconds",
                "Peer",
                "Peer, s",
                "Against the peer");
        Positions stride = Positions.stride(0, text.length(), STEP);
        checkOrder(reference, suffixes.sort(stride));
        row(table, "sort, every 1,000th position", reference, () -> suffixes.sort(stride));
        for (int count : new int[] {1, 1000}) {
          Positions some = Positions.of(randomPositions(count, text.length()).toArray());
          reference.checkAll(suffixes.withColumns(Rows.Column.values()).rank(some), 1);
          row(table, "rank, %,d at random".formatted(count), reference, () -> suffixes.rank(some));
        }
        for (int count : new int[] {1000, 100_000}) {
          Text patterns = pieces(text, count);
          checkRanges(reference, suffixes.findEach(patterns));
          row(table, "find, %,d".formatted(count), reference, () -> suffixes.findEach(patterns));
        }
        for (String word : WORDS) {
          Text pattern = Text.of(word.getBytes(StandardCharsets.UTF_8));
          double ours = warm(() -> suffixes.find(pattern));
          double grep = grepSeconds(word, lab.file(name).toString());
          table.row("find " + word, ours, "grep -c -F", grep, Table.times(grep / ours));
        }
      }
    }
  }

  /** No slow input: repetitive texts against a full sort of as much English. */
  static void repeats(Lab lab) throws IOException {
    Reference english = lab.reference("english");
    Table table =
        new Table(
            "Repetitive texts on one thread, as a share of libdivsufsort's time on as much English",
            "Text",
            "sort, every 1,000th position",
            "rank, 1 at random",
            "rank, 1,000 at random",
            "find, 1,000");
    for (String name : lab.texts("twice", "fib", "zeros")) {
      try (Text text = Text.map(lab.file(name))) {
        Suffixes suffixes = oneThread(text);
        double unit = english.seconds() / english.length() * text.length();
        Positions stride = Positions.stride(0, text.length(), STEP);
        Positions one = Positions.of(randomPositions(1, text.length()).toArray());
        Positions many = Positions.of(randomPositions(1000, text.length()).toArray());
        Text patterns = pieces(text, 1000);
        checkOrder(lab.reference(name), suffixes.sort(stride));
        table.row(
            name,
            Stopwatch.median(3, () -> suffixes.sort(stride)) / unit,
            Stopwatch.median(3, () -> suffixes.rank(one)) / unit,
            Stopwatch.time(() -> suffixes.rank(many)) / unit,
            Stopwatch.time(() -> suffixes.findEach(patterns)) / unit);
      }
    }
  }

  /** With the command line's default columns. */
  private static Suffixes oneThread(Text text) {
    return Suffixes.of(text).withThreads(1).withColumns(Rows.Column.SHARED, Rows.Column.BWT);
  }

  private static void row(Table table, String task, Reference reference, Runnable work) {
    double seconds = warm(work);
    double peer = reference.seconds();
    table.row(task, seconds, "libdivsufsort", peer, Table.times(peer / seconds));
  }

  /** The median of a few runs. Short ones are repeated for a second first. */
  private static double warm(Runnable work) {
    int runs = 0;
    for (long start = System.nanoTime(); Stopwatch.since(start) < 1; runs++) {
      work.run();
    }
    return Stopwatch.median(runs == 1 ? 1 : 5, work);
  }

  private static double grepSeconds(String word, String file) throws IOException {
    double[] times = new double[3];
    for (int i = 0; i < times.length; i++) {
      // grep's status is 1 if it finds nothing.
      times[i] =
          Run.of("sh", "-c", "LC_ALL=C grep -c -F \"$0\" \"$1\" || [ $? = 1 ]", word, file)
              .seconds();
    }
    return Stopwatch.median(times);
  }

  private static LongStream randomPositions(int count, long limit) {
    return new SplittableRandom(count).longs(count, 0, limit);
  }

  private static Text pieces(Text text, int count) {
    return Text.ofDocuments(
        randomPositions(count, text.length() - PATTERN_LENGTH)
            .mapToObj(start -> piece(text, start))
            .toArray(byte[][]::new));
  }

  private static byte[] piece(Text text, long start) {
    byte[] piece = new byte[PATTERN_LENGTH];
    for (int i = 0; i < piece.length; i++) {
      piece[i] = (byte) text.symbol(start + i);
    }
    return piece;
  }

  private static void checkOrder(Reference reference, Rows rows) {
    int row = 0;
    for (long rank = 0; rank < reference.length(); rank++) {
      if (reference.position(rank) % STEP == 0) {
        Reference.expect("position", rank, reference.position(rank), rows.position(row++));
      }
    }
  }

  /** Each range must be a whole run of rows with one prefix, and hold the piece it was cut from. */
  private static void checkRanges(Reference reference, List<RankRange> ranges) {
    long[] starts = randomPositions(ranges.size(), reference.length() - PATTERN_LENGTH).toArray();
    for (int i = 0; i < starts.length; i++) {
      RankRange range = ranges.get(i);
      for (long rank : new long[] {range.from() - 1, range.from(), range.to() - 1, range.to()}) {
        if (rank >= 0 && rank < reference.length()) {
          boolean matches = reference.startsWith(rank, starts[i], PATTERN_LENGTH);
          boolean inside = rank >= range.from() && rank < range.to();
          Reference.expect("a match", rank, matches ? 1 : 0, inside ? 1 : 0);
        }
      }
      Reference.expect("whether it occurs", range.from(), 1, Long.signum(range.count()));
    }
  }
}
