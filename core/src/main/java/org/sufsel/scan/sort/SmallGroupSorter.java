package org.sufsel.scan.sort;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;
import org.sufsel.scan.sort.SuffixGroup.KeyKind;

/**
 * Sorts small groups, as many at a time as fill a {@link SortBuffer}.
 *
 * <p>Most groups are tiny, and each would wait for its own cache misses. So they go through their
 * rounds together, and each such <em>wave</em> first prefetches all that it will read.
 */
final class SmallGroupSorter extends KeyQuickselect {
  private final Job job;
  private final KeyPolicy policy;
  private final KeyedSuffixes records;
  private final SortBuffer buffer;
  private final KeyLoader keys;
  private final List<CopiedRange> copiedRanges = new ArrayList<>();
  private List<SuffixGroup> nextWave = new ArrayList<>();
  private int filled;

  /**
   * The {@code count} records at {@code from}, which were copied to {@code offset} in the buffer.
   */
  private record CopiedRange(long from, int offset, int count) {}

  SmallGroupSorter(Job job, KeyPolicy policy, KeyedSuffixes records, RankCursor wanted) {
    super(job.random(), wanted, SortBuffer.SORTED_SIZE);
    this.job = job;
    this.policy = policy;
    this.records = records;
    this.buffer = new SortBuffer(records.capacity());
    this.keys = new KeyLoader(policy, buffer);
  }

  void add(SuffixGroup group) {
    long distance = copyIn(group.from(), group.to());
    nextWave.add(group.moved(distance));
  }

  /** Takes the members {@code [from, to)} of a larger group, which have their keys already. */
  void addKeyed(SuffixGroup group, long from, long to) {
    long distance = copyIn(from, to);
    records.readKeys(from, buffer, (int) (from + distance), (int) (to - from));
    select(group.moved(distance), from + distance, to + distance);
  }

  /** Sorts all that was added, and returns it to the records. */
  void finish() {
    while (!nextWave.isEmpty()) {
      job.checkpoint();
      List<SuffixGroup> wave = nextWave;
      nextWave = new ArrayList<>(wave.size());
      for (SuffixGroup group : wave) {
        keys.queuePrefetch(group, (int) group.from(), (int) group.to());
      }
      keys.prefetch();
      for (SuffixGroup group : wave) {
        round(group);
      }
    }
    for (CopiedRange range : copiedRanges) {
      records.writePositions(range.from, buffer, range.offset, range.count);
    }
    copiedRanges.clear();
    filled = 0;
    job.inspected(keys.takeInspected());
  }

  @Override
  long key(long index) {
    return buffer.keys[(int) index];
  }

  @Override
  long partition(long from, long to, long pivot) {
    return buffer.partition((int) from, (int) to, pivot);
  }

  @Override
  void finishLeaf(SuffixGroup group, long from, long to) {
    buffer.sort((int) from, (int) to);
    for (int start = (int) from, end = start + 1; start < to; end++) {
      if (end == to || buffer.keys[end] != buffer.keys[start]) {
        if (needsOrder(group, start, end)) {
          finishTie(group, start, end);
        }
        start = end;
      }
    }
  }

  @Override
  void finishTie(SuffixGroup group, long from, long to) {
    if (group.keyKind() != KeyKind.RANKS) {
      long member = buffer.positions[(int) randomIndex(from, to)];
      nextWave.add(policy.part(group, from, to, key(from), member));
    }
  }

  /**
   * Copies records to the buffer, and returns their index there less their index in the records.
   */
  private long copyIn(long from, long to) {
    int count = (int) (to - from);
    if (filled + count > buffer.positions.length) {
      finish();
    }
    assert filled + count <= buffer.positions.length : "a small group fits an empty buffer";
    records.readPositions(from, buffer, filled, count);
    copiedRanges.add(new CopiedRange(from, filled, count));
    filled += count;
    return filled - to;
  }

  private void round(SuffixGroup group) {
    int from = (int) group.from();
    int to = (int) group.to();
    if (to - from == 2 && group.keyKind() == KeyKind.PIVOT && !group.triesRanks()) {
      orderPair(group, from);
    } else if (keys.assign(group, from, to)) {
      select(group.keyed(), from, to);
    } else {
      nextWave.add(group.withoutRanks());
    }
  }

  /** Orders a group of two, the commonest kind, by one comparison and no keys. */
  private void orderPair(SuffixGroup pair, int index) {
    long first = buffer.positions[index];
    long second = buffer.positions[index + 1];
    long compareLimit = pair.compareLimit();
    long common =
        policy.tieBreaker().commonPrefix(first + pair.depth(), second + pair.depth(), compareLimit);
    if (common == compareLimit) {
      nextWave.add(policy.part(pair, index, index + 2L, PivotKeys.TIED, first));
    } else {
      int swap = policy.text().isLess(first, second, pair.depth() + common) ? 0 : 1;
      buffer.positions[index + swap] = first;
      buffer.positions[index + 1 - swap] = second;
    }
  }
}
