package org.sufsel.sais.naming;

import static org.sufsel.sais.naming.PhraseOrder.COUNT;
import static org.sufsel.sais.naming.PhraseOrder.FIELDS;
import static org.sufsel.sais.naming.PhraseOrder.HIGH;
import static org.sufsel.sais.naming.PhraseOrder.LOW;
import static org.sufsel.sais.naming.PhraseOrder.START;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.sais.store.PackedArray;

/** Merges one part of every run with a loser tree, and numbers the distinct phrases in order. */
final class RunMerger {
  /** Both halves of the key of a run that is used up. It counts as whole. */
  private static final long LAST = Long.MAX_VALUE;

  /** With more places for each run, its records leave the cache before they are merged. */
  private static final int MOST_PLACES = 512;

  private final PhraseOrder order;
  private final Output output;
  private final int idBits;
  private final int runCount;

  /** Each run has this many places in the buffers of records and of names. */
  private final int places;

  private final long[] records;
  private final long[] names;
  private final long[] groups;

  /** For each run: its current place, the end of its filled places, and what is not yet read. */
  private final int[] place;

  private final int[] filled;
  private final long[] unread;
  private final long[] end;

  /** For each run: the names that wait in its places, and where they are to go. */
  private final int[] named;

  private final long[] nameIndex;

  /** For each inner node, the run that lost there and its key. */
  private final int[] losers;

  private final long[] loserHighs;
  private final long[] loserLows;

  private int winner;
  private long occurrences;
  private long nameCount;
  private long uniqueCount;

  /**
   * What the mergers of a level read and write.
   *
   * @param names beside each record: its name within the part, whether that is unique, and its id
   * @param groups for each name, as {@link Reduction} has it. Each part starts at the index of its
   *     first record, so there are gaps
   */
  record Output(PackedArray records, PackedArray names, PackedArray groups) {}

  /** The number of names in a part, and of those that occur once. */
  record Counts(long names, long uniques) {}

  RunMerger(PhraseOrder order, NamingBuffers buffers, int idBits, int runs, Output output) {
    this.order = order;
    this.output = output;
    this.idBits = idBits;
    // With a power of two of leaves, every replay has the same length and no branch to guess.
    int runCount = Integer.highestOneBit(2 * runs - 1);
    this.runCount = runCount;
    boolean fits = runCount <= buffers.items.length;
    this.places = fits ? Math.min(MOST_PLACES, buffers.items.length / runCount) : 1;
    this.records = fits ? buffers.records : new long[FIELDS * runCount];
    this.names = fits ? buffers.items : new long[runCount];
    this.groups = buffers.block;
    this.place = new int[runCount];
    this.filled = new int[runCount];
    this.unread = new long[runCount];
    this.end = new long[runCount];
    this.named = new int[runCount];
    this.nameIndex = new long[runCount];
    this.losers = new int[runCount];
    this.loserHighs = new long[runCount];
    this.loserLows = new long[runCount];
  }

  Counts merge(Job job, List<SortedRun> runs, MergeParts parts, int part) {
    for (int run = 0; run < runCount; run++) {
      if (run < runs.size()) {
        unread[run] = nameIndex[run] = runs.get(run).firstRecord() + parts.start(part, run);
        end[run] = runs.get(run).firstRecord() + parts.start(part + 1, run);
      }
      refill(run);
    }
    winner = play(1);
    long firstGroup = parts.recordsBefore(part);
    for (long left = parts.recordsBefore(part + 1) - firstGroup; left > 0; left -= groups.length) {
      job.checkpoint();
      int completed = name((int) Math.min(groups.length, left));
      output.groups.write(firstGroup + nameCount, groups, 0, completed);
      nameCount += completed;
    }
    for (int run = 0; run < runCount; run++) {
      writeNames(run);
    }
    return new Counts(nameCount, uniqueCount);
  }

  /** Names the next {@code count} records, and returns the number of groups that they complete. */
  private int name(int count) {
    int bits = order.positionBits;
    int run = winner;
    long total = occurrences;
    int completed = 0;
    for (int i = 0; i < count; i++) {
      int record = FIELDS * place[run];
      long high = records[record + HIGH];
      long low = records[record + LOW];
      long start = records[record + START];
      long counted = records[record + COUNT];
      if (++place[run] == filled[run]) {
        refill(run);
      }
      int next = replay(run);
      int following = FIELDS * place[next];
      long difference = (high ^ records[following + HIGH]) | (low ^ records[following + LOW]);
      if ((difference | (low & 1)) == 0) {
        difference =
            order.breakTie(
                low, start, counted, records[following + START], records[following + COUNT]);
      }
      // Whether a name ends here, and is unique, is as good as random: these masks avoid branches.
      long ends = (difference | -difference) >> (Long.SIZE - 1);
      total += counted >>> bits;
      long unique = ((total - 2) >> (Long.SIZE - 1)) & ends;
      groups[completed] = (((start & order.positionMask) * 2 + 1) & unique) | (total * 2 & ~unique);
      names[run * places + named[run]] =
          ((nameCount + completed) * 2 - unique) << idBits | start >>> bits;
      if (++named[run] == places) {
        writeNames(run);
      }
      completed -= (int) ends;
      uniqueCount -= unique;
      total &= ~ends;
      run = next;
    }
    winner = run;
    occurrences = total;
    return completed;
  }

  /** Plays a run's new record up the tree, and returns the winner. */
  private int replay(int run) {
    long high = records[FIELDS * place[run] + HIGH];
    long low = records[FIELDS * place[run] + LOW];
    for (int node = (run + runCount) >> 1; node > 0; node >>= 1) {
      int other = losers[node];
      long highStep = loserHighs[node] - high;
      long lowStep = loserLows[node] - low;
      // All ones if the other key is smaller: the sign of the difference, with the low borrow.
      long swap = (highStep + (lowStep >> (Long.SIZE - 1))) >> (Long.SIZE - 1);
      if ((highStep | lowStep | (low & 1)) == 0) {
        swap = compare(other, run) >> (Integer.SIZE - 1);
      }
      int runs = (run ^ other) & (int) swap;
      losers[node] = other ^ runs;
      loserHighs[node] -= highStep & swap;
      loserLows[node] -= lowStep & swap;
      run ^= runs;
      high += highStep & swap;
      low += lowStep & swap;
    }
    return run;
  }

  /** Builds the tree below a node, and returns its winner. */
  private int play(int node) {
    if (node >= runCount) {
      return node - runCount;
    }
    int left = play(2 * node);
    int right = play(2 * node + 1);
    int loser = compare(left, right) < 0 ? right : left;
    losers[node] = loser;
    loserHighs[node] = records[FIELDS * place[loser] + HIGH];
    loserLows[node] = records[FIELDS * place[loser] + LOW];
    return left + right - loser;
  }

  private int compare(int a, int b) {
    return order.compare(records, FIELDS * place[a], records, FIELDS * place[b]);
  }

  private void refill(int run) {
    int count = (int) Math.min(places, end[run] - unread[run]);
    place[run] = run * places;
    filled[run] = place[run] + count;
    output.records.read(FIELDS * unread[run], records, FIELDS * place[run], FIELDS * count);
    unread[run] += count;
    if (count == 0) {
      records[FIELDS * place[run] + HIGH] = LAST;
      records[FIELDS * place[run] + LOW] = LAST;
    }
  }

  private void writeNames(int run) {
    output.names.write(nameIndex[run], names, run * places, named[run]);
    nameIndex[run] += named[run];
    named[run] = 0;
  }
}
