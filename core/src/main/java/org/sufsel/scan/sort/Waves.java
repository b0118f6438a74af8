package org.sufsel.scan.sort;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;
import org.sufsel.scan.sort.Group.Round;

/**
 * Sorts small groups, as many at a time as fill a {@link Batch}.
 *
 * <p>Most groups are tiny, and each would wait for its own cache misses. So they go through their
 * rounds together, in waves, and a wave first fetches all that it will read.
 */
final class Waves extends KeySelect {
  private final Job job;
  private final Rules rules;
  private final Records records;
  private final Batch batch;
  private final Keys keys;
  private final List<Loan> loans = new ArrayList<>();
  private List<Group> nextWave = new ArrayList<>();
  private int filled;

  /** So many records from {@code from} on, which are in the batch from {@code offset} on. */
  private record Loan(long from, int offset, int count) {}

  Waves(Job job, Rules rules, Records records, RankCursor wanted) {
    super(job.random(), wanted, Batch.SORTED_SIZE);
    this.job = job;
    this.rules = rules;
    this.records = records;
    this.batch = new Batch(records.capacity());
    this.keys = new Keys(rules, batch);
  }

  /** Takes a group of the records. */
  void add(Group group) {
    long distance = borrow(group.from(), group.to());
    nextWave.add(group.moved(distance));
  }

  /** Takes the members {@code [from, to)} of a larger group, which have their keys already. */
  void addKeyed(Group group, long from, long to) {
    long distance = borrow(from, to);
    records.readKeys(from, batch, (int) (from + distance), (int) (to - from));
    select(group.moved(distance), from + distance, to + distance);
  }

  /** Sorts all that was added, and returns it to the records. */
  void finish() {
    while (!nextWave.isEmpty()) {
      job.checkpoint();
      List<Group> wave = nextWave;
      nextWave = new ArrayList<>(wave.size());
      for (Group group : wave) {
        keys.foresee(group, (int) group.from(), (int) group.to());
      }
      keys.fetch();
      for (Group group : wave) {
        round(group);
      }
    }
    for (Loan loan : loans) {
      records.writePositions(loan.from, batch, loan.offset, loan.count);
    }
    loans.clear();
    filled = 0;
    job.inspected(keys.takeInspected());
  }

  @Override
  long key(long index) {
    return batch.keys[(int) index];
  }

  @Override
  long partition(long from, long to, long pivot) {
    return batch.partition((int) from, (int) to, pivot);
  }

  @Override
  void finishLeaf(Group group, long from, long to) {
    batch.sort((int) from, (int) to);
    for (int start = (int) from, end = start + 1; start < to; end++) {
      if (end == to || batch.keys[end] != batch.keys[start]) {
        if (needsOrder(group, start, end)) {
          finishTie(group, start, end);
        }
        start = end;
      }
    }
  }

  @Override
  void finishTie(Group group, long from, long to) {
    if (group.round() != Round.RANKS) {
      long member = batch.positions[(int) randomIndex(from, to)];
      nextWave.add(rules.part(group, from, to, key(from), member));
    }
  }

  /** Copies records to the batch, and returns by how much their indices grow there. */
  private long borrow(long from, long to) {
    int count = (int) (to - from);
    if (filled + count > batch.positions.length) {
      finish();
    }
    records.readPositions(from, batch, filled, count);
    loans.add(new Loan(from, filled, count));
    filled += count;
    return filled - to;
  }

  private void round(Group group) {
    int from = (int) group.from();
    int to = (int) group.to();
    if (to - from == 2 && group.round() == Round.PIVOT && !group.triesRanks()) {
      orderPair(group, from);
    } else if (keys.assign(group, from, to)) {
      select(group.keyed(), from, to);
    } else {
      nextWave.add(group.withoutRanks());
    }
  }

  /** The commonest group needs no keys. */
  private void orderPair(Group pair, int index) {
    long first = batch.positions[index];
    long second = batch.positions[index + 1];
    long reach = pair.reach();
    long common = rules.ties().commonPrefix(first + pair.depth(), second + pair.depth(), reach);
    if (common == reach) {
      nextWave.add(rules.part(pair, index, index + 2L, PivotKeys.LEVEL, first));
    } else {
      int swap = rules.text().isLess(first, second, pair.depth() + common) ? 0 : 1;
      batch.positions[index + swap] = first;
      batch.positions[index + 1 - swap] = second;
    }
  }
}
