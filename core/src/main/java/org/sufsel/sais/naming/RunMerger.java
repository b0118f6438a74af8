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

  /** Where a node has its record's place. */
  private static final int PLACE = START;

  private final PhraseOrder order;
  private final Output output;
  private final int idBits;
  private final int runCount;

  /** Each run has this many places in the buffers of records and of names. */
  private final int places;

  private final long[] records;
  private final long[] names;
  private final long[] groups;

  /** For each run: the end of its filled places, what is not yet read, and not yet named. */
  private final int[] filled;

  private final long[] unread;
  private final long[] unnamed;
  private final long[] end;

  /** For each inner node, the key that lost there and its place, laid out as a record. */
  private final long[] tree;

  /** The place of the least record. */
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
    this.filled = new int[runCount];
    this.unread = new long[runCount];
    this.unnamed = new long[runCount];
    this.end = new long[runCount];
    this.tree = new long[FIELDS * runCount];
  }

  Counts merge(Job job, List<SortedRun> runs, MergeParts parts, int part) {
    for (int run = 0; run < runCount; run++) {
      if (run < runs.size()) {
        unread[run] = unnamed[run] = runs.get(run).firstRecord() + parts.start(part, run);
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
    return new Counts(nameCount, uniqueCount);
  }

  /** Names the next {@code count} records, and returns the number of groups that they complete. */
  private int name(int count) {
    int bits = order.positionBits;
    int placeBits = Integer.numberOfTrailingZeros(places);
    int place = winner;
    long total = occurrences;
    int completed = 0;
    for (int i = 0; i < count; i++) {
      int run = place >> placeBits;
      long high = records[FIELDS * place + HIGH];
      long low = records[FIELDS * place + LOW];
      long start = records[FIELDS * place + START];
      long counted = records[FIELDS * place + COUNT];
      boolean drained = place + 1 == filled[run];
      int next = replay(run, drained ? refill(run) : place + 1);
      int following = FIELDS * next;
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
      names[place] = ((nameCount + completed) * 2 - unique) << idBits | start >>> bits;
      if (drained) {
        writeNames(run, place + 1);
      }
      completed -= (int) ends;
      uniqueCount -= unique;
      total &= ~ends;
      place = next;
    }
    winner = place;
    occurrences = total;
    return completed;
  }

  /** Plays a run's new record up the tree, and returns the winner's place. */
  private int replay(int run, int place) {
    int winning = place;
    for (int node = (run + runCount) >> 1; ; node >>= 1) {
      node = climb(node, winning);
      winning = (int) tree[PLACE];
      if (node == 0) {
        return winning;
      }
      int other = (int) tree[FIELDS * node + PLACE];
      if (compare(other, winning) < 0) { // Their keys are the same, so only places change.
        tree[FIELDS * node + PLACE] = winning;
        winning = other;
      }
    }
  }

  /**
   * Plays from a node upwards while the keys decide. Returns the node where they did not, or 0, and
   * leaves the winner so far in node 0.
   */
  private int climb(int firstNode, int firstPlace) {
    long[] nodes = tree;
    long high = records[FIELDS * firstPlace + HIGH];
    long low = records[FIELDS * firstPlace + LOW];
    long place = firstPlace;
    int node = firstNode;
    for (; node > 0; node >>= 1) {
      long otherHigh = nodes[FIELDS * node + HIGH];
      long otherLow = nodes[FIELDS * node + LOW];
      long otherPlace = nodes[FIELDS * node + PLACE];
      long highStep = otherHigh - high;
      long lowStep = otherLow - low;
      if ((highStep | lowStep | (low & 1)) == 0) {
        break;
      }
      // All ones if the other key is smaller: the sign of the difference, with the low borrow.
      long swap = (highStep + (lowStep >> (Long.SIZE - 1))) >> (Long.SIZE - 1);
      long placeStep = otherPlace - place;
      nodes[FIELDS * node + HIGH] = otherHigh - (highStep & swap);
      nodes[FIELDS * node + LOW] = otherLow - (lowStep & swap);
      nodes[FIELDS * node + PLACE] = otherPlace - (placeStep & swap);
      high += highStep & swap;
      low += lowStep & swap;
      place += placeStep & swap;
    }
    nodes[PLACE] = place;
    return node;
  }

  /** Builds the tree below a node, and returns its winner's place. */
  private int play(int node) {
    if (node >= runCount) {
      return (node - runCount) * places;
    }
    int left = play(2 * node);
    int right = play(2 * node + 1);
    int loser = compare(left, right) < 0 ? right : left;
    System.arraycopy(records, FIELDS * loser, tree, FIELDS * node, FIELDS);
    tree[FIELDS * node + PLACE] = loser;
    return left + right - loser;
  }

  private int compare(int a, int b) {
    return order.compare(records, FIELDS * a, records, FIELDS * b);
  }

  /** Reads a run's next records, and returns the place of the first. */
  private int refill(int run) {
    int count = (int) Math.min(places, end[run] - unread[run]);
    int first = run * places;
    filled[run] = first + count;
    output.records.read(FIELDS * unread[run], records, FIELDS * first, FIELDS * count);
    unread[run] += count;
    if (count == 0) {
      records[FIELDS * first + HIGH] = LAST;
      records[FIELDS * first + LOW] = LAST;
    }
    return first;
  }

  /** Writes the names in a run's places before {@code to}. */
  private void writeNames(int run, int to) {
    int count = to - run * places;
    output.names.write(unnamed[run], names, run * places, count);
    unnamed[run] += count;
  }
}
